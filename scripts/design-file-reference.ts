// Rewrites the tables of keys in docs/design-file.md from the schema. A test fails when they are out of date.
// Usage: npx tsx scripts/design-file-reference.ts
import { readFileSync, writeFileSync } from "node:fs";
import { withKeyTables } from "../packages/engine/src/design/reference.ts";

const PAGE = new URL("../docs/design-file.md", import.meta.url);
writeFileSync(PAGE, withKeyTables(readFileSync(PAGE, "utf8")));
