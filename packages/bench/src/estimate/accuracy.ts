import { estimate, type Target } from "@tapsmith/rtl";
import { type Benchmark, printTable } from "../benchmark.ts";
import { corpus } from "./corpus.ts";
import { type Truth, truthOf } from "./truth.ts";

interface Pair {
  readonly family: string;
  readonly ours: number;
  readonly theirs: number;
}

const PER_FAMILY = 4;

const errorOf = ({ ours, theirs }: Pair) => (ours === theirs ? 0 : Math.abs(ours - theirs) / (theirs || 1));
const percent = (share: number) => `${(100 * share).toFixed(1)} %`;

function summary(pairs: readonly Pair[]) {
  const sorted = pairs.toSorted((a, b) => errorOf(a) - errorOf(b));
  const orders = pairs.flatMap((a, at) =>
    pairs.slice(0, at).flatMap((b) => (a.theirs === b.theirs ? [] : [(a.ours - b.ours) * (a.theirs - b.theirs) > 0])),
  );
  const worst = sorted[sorted.length - 1];
  return {
    designs: pairs.length,
    median: percent(errorOf(sorted[sorted.length >> 1])),
    worst: percent(errorOf(worst)),
    "worst in": `${worst.family}: ${Number(worst.ours.toFixed(1))} for ${Number(worst.theirs.toFixed(1))}`,
    "pairs in order": percent(orders.filter(Boolean).length / orders.length),
  };
}

export const accuracy: Benchmark = {
  summary: "The estimate's error beside Yosys and nextpnr, on designs that it was not fitted to",
  async run({ sample }) {
    const pairs = new Map<string, Pair[]>();
    for (const specimen of await corpus("unseen", Math.min(sample, PER_FAMILY))) {
      const { ice40, xilinx7, asic } = estimate(specimen.netlist);
      const predicted: Record<Target, Partial<Truth>> = {
        ice40: { area: ice40.luts, flipFlops: ice40.flipFlops, ramBlocks: ice40.ramBlocks, path: ice40.longestPathNs },
        xilinx7: { ...xilinx7, area: xilinx7.luts, path: xilinx7.longestPathNs },
        asic: { area: asic.gateEquivalents, path: asic.longestPathGates },
      };
      for (const target of Object.keys(predicted) as Target[]) {
        const truth = truthOf(specimen, target);
        for (const figure of ["area", "flipFlops", "dspBlocks", "ramBlocks", "path"] as const) {
          const [ours, theirs, name] = [predicted[target][figure], truth?.[figure], `${target} ${figure}`];
          if (ours === undefined || theirs === undefined || ours + theirs === 0) continue;
          pairs.set(name, [...(pairs.get(name) ?? []), { family: specimen.family, ours, theirs }]);
        }
      }
    }
    printTable([...pairs.keys()].sort().map((figure) => ({ figure, ...summary(pairs.get(figure) ?? []) })));
  },
};
