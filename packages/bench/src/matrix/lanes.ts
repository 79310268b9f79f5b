import { adderDepth } from "@tapsmith/adder-graph";
import { realise, solve } from "@tapsmith/engine";
import { type Benchmark, printTable } from "../benchmark.ts";
import { synthesise } from "../yosys.ts";

interface Design {
  readonly label: string;
  readonly hardware: object;
}

const parallel = (length: number, bits: number, lanes: number) => ({
  label: `${length} taps of ${bits} bits, ${lanes} lanes`,
  filter: {
    length,
    bands: [
      { from: 0, to: 0.15, gain: 1 },
      { from: 0.15 + 2.5 / length, to: 0.5, gain: 0 },
    ],
    sampleRate: 1,
  },
  coefficients: { bits, search: "round" },
  hardware: { architecture: "parallel", lanes },
});

const lattice = (wavelet: string, direction: string) => ({
  label: `${wavelet}, ${direction}`,
  ...{ kind: "dwt", wavelet, direction, levels: 1, size: [256] },
  hardware: { architecture: "polyphase", filters: "lattice" },
});

const DESIGNS: readonly Design[] = [
  parallel(15, 10, 2),
  lattice("db4", "forward"),
  parallel(15, 10, 4),
  lattice("cdf-9/7", "forward"),
  parallel(31, 12, 4),
  lattice("db2", "inverse"),
  parallel(31, 12, 3),
  lattice("sym8", "inverse"),
];

async function measured({ label: _, ...design }: Design, shareLanes: boolean | undefined) {
  const solved = await solve({ ...design, input: { bits: 12 }, hardware: { ...design.hardware, shareLanes } });
  const { graph, rows } = solved.multiplier;
  const shares = rows.some((row) => row.filter(Boolean).length > 1);
  return { luts: synthesise(realise(solved).core.netlist).area, depth: adderDepth(graph), shares };
}

export const lanes: Benchmark = {
  summary: "iCE40 LUTs of parallel FIRs and polyphase lattices, beside the same with shareLanes off",
  async run({ sample }) {
    const rows = [];
    for (const design of DESIGNS.slice(0, sample)) {
      const [apart, chosen] = [await measured(design, false), await measured(design, undefined)];
      rows.push({
        design: design.label,
        apart: apart.luts,
        "by default": chosen.luts,
        shares: chosen.shares ? "yes" : "no",
        "less, %": (100 * (1 - chosen.luts / apart.luts)).toFixed(1),
        "graph depth": `${apart.depth} / ${chosen.depth}`,
      });
    }
    printTable(rows);
  },
};
