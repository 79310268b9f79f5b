import { MAX_OPTIMAL_BITS, singleConstants } from "@tapsmith/adder-graph";
import { type Benchmark, printTable, readData, timed } from "../benchmark.ts";

const QUICK_LOOK_BITS = 16;

/** Counts graphs that were found, each within the width that the constant would have on its own. */
function countWidth(bits: number, counts: number[]): void {
  const table = singleConstants(bits + 1);
  for (let value = 2 ** (bits - 1) + 1; value < 2 ** bits; value += 2) {
    const chain = table?.optimalChains(value, 1).at(0);
    if (!chain) throw new Error(`No graph was found for ${value}.`);
    counts[chain.length] = (counts[chain.length] ?? 0) + 1;
  }
}

export const singleConstantCounts: Benchmark = {
  summary: "odd constants by their fewest adders, beside the published counts",
  async run({ sample }) {
    const { countsByCost } = readData<{ countsByCost: { bits: number; counts: number[] }[] }>("scm.json");
    const counts = [1];
    const rows = [];
    for (let bits = 2; bits <= (sample < Infinity ? QUICK_LOOK_BITS : MAX_OPTIMAL_BITS); bits++) {
      const { cpuSeconds } = await timed(() => countWidth(bits, counts));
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
