import { parseArgs } from "node:util";
import type { Benchmark } from "./benchmark.ts";

type Table = Readonly<Record<string, Benchmark>>;

/** Each folder lists its own. */
const BENCHMARKS: Table = Object.assign(
  {},
  ...Object.values(import.meta.glob<Table>("./*/index.ts", { eager: true, import: "BENCHMARKS" })),
);

function refuse(reason: string): never {
  const list = Object.entries(BENCHMARKS).map(([name, { summary }]) => `  ${name.padEnd(16)}${summary}`);
  console.error([reason, "Usage: npm run bench -- [names...] [--sample N]", ...list].join("\n"));
  process.exit(2);
}

function readArguments(): { names: string[]; sample: number } {
  try {
    const { positionals, values } = parseArgs({ allowPositionals: true, options: { sample: { type: "string" } } });
    return { names: positionals, sample: Number(values.sample ?? Infinity) };
  } catch (error) {
    return refuse(error instanceof Error ? error.message : String(error));
  }
}

const { names, sample } = readArguments();
if (!(sample >= 1)) refuse("--sample takes the number of cases to run from each group.");
for (const name of names) if (!Object.hasOwn(BENCHMARKS, name)) refuse(`There is no benchmark "${name}".`);

for (const name of names.length > 0 ? names : Object.keys(BENCHMARKS).filter((each) => !BENCHMARKS[each].onRequest)) {
  console.log(`\n${name}: ${BENCHMARKS[name].summary}\n`);
  await BENCHMARKS[name].run({ sample });
}
