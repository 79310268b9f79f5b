import { type AdderGraph, nodeWeights, type Term, withoutRegisters } from "@tapsmith/adder-graph";
import { counted } from "../diagram.ts";
import { type Linear, LinearSums } from "../parts/linear-sums.ts";
import { totalAdders } from "./cost/adders.ts";
import { addersPerStage, PIPELINES } from "./options.ts";
import { whyNotAtRate } from "./polyphase.ts";
import { type FirArchitecture, tapsBlock } from "./request.ts";
import { FirShell } from "./shell.ts";

const options = { addersPerStage };

/** A value as it comes back along an edge of the graph. */
function along(value: Linear, { shift, sign }: Term, rightShift = 0): Linear {
  return { ...value, shift: value.shift + shift - rightShift, sign: value.sign === sign ? 1 : -1 };
}

/** The taps of each magnitude, whose samples are added before they are multiplied. */
function equalTaps({ outputs }: AdderGraph): { tap: number; term: Term }[][] {
  const groups = new Map<string, { tap: number; term: Term }[]>();
  for (const [tap, term] of outputs.entries()) {
    if (!term) continue;
    const key = `${term.from} ${term.shift}`;
    groups.set(key, [...(groups.get(key) ?? []), { tap, term }]);
  }
  return [...groups.values()];
}

export const direct: FirArchitecture<typeof options> = {
  label: "Direct",
  whenToChoose: "A sample on every clock with the fewest flip-flops: it delays narrow samples, not wide sums.",
  options,
  sweep: () => PIPELINES,
  whyNot: whyNotAtRate,
  tapCost: ({ limits }) => totalAdders(limits),
  blocks: tapsBlock,
  generate(request, { addersPerStage }) {
    const { graph, sources } = withoutRegisters(request.graph);
    const shell = new FirShell(request, { addersPerStage });
    const { m } = shell;
    const line = shell.pipeline.takeEveryClock();
    const sums = new LinearSums(shell.retimer, line[0].range);

    m.section("Delay line: pastK is the sample that tap K multiplies.");
    const lastTap = request.taps.findLastIndex((tap) => tap !== 0);
    for (let k = 1; k <= lastTap; k++) line.push(shell.delays(0).delay(`past${k}`, line[k - 1]));

    m.section("Pre-adders: samples whose taps are equal or opposite are multiplied as one.");
    const arriving: (Linear | null)[][] = Array.from({ length: graph.inputs + graph.nodes.length }, () => []);
    const groups = equalTaps(graph);
    for (const group of groups) {
      const samples = group.map(({ tap, term }) => along(sums.sample(line[tap], tap), { ...term, shift: 0 }));
      const { tap, term } = group[0];
      const sum = sums.total(`folded${tap}`, samples);
      arriving[term.from].push(sum && along(sum, { ...term, sign: 1 }));
    }

    m.section("The adder graph with every edge reversed: by_N is the sum of all that has still to be multiplied by N.");
    const values = nodeWeights(graph).map(([weight]) => `${weight}`.replace("-", "neg"));
    const totals: (Linear | null)[] = [];
    for (let id = arriving.length - 1; id >= 0; id--) {
      const total = sums.total(`by_${values[id]}`, arriving[id]);
      totals[id] = total;
      if (!total || id < graph.inputs) continue;
      const { terms, rightShift } = graph.nodes[id - graph.inputs];
      for (const term of terms) arriving[term.from].push(along(total, term, rightShift));
    }

    const preAdders = groups.reduce((count, group) => count + group.length - 1, 0);
    return shell.finish([sums.withoutFraction(totals[0] as Linear)], {
      graphBuiltAs: "reversed",
      nodeWires: sources.map(({ from }) => totals[from]).map((total) => (total && m.nameOf(total.signal)) ?? ""),
      diagram: [
        { label: "Delay line", detail: counted(lastTap * request.rate.channels, "sample"), role: "storage" },
        { label: "Pre-adder", detail: "equal taps' samples", role: "arithmetic", copies: preAdders },
        {
          ...shell.graphBlock(),
          label: "Reversed graph",
          detail: `${shell.graphBlock().detail}, and ${groups.length - 1} that join`,
        },
      ],
    });
  },
};
