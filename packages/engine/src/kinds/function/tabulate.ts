// From a preset, a formula or a table to the function's value at every input.
import { type InputFormat, inputRange } from "@tapsmith/cores";
import { type FieldPath, FormulaError, parseFormula, pow, undefinedPart } from "@tapsmith/dsp";
import { type Problem, refuse } from "../../design/problems.ts";
import { FUNCTION_PRESETS, type FunctionType, functionTypeOf, type Preset } from "./presets.ts";
import { type FunctionDesign, MAX_FRACTION_BITS } from "./schema.ts";

const USUAL_INPUT_BITS = 10;
const LEAST_OCTANT_BITS = 4;
/** With this, every weight and every sum of weights is exact in a double. */
const MOST_OUTPUT_BITS = 31;

export interface Tabulated {
  readonly type: FunctionType;
  /** What each lane computes, such as `2^x`. */
  readonly names: readonly string[];
  readonly input: InputFormat;
  /** The x of the lowest input, and of one past the highest. A table's x is its input. */
  readonly from: number;
  readonly to: number;
  readonly octants: boolean;
  readonly fractionBits: number;
  /** For each lane, from the lowest input up, in units of the output's last bit. */
  readonly ideal: readonly Float64Array[];
  readonly warnings: readonly Problem[];
}

type Values = Omit<Tabulated, "type" | "fractionBits" | "ideal"> & { readonly values: readonly Float64Array[] };
type Domain = Pick<Tabulated, "input" | "from" | "to">;

const tidy = (value: number) => Number(value.toPrecision(10));
const lowestInput = (input: InputFormat) => Number(inputRange(input).min);

export function xAt({ input, from, to }: Domain, index: number): number {
  return from + ((to - from) * index) / (1 << input.bits);
}

export function placeOf(domain: Domain, index: number): string {
  const [input, x] = [lowestInput(domain.input) + index, tidy(xAt(domain, index))];
  const isInputItself = x === input && domain.to - domain.from === 1 << domain.input.bits;
  return isInputItself ? `input ${input}` : `x = ${x} (input ${input})`;
}

function sampled(text: string, domain: Domain, path: FieldPath): Float64Array {
  const formula = parseFormula(text);
  const values = Float64Array.from({ length: 1 << domain.input.bits }, (_, index) => formula.at(xAt(domain, index)));
  const first = values.findIndex((value) => !Number.isFinite(value));
  if (first < 0) return values;
  const x = xAt(domain, first);
  const part = undefinedPart(formula, x);
  const others = values.filter((value) => !Number.isFinite(value)).length - 1;
  const last = values.findLastIndex((value) => !Number.isFinite(value));
  const more = others > 0 ? `, and at ${others} more up to ${placeOf(domain, last)}` : "";
  const cause = `${part.text} ${Number.isNaN(part.at(x)) ? "has no real value" : "is infinite"}`;
  const step = xAt(domain, 1);
  const mends = last === 0 ? [{ label: `Start at ${tidy(step)}`, path: ["function", "from"], value: step }] : [];
  return refuse(path, `The function is undefined at ${placeOf(domain, first)}, where ${cause}${more}.`, ...mends);
}

function fromFormulas(design: FunctionDesign, preset: Omit<Preset, "label">, path: FieldPath): Values {
  const { formulas, octants = false } = preset;
  const input = { bits: design.input.bits ?? USUAL_INPUT_BITS, signed: design.input.signed };
  const start = octants && input.signed ? -0.5 : 0;
  const { from = start + preset.from, to = start + preset.to } = design.function;
  if (from === to) refuse(["function", "to"], `The range is empty: it starts and ends at ${from}.`);
  if (!Number.isFinite((to - from) * (1 << input.bits))) refuse(["function", "to"], "The range is too wide.");
  if (octants && input.bits < LEAST_OCTANT_BITS) {
    const mend = { label: `Use ${LEAST_OCTANT_BITS} bits`, path: ["input", "bits"], value: LEAST_OCTANT_BITS };
    refuse(mend.path, `Folding an angle into one octant needs ${LEAST_OCTANT_BITS} input bits or more.`, mend);
  }
  try {
    const values = formulas.map((text) => sampled(text, { input, from, to }, path));
    const names = formulas.map((text) => parseFormula(text).text.replace(/\s+/g, " "));
    return { names, input, from, to, octants, values, warnings: [] };
  } catch (error) {
    if (error instanceof FormulaError) refuse(path, error.message);
    throw error;
  }
}

function fromTable({ input: { bits: written, signed } }: FunctionDesign, table: readonly number[]): Values {
  const needed = 32 - Math.clz32(table.length - 1);
  const input = { bits: written ?? needed, signed };
  const size = 1 << input.bits;
  const counts = `The table has ${table.length} entries, and the ${input.bits}-bit input has ${size} values`;
  const mend = { label: `Use ${needed} bits`, path: ["input", "bits"], value: undefined };
  if (size < table.length) refuse(mend.path, `${counts}.`, mend);
  const from = lowestInput(input);
  const short = {
    path: ["function", "table"],
    message: `${counts}, so inputs from ${from + table.length} up repeat the last entry.`,
    mends: input.bits > needed ? [mend] : [],
  };
  const values = Float64Array.from({ length: size }, (_, index) => table[Math.min(index, table.length - 1)]);
  const warnings = size > table.length ? [short] : [];
  return { names: ["table[x]"], input, from, to: from + size, octants: false, values: [values], warnings };
}

function valuesOf(design: FunctionDesign, type: FunctionType): Values {
  const { formula, table } = design.function;
  const hasRange = type === "formula" || (type !== "table" && !FUNCTION_PRESETS[type].octants);
  const applies = { formula: type === "formula", table: type === "table", from: hasRange, to: hasRange };
  for (const key of ["formula", "table", "from", "to"] as const) {
    if (applies[key] || design.function[key] === undefined) continue;
    const mend = { label: `Remove "${key}"`, path: ["function", key], value: undefined };
    refuse(mend.path, `A function of type "${type}" has no use for "${key}".`, mend);
  }
  if (type === "table") return fromTable(design, table ?? refuse(["function", type], "The table is missing."));
  if (type !== "formula") return fromFormulas(design, FUNCTION_PRESETS[type], ["function", "from"]);
  return fromFormulas(design, { formulas: [formula ?? ""], from: 0, to: 1 }, ["function", type]);
}

function usualFractionBits(type: FunctionType, { input, values: [values] }: Values): number {
  if (type !== "formula" && type !== "table") return input.bits;
  if (type === "table" && values.every(Number.isInteger)) return 0;
  const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
  const fits = (bits: number) => Math.max(-least, most) * pow(2, bits) < pow(2, MOST_OUTPUT_BITS - 1);
  let bits = 0;
  while (bits < MAX_FRACTION_BITS && (most - least) * pow(2, bits + 1) <= 1.01 * values.length && fits(bits + 1))
    bits++;
  return bits;
}

/** A value that is whole but for the arithmetic's own rounding, such as log2(8), must come out exactly. */
function snapped(value: number): number {
  const whole = Math.round(value) + 0;
  return Math.abs(value - whole) < 1e-6 ? whole : value;
}

export function tabulate(design: FunctionDesign): Tabulated {
  const type = functionTypeOf(design.function);
  const found = valuesOf(design, type);
  const { values, ...rest } = found;
  const fractionBits = design.output.fractionBits ?? usualFractionBits(type, found);
  const ideal = values.map((lane) => lane.map((value) => snapped(value * pow(2, fractionBits))));
  const path = ["output", "fractionBits"];
  for (const [lane, scaled] of ideal.entries()) {
    const peak = scaled.reduce((at, value, index) => (Math.abs(value) > Math.abs(scaled[at]) ? index : at), 0);
    if (Math.abs(scaled[peak]) <= pow(2, MOST_OUTPUT_BITS)) continue;
    const reach = `At ${placeOf(found, peak)} the function reaches ${tidy(values[lane][peak])}`;
    refuse(path, `${reach}. With ${fractionBits} fraction bits that passes the largest output, 2^${MOST_OUTPUT_BITS}.`);
  }
  if (ideal[0].every((value) => Math.round(value) === Math.round(ideal[0][0]))) {
    const isConstant = values[0].every((value) => value === values[0][0]);
    const cause = isConstant
      ? "The function is constant"
      : `With ${fractionBits} fraction bits every output is the same`;
    refuse(isConstant ? ["function", type] : path, `${cause}, so there is nothing to build.`);
  }
  return { ...rest, type, fractionBits, ideal };
}
