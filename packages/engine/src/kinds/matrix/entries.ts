// From the matrix that a design names or lists to whole numbers.
import { MAX_CONSTANT_BITS, MAX_MATRIX_SIZE, type Matrix } from "@tapsmith/adder-graph";
import { TRANSFORMS } from "@tapsmith/dsp";
import { refuse } from "../../design/problems.ts";
import type { MatrixDesign } from "./schema.ts";

const USUAL_SIZE = 8;
/** Entries that need more are as good as zero. */
const MOST_FRACTION_BITS = 120;

export interface QuantisedMatrix {
  /** As the design gives them. */
  readonly real: Matrix;
  /** The nearest whole numbers to those times the gain. */
  readonly rows: Matrix;
  readonly fractionBits: number;
  /** `2^fractionBits`. */
  readonly gain: number;
}

export const isWhole = (rows: Matrix): boolean => rows.every((row) => row.every(Number.isInteger));

/** The rows that a design lists, or those of the transform that it names. */
export function entriesOf({ matrix, size }: Pick<MatrixDesign, "matrix" | "size">): Matrix {
  if (typeof matrix !== "string") return matrix;
  const { label, sizes, rows } = TRANSFORMS[matrix];
  const usual = sizes?.includes(USUAL_SIZE) === false ? sizes[0] : USUAL_SIZE;
  const isOffered = (wanted: number) =>
    sizes?.includes(wanted) ?? (Number.isInteger(wanted) && wanted >= 2 && wanted <= MAX_MATRIX_SIZE);
  if (size === undefined || isOffered(size)) return rows(size ?? usual);
  const offer = sizes?.join(", ") ?? `2 to ${MAX_MATRIX_SIZE}`;
  const mend = { label: `Use ${usual}`, path: ["size"], value: usual };
  return refuse(["size"], `${label} has no size ${size}. It has ${offer}.`, mend);
}

/** Halves round away from zero, so that opposite entries stay opposite. Adding zero turns -0 into 0. */
const nearest = (value: number) => Math.sign(value) * Math.round(Math.abs(value)) + 0;

/** Scales by the largest power of two that keeps every entry's size below `2^(bits-1)`. Whole numbers stay as they are. */
function quantiseMatrix(real: Matrix, bits: number): QuantisedMatrix {
  const peak = real.flat().reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  const fits = (scale: number) => Math.round(peak * scale) < Number(1n << BigInt(bits - 1));
  let [gain, fractionBits] = [1, 0];
  if (!isWhole(real)) {
    for (; fits(2 * gain) && fractionBits < MOST_FRACTION_BITS; fractionBits++) gain *= 2;
    for (; !fits(gain); fractionBits--) gain /= 2;
  }
  return { real, rows: real.map((row) => row.map((entry) => nearest(entry * gain))), fractionBits, gain };
}

function checkEntries(rows: Matrix): void {
  const columns = rows[0]?.length ?? 0;
  if (columns === 0) refuse(["matrix"], "The matrix has no entries.");
  if (Math.max(rows.length, columns) > MAX_MATRIX_SIZE) {
    refuse(["matrix"], `The matrix is ${rows.length} by ${columns}, and may be at most ${MAX_MATRIX_SIZE} each way.`);
  }
  for (const [index, row] of rows.entries()) {
    if (row.length !== columns) {
      refuse(["matrix", index], `Row ${index + 1} has a length of ${row.length}, but row 1 has ${columns} entries.`);
    }
    const wide = row.findIndex((entry) => Math.abs(entry) >= 2 ** MAX_CONSTANT_BITS);
    if (wide < 0) continue;
    const cause = `is ${row[wide]}, which has more than ${MAX_CONSTANT_BITS} bits. Use a coarser scale.`;
    refuse(["matrix", index, wide], `Row ${index + 1}, column ${wide + 1} ${cause}`);
  }
}

export function quantisedMatrix(design: MatrixDesign): QuantisedMatrix {
  if (typeof design.matrix !== "string" && design.size !== undefined) {
    const mend = { label: "Remove it", path: ["size"], value: undefined };
    refuse(["size"], "Only a named transform takes a size. Rows that are listed have their own.", mend);
  }
  const real = entriesOf(design);
  checkEntries(real);
  return quantiseMatrix(real, design.coefficients.bits);
}
