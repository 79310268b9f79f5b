// The matrices of well-known transforms. Row k makes output k.
import { cosPi, sinPi } from "./plain-math.ts";

export interface Transform {
  readonly label: string;
  /** The sizes that it has, where it does not have every size. */
  readonly sizes?: readonly number[];
  rows(size: number): number[][];
}

const POWERS_OF_TWO = [2, 4, 8, 16, 32, 64];

function square(size: number, at: (k: number, n: number) => number): number[][] {
  // Adding zero turns -0 into 0.
  return Array.from({ length: size }, (_, k) => Array.from({ length: size }, (_, n) => at(k, n) + 0));
}

/** `cos(pi * turns / parts)`. Folded in whole numbers, so that entries of equal size are equal to the last bit. */
function foldedCos(turns: number, parts: number, cosine = (angle: number) => cosPi(angle / parts)): number {
  const half = Math.abs(((Math.abs(turns) + parts) % (2 * parts)) - parts);
  return 2 * half === parts ? 0 : 2 * half < parts ? cosine(half) : -cosine(parts - half);
}

const dct = (size: number, k: number, n: number) =>
  k === 0
    ? Math.sqrt(2 / size) * foldedCos(size, 4 * size)
    : Math.sqrt(2 / size) * foldedCos(2 * k * (2 * n + 1), 4 * size);

const dst = (size: number, k: number, n: number) => (n % 2 === 0 ? 1 : -1) * dct(size, size - 1 - k, n);

/** cos + sin is a cosine an eighth of a turn late. */
const hartley = (size: number, k: number, n: number) =>
  (foldedCos(8 * k * n - size, 4 * size) / sinPi(1 / 4)) * Math.sqrt(1 / size);

function walsh(k: number, n: number): number {
  let sign = 1;
  for (let shared = k & n; shared > 0; shared &= shared - 1) sign = -sign;
  return sign;
}

function haar(size: number, k: number, n: number): number {
  if (k === 0) return 1;
  const pieces = 1 << (31 - Math.clz32(k));
  const half = Math.floor((2 * pieces * n) / size) - 2 * (k - pieces);
  return half === 0 ? 1 : half === 1 ? -1 : 0;
}

const signChanges = (row: readonly number[]) => row.filter((entry, n) => n > 0 && entry * row[n - 1] < 0).length;

/** Pratt, Chen and Welch's recursion, with the rows in order of sequency. */
function slant(size: number): number[][] {
  if (size === 1) return [[1]];
  const rows = slant(size / 2).flatMap((row) =>
    [1, -1].map((sign) => [...row, ...row.map((entry) => sign * entry)].map((entry) => entry * Math.SQRT1_2)),
  );
  if (size === 2) return rows;
  // The step between the halves and their two ramps are turned into one ramp, and what is left of them.
  const [a, b] = [3 * size * size, size * size - 4].map((part) => Math.sqrt(part / (4 * size * size - 4)));
  const [, step, ramps] = rows;
  rows[1] = step.map((entry, n) => a * entry + b * ramps[n]);
  rows[2] = step.map((entry, n) => a * ramps[n] - b * entry);
  return rows.sort((first, second) => signChanges(first) - signChanges(second));
}

/** An integer DCT, from what stands for `cos(pi * angle / (2 * cosines.length))`. The first is the DC row's entry. */
function integerDct(size: number, cosines: readonly number[]): number[][] {
  const step = cosines.length / size;
  return square(size, (k, n) => foldedCos(step * k * (2 * n + 1), 2 * cosines.length, (angle) => cosines[angle]));
}

/** ITU-T H.264, the forward transforms. The 8-point one is scaled by 8. */
const H264_COSINES: Readonly<Record<number, readonly number[]>> = { 4: [1, 2, 1, 1], 8: [8, 12, 8, 10, 8, 6, 4, 3] };

/** ITU-T H.265, the first column of the 32-point matrix. */
const HEVC_COSINES = [
  64, 90, 90, 90, 89, 88, 87, 85, 83, 82, 80, 78, 75, 73, 70, 67, 64, 61, 57, 54, 50, 46, 43, 38, 36, 31, 25, 22, 18,
  13, 9, 4,
];

/** Full range, with chroma about zero, from the weights of red and blue in luma. */
function toYCbCr(red: number, blue: number): number[][] {
  const luma = [red, 1 - red - blue, blue];
  const difference = (own: number) => luma.map((weight, n) => (n === own ? 0.5 : -weight / (2 * (1 - luma[own]))));
  return [luma, difference(2), difference(0)].map((row) => row.map((entry) => Number(entry.toFixed(12))));
}

const TABLE = {
  dct: { label: "DCT", rows: (size) => square(size, (k, n) => dct(size, k, n)) },
  "inverse-dct": { label: "Inverse DCT", rows: (size) => square(size, (k, n) => dct(size, n, k)) },
  dst: { label: "DST", rows: (size) => square(size, (k, n) => dst(size, k, n)) },
  hartley: { label: "Hartley", rows: (size) => square(size, (k, n) => hartley(size, k, n)) },
  "walsh-hadamard": {
    label: "Walsh-Hadamard",
    sizes: POWERS_OF_TWO,

    rows: (size) => square(size, walsh),
  },
  haar: {
    label: "Haar",
    sizes: POWERS_OF_TWO,

    rows: (size) => square(size, (k, n) => haar(size, k, n)),
  },
  slant: { label: "Slant", sizes: POWERS_OF_TWO, rows: slant },
  h264: {
    label: "H.264 transform",
    sizes: [4, 8],

    rows: (size) => integerDct(size, H264_COSINES[size]),
  },
  hevc: {
    label: "HEVC transform",
    sizes: [4, 8, 16, 32],

    rows: (size) => integerDct(size, HEVC_COSINES),
  },
  "ycbcr-601": { label: "YCbCr, BT.601", sizes: [3], rows: () => toYCbCr(0.299, 0.114) },
  "ycbcr-709": { label: "YCbCr, BT.709", sizes: [3], rows: () => toYCbCr(0.2126, 0.0722) },
} satisfies Record<string, Transform>;

export type TransformId = keyof typeof TABLE;

/** The DCT and DST are of type II. They, the Hartley and the slant transform are orthonormal. */
export const TRANSFORMS: Readonly<Record<TransformId, Transform>> = TABLE;
