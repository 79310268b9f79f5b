// Freezes designs as fixtures that every later release must build alike. It never changes one that exists.
// Usage: npx tsx scripts/record-fixture.ts DESIGN...
import { readFileSync, writeFileSync } from "node:fs";
import { makeBundle, printJson, realise, simulate, solve } from "../packages/engine/src/index.ts";
import { noise } from "../packages/engine/src/simulation/samples.ts";
import { withMemoryPorts } from "../packages/rtl/src/index.ts";

const FOLDER = new URL("../packages/engine/test/fixtures/released/", import.meta.url);
const LEAST_SAMPLES = 96;

for (const path of process.argv.slice(2)) {
  const solved = await solve(readFileSync(path, "utf8"));
  const { manifest, files } = makeBundle(solved);
  const { core, behaviour } = realise(solved);
  const design = files[`${manifest.top}.tapsmith.json`];
  const { frameLength = 1 } = behaviour;
  const input = noise(core.input, frameLength * Math.ceil(LEAST_SAMPLES / frameLength));
  const { output } = await simulate(design, input);
  const ports = withMemoryPorts(core.netlist).ports.map(
    ({ name, direction, width }) => `${direction} ${name} ${width}`,
  );
  const record = { "tapsmith.json": design, "expected.json": printJson({ manifest, ports, input, output }) };
  for (const [ending, text] of Object.entries(record)) {
    writeFileSync(new URL(`${manifest.top}.${ending}`, FOLDER), text, { flag: "wx" });
  }
  console.log(manifest.top);
}
