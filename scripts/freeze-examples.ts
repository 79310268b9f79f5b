// Searches afresh for the choices of each example, and stores them, so that the studio opens an example at once.
// Usage: npx tsx scripts/freeze-examples.ts [NAME...]
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { openDesign, printJson, solve } from "../packages/engine/src/index.ts";

const FOLDER = new URL("../public/examples/", import.meta.url);
const names = process.argv.slice(2);

for (const file of names.length > 0 ? names.map((name) => `${name}.tapsmith.json`) : readdirSync(FOLDER)) {
  const path = new URL(file, FOLDER);
  const { chosen: _, ...specification } = openDesign(readFileSync(path, "utf8"));
  writeFileSync(path, printJson((await solve(specification)).file));
  console.log(file);
}
