// Adds many words with one carry chain in all. Everything is modulo 2^width, where width is the number of columns.
import type { Builder, Clocking, Format, Scaled, Signal } from "@tapsmith/rtl";
import { type Compression, type CompressorLayer, planCompressor } from "./compressor-plan.ts";

/** A bit is kept as a place in a word, so that neighbours can be wired, simulated and printed together. */
interface Bit {
  readonly word: Signal;
  readonly index: number;
}

/** Column k holds the bits of weight 2^k. */
export type Columns = readonly (readonly Bit[])[];

export interface CompressorOptions {
  /** Dadda's, the default, has the fewest layers of full adders. */
  readonly method?: Compression;
  /** Puts registers after every so many layers, and after the last. */
  readonly pipeline?: { readonly layersPerStage: number; readonly clocking: Clocking };
}

export interface CarrySave {
  /** Two bits at most in each. */
  readonly columns: Columns;
  readonly layers: readonly CompressorLayer[];
  /** The ranks of registers on the way. */
  readonly stages: number;
}

const isConstant = ({ range }: Signal) => range.min === range.max;
const unsigned = (width: number): Format => ({ width, signed: false });

/** `x * y` as one row for each bit of y. */
export function partialProducts(m: Builder, name: string, x: Signal, y: Signal): Scaled[] {
  return Array.from({ length: y.width }, (_, shift) => ({
    signal: m.named(`${name}_row${shift}`, m.mux(m.bit(y, shift), x, m.constant(0n))),
    shift,
    sign: y.signed && shift === y.width - 1 ? -1 : 1,
  }));
}

/**
 * The bits of a sum of terms and a constant. As in Baugh and Wooley's multiplier, no sign is extended: a bit of negative
 * weight enters inverted, since -b = (1 - b) - 1, and the ones that this leaves over join the constant.
 */
export function columnsOf(m: Builder, terms: readonly Scaled[], width: number, constant = 0n): Columns {
  const columns = Array.from({ length: width }, (): Bit[] => []);
  let rest = constant;
  for (const { signal, shift, sign } of terms) {
    if (isConstant(signal)) {
      rest += (BigInt(sign) * signal.range.min) << BigInt(shift);
      continue;
    }
    const enter = (low: number, count: number, isNegative: boolean) => {
      if (count === 0) return;
      const bits = m.slice(signal, low, unsigned(count));
      const word = isNegative ? m.named(`${m.nameOf(signal) ?? "term"}_not${low}`, m.not(bits)) : bits;
      if (isNegative) rest -= word.range.max << BigInt(shift + low);
      for (let index = 0; index < count; index++) columns[shift + low + index]?.push({ word, index });
    };
    const signBits = signal.signed ? 1 : 0;
    enter(0, signal.width - signBits, sign < 0);
    enter(signal.width - 1, signBits, sign > 0);
  }
  const word = m.constant(BigInt.asUintN(width, rest));
  return columns.map((bits, index) => ((rest >> BigInt(index)) & 1n ? [...bits, { word, index }] : bits));
}

/** The columns of the sum of several sums of one width. */
export function mergedColumns(parts: readonly Columns[]): Columns {
  return parts[0].map((_, column) => parts.flatMap((part) => part[column]));
}

/** Bits side by side, the first lowest. */
function gathered(m: Builder, bits: readonly Bit[]): Signal {
  const runs: (Bit & { width: number })[] = [];
  for (const bit of bits) {
    const run = runs.at(-1);
    if (run?.word === bit.word && run.index + run.width === bit.index) run.width++;
    else runs.push({ ...bit, width: 1 });
  }
  const fields = runs.map(({ word, index, width }) => ({ signal: m.slice(word, index, unsigned(width)), width }));
  return fields.length === 1 ? fields[0].signal : m.concat(fields);
}

/** Deals columns, some of them repeated, into rows that have each once. */
function inRows(columns: readonly number[]): number[][] {
  const rows: number[][] = [];
  for (const [at, column] of columns.entries()) {
    const row = at - columns.indexOf(column);
    rows[row] ??= [];
    rows[row].push(column);
  }
  return rows;
}

function addLayer(m: Builder, name: string, columns: Columns, { full, half, double }: CompressorLayer): Columns {
  const waiting = columns.map((bits) => [...bits]);
  const made = columns.map((): Bit[] => []);
  const take = (wire: string, row: readonly number[], above = 0) => {
    const bits = row.flatMap((column) => waiting[column + above].splice(0, 1));
    return m.named(wire, gathered(m, bits));
  };
  const give = (wire: string, row: readonly number[], above: number, value: Signal) => {
    const word = m.named(wire, value);
    for (const [index, column] of row.entries()) made[column + above]?.push({ word, index });
  };
  const fullAdders = (prefix: string, row: readonly number[], above: number, carryIn: Signal) => {
    const [a, b] = ["a", "b"].map((port) => take(`${prefix}_${port}`, row, above));
    give(`${prefix}_sum`, row, above, m.xor(a, b, carryIn));
    give(`${prefix}_carry`, row, above + 1, m.or(m.and(a, b), m.and(carryIn, m.or(a, b))));
  };
  /** Gives the carries. */
  const halfAdders = (prefix: string, row: readonly number[]) => {
    const [a, b] = ["a", "b"].map((port) => take(`${prefix}_${port}`, row));
    give(`${prefix}_sum`, row, 0, m.xor(a, b));
    return m.and(a, b);
  };
  for (const [k, row] of inRows(full).entries()) fullAdders(`${name}_fa${k}`, row, 0, take(`${name}_fa${k}_c`, row));
  if (half.length > 0) give(`${name}_ha_carry`, half, 1, halfAdders(`${name}_ha`, half));
  if (double.length > 0)
    fullAdders(`${name}_da1`, double, 1, m.named(`${name}_da0_carry`, halfAdders(`${name}_da0`, double)));
  // Bits that were passed on are ready first, so the next layer takes them first.
  return waiting.map((bits, column) => [...bits, ...made[column]]);
}

function registered(m: Builder, name: string, columns: Columns, clocking: Clocking): Columns {
  const changing = columns.map((bits) => bits.filter(({ word }) => !isConstant(word)));
  const held = columns.map((): Bit[] => []);
  for (const [k, row] of inRows(changing.flatMap((bits, column) => bits.map(() => column))).entries()) {
    const bits = row.map((column) => changing[column][k]);
    const word = m.delay(`${name}_row${k}_q`, gathered(m, bits), clocking);
    for (const [index, column] of row.entries()) held[column].push({ word, index });
  }
  return columns.map((bits, column) => [...held[column], ...bits.filter(({ word }) => isConstant(word))]);
}

/** Reduces columns to carry-save form, with no carry chain. */
export function compress(m: Builder, name: string, columns: Columns, options: CompressorOptions = {}): CarrySave {
  const { method = "dadda", pipeline } = options;
  const heights = columns.map(({ length }) => length);
  const layers = planCompressor(heights, method);
  let [reduced, stages] = [columns, 0];
  for (const [before, layer] of layers.entries()) {
    const count = before + 1;
    reduced = addLayer(m, `${name}_l${count}`, reduced, layer);
    if (pipeline && (count % pipeline.layersPerStage === 0 || count === layers.length))
      reduced = registered(m, `${name}_s${++stages}`, reduced, pipeline.clocking);
  }
  return { columns: reduced, layers, stages };
}

/** The same rows some ranks of registers later, to meet those of a deeper tree. */
export function delayedColumns(m: Builder, name: string, columns: Columns, ranks: number, clocking: Clocking): Columns {
  let held = columns;
  for (let rank = 1; rank <= ranks; rank++) held = registered(m, `${name}_d${rank}`, held, clocking);
  return held;
}

/** Compresses columns and adds the two rows that are left. No register follows that adder. */
export function compressorTree(
  m: Builder,
  name: string,
  columns: Columns,
  options: CompressorOptions & { readonly signed: boolean },
): Omit<CarrySave, "columns"> & { readonly sum: Signal } {
  const { columns: reduced, ...tree } = compress(m, name, columns, options);
  const zero = m.constant(0n);
  const rows = ["a", "b"].map((row, k) => {
    const bits = reduced.map((column, index) => column[k] ?? { word: zero, index });
    return m.named(`${name}_${row}`, gathered(m, bits));
  });
  const format = { width: columns.length, signed: options.signed };
  return { ...tree, sum: m.named(name, m.slice(m.add(...rows), 0, format)) };
}
