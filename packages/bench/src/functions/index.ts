import { realise, type Solved, sizeVerdict, solve } from "@tapsmith/engine";
import { type Benchmark, printTable, timed } from "../benchmark.ts";
import { lutsWithoutRam, synthesise } from "../yosys.ts";

/** With its input and fraction bits. None of these was used to fit the estimates. */
const CASES: readonly (readonly [string, object, number, number])[] = [
  ["2^x", { type: "exp2" }, 12, 12],
  ["log2", { type: "log2" }, 10, 10],
  ["log2", { type: "log2" }, 7, 16],
  ["1 / x", { type: "reciprocal" }, 9, 9],
  ["sine and cosine", { type: "sine-cosine" }, 12, 14],
  ["sine and cosine", { type: "sine-cosine" }, 8, 10],
  ["LNS subtraction", { type: "lns-subtract" }, 10, 7],
  ["sigmoid, -4 to 4", { formula: "1 / (1 + exp(-x))", from: -4, to: 4 }, 12, 10],
  ["x^(1/2.2)", { formula: "x^(1/2.2)" }, 8, 8],
  ["sin(40 x)", { formula: "sin(40 * x)" }, 8, 6],
];

const netlistOf = (solved: Solved) => realise(solved).core.netlist;

async function measure([name, spec, bits, fractionBits]: (typeof CASES)[number]) {
  const design = { kind: "function", function: spec, input: { bits }, output: { fractionBits } };
  const { result: solved, cpuSeconds } = await timed(() => solve(design));
  const first = await solve({ ...design, optimiser: { effort: 0 } });
  if (solved.kind !== "function" || first.kind !== "function") throw new Error(`${name} is no function.`);
  const { bitProducts, rom } = solved.sizes;
  const table = netlistOf(await solve({ ...solved.file, hardware: { architecture: "rom" } }));
  const [products, inLogic, inRam] = [synthesise(netlistOf(solved)).area, lutsWithoutRam(table), synthesise(table)];
  return {
    function: `${name}, ${bits}, ${fractionBits}`,
    "partial products (first answer)": `${bitProducts.partialProducts} (${first.sizes.bitProducts.partialProducts})`,
    "CPU s": cpuSeconds.toFixed(1),
    "LUTs (estimate)": `${products} (${bitProducts.luts})`,
    "ROM in logic": `${inLogic} (${rom.lutsInLogic})`,
    "RAM blocks": `${inRam.ramBlocks} (${rom.ramBlocks})`,
    ratio: (products / inLogic).toFixed(2),
    verdict: sizeVerdict(solved.sizes).smaller ?? "too close",
  };
}

export const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  functions: {
    summary: "bit-products beside a plain ROM under synth_ice40, and the estimates of both",
    async run({ sample }) {
      const rows = [];
      for (const each of CASES.slice(0, sample)) rows.push(await measure(each));
      printTable(rows);
    },
  },
};
