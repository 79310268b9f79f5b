import { MAX_OPTIMAL_BITS, oddPart, singleConstants } from "@tapsmith/adder-graph";
import { type Benchmark, printTable, readData, timed } from "../benchmark.ts";

const QUICK_LOOK_BITS = 16;

function isOneAdderAway(value: number, nodes: readonly number[]): boolean {
  const makes = (u: number, v: number): boolean =>
    [value - u, value + u].map(oddPart).includes(v) || [u - v, u + v].map(oddPart).includes(value);
  return nodes.some((u) => nodes.some((v) => makes(u, v)));
}

/** The counts with the constants of one more width. Only graphs that were found, and that hold, are counted. */
function withWidth(narrower: readonly number[], bits: number): number[] {
  const table = singleConstants(bits + 1);
  const counts = [...narrower];
  for (let value = 2 ** (bits - 1) + 1; value < 2 ** bits; value += 2) {
    const chain = table?.optimalChains(value, 1).at(0) ?? [];
    const holds = chain.every((node, index) => isOneAdderAway(node, [1, ...chain.slice(0, index)]));
    if (!holds || chain.at(-1) !== value) throw new Error(`No graph was found for ${value}.`);
    counts[chain.length] = (counts[chain.length] ?? 0) + 1;
  }
  return counts;
}

export const singleConstantCounts: Benchmark = {
  summary: "odd constants by their fewest adders, beside the published counts",
  async run({ sample }) {
    const { countsByCost } = readData<{ countsByCost: { bits: number; counts: number[] }[] }>("scm.json");
    const rows = [];
    let counts = [1];
    for (let bits = 2; bits <= (sample < Infinity ? QUICK_LOOK_BITS : MAX_OPTIMAL_BITS); bits++) {
      const { result, cpuSeconds } = await timed(() => withWidth(counts, bits));
      counts = result;
      const published = countsByCost.find((row) => row.bits === bits)?.counts;
      if (!published) continue;
      rows.push({
        bits,
        "with 0, 1, 2 ... adders": counts.join(" "),
        published: published.join() === counts.join() ? "the same" : published.join(" "),
        "CPU ms a constant": ((1000 * cpuSeconds) / 2 ** (bits - 2)).toFixed(2),
      });
    }
    printTable(rows);
  },
};
