import type { FunctionSizes } from "@tapsmith/cores";
import type { Fact } from "../hardware.ts";
import type { SolvedFunction } from "./solve.ts";

/** Closer than this, the estimates cannot tell the two apart. */
const DOUBT = 1.25;

const count = (value: number) => value.toLocaleString("en");

/** Which takes less logic, and a sentence that says so. */
export function sizeVerdict({ bitProducts, rom }: FunctionSizes): { smaller?: "bit-products" | "rom"; text: string } {
  const ratio = rom.lutsInLogic / bitProducts.luts;
  const [products, table] = [count(bitProducts.luts), count(rom.lutsInLogic)];
  const blocks = `${count(rom.ramBlocks)} RAM block${rom.ramBlocks === 1 ? "" : "s"}`;
  const inRam =
    rom.ramBlocks > 0 ? ` With block RAM to spare, the ROM takes ${blocks} and about ${rom.luts} LUTs.` : "";
  if (ratio > DOUBT)
    return {
      smaller: "bit-products",
      text: `In logic, bit-products are smaller: about ${products} LUTs to a ROM's ${table}.${inRam}`,
    };
  if (ratio < 1 / DOUBT)
    return {
      smaller: "rom",
      text: `A plain ROM is smaller: about ${table} LUTs to the bit-products' ${products}.${inRam}`,
    };
  return {
    text: `In logic the two are too close to call: about ${products} LUTs of bit-products, ${table} of ROM.${inRam}`,
  };
}

/** Rounded down, so that an error just under its limit never reads as the limit. */
export function worstErrorText({ errors }: SolvedFunction): string {
  return `${(Math.floor(1000 * errors.worst) / 1000).toFixed(3)} LSB`;
}

export function functionFacts(solved: SolvedFunction): Fact[] {
  const { design, tabulated, sizes, errors, meetsSpec } = solved;
  const { type, names, input, from, to, fractionBits } = tabulated;
  const size = 1 << input.bits;
  const steps = `${input.signed ? `(input + ${size / 2})` : "input"} / ${size}`;
  const span = Number((to - from).toPrecision(15));
  const x = `${from === 0 ? "" : `${from} + `}${span === 1 ? "" : `${span} * `}${steps}`;
  const limit = `${meetsSpec ? "within" : "MISSES"} the limit of ${design.output.maxError}`;
  const { terms, partialProducts } = sizes.bitProducts;
  const built: Fact =
    design.hardware.architecture === "rom"
      ? ["Table", `${count(sizes.rom.bits)} bits, correctly rounded`]
      : ["Terms", `${terms} weighted bit-products, whose signed digits make ${partialProducts} partial products`];
  return [
    [
      "Function",
      type === "table"
        ? `a table of ${design.function.table?.length} entries, the first for input ${from}`
        : `${names.join(" and ")}, where x = ${x}`,
    ],
    ["Scale", `the output is the function times 2^${fractionBits}`],
    [
      "Error",
      `at most ${worstErrorText(solved)} and ${errors.rms.toFixed(3)} RMS over all ${count(size)} inputs; ${limit}`,
    ],
    built,
    ["Comparison", sizeVerdict(sizes).text],
  ];
}
