import { coiflet } from "./coiflet.ts";
import { FARRAS } from "./dual-tree.ts";
import { bankFromZeros, halfBandZeros, MAX_HALF_BAND_ORDER, type ZeroSplit } from "./half-band.ts";
import { type Lifting, liftingOf } from "./lifting.ts";
import type { Structure } from "./structure.ts";

const counting = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, k) => first + k);

/**
 * No single measure of phase picks PyWavelets' symlets, so its choice is listed, from sym2 on: for each pair of
 * `halfBandZeros`, whether the analysis filter takes the zero inside the unit circle (i) or the one outside (o).
 */
const SYMLETS = `o o oi io ioi ioo oioi oiio ioioi oiioo ioioio ooiiio ooiioio ooiiioo iooiioio oiiioooi ioiiooioi
  ooioiiioo ioiooiioio`.split(/\s+/);

/** The three biorthogonal banks that are not splines. */
const BALANCED: Readonly<Record<string, ZeroSplit>> = {
  "4.4": { order: 4, atNyquist: 4, zeros: [2, 3] },
  "5.5": { order: 5, atNyquist: 4, zeros: [2, 3] },
  "6.8": { order: 7, atNyquist: 8, zeros: [0, 1, 4, 5] },
};
const BIORTHOGONAL = "1.1 1.3 1.5 2.2 2.4 2.6 2.8 3.1 3.3 3.5 3.7 3.9 4.4 5.5 6.8".split(" ");

const everyZero = (order: number) => [...halfBandZeros(order).keys()];

function biorthogonalSplit(orders: string): ZeroSplit {
  const [synthesis, analysis] = orders.split(".").map(Number);
  const order = (synthesis + analysis) / 2;
  return BALANCED[orders] ?? { order, atNyquist: analysis, zeros: everyZero(order) };
}

function exchanged({ order, atNyquist, zeros }: ZeroSplit): ZeroSplit {
  return { order, atNyquist: 2 * order - atNyquist, zeros: everyZero(order).filter((k) => !zeros.includes(k)) };
}

/** The split of the half-band product that a named wavelet is, up to its gains. Coiflets are none. */
export function zeroSplitOf(name: string): ZeroSplit | undefined {
  const same = { haar: "db1", "legall-5/3": "bior2.2", "cdf-9/7": "bior4.4" }[name] ?? name;
  const [, family, orders] = /^(db|sym|bior|rbio)([\d.]+)$/.exec(same) ?? [];
  const order = Number(orders);
  if (family === "db") return { order, atNyquist: order, zeros: everyZero(order).filter((k) => k % 2 === 1) };
  if (family === "sym") {
    return { order, atNyquist: order, zeros: [...SYMLETS[order - 2]].map((side, k) => 2 * k + Number(side === "o")) };
  }
  if (family === "bior") return biorthogonalSplit(orders);
  return family === "rbio" ? exchanged(biorthogonalSplit(orders)) : undefined;
}

function twoTapSteps(...constants: readonly number[]): Lifting["steps"] {
  return constants.map((c, k) => ({ kind: k % 2 ? "update" : "predict", from: k % 2 ? -1 : 0, taps: [c, c] }));
}

/** From ITU-T T.800, Annex F. */
const K = 1.230174104914001;
const CDF_STEPS = twoTapSteps(-1.586134342059924, -0.052980118572961, 0.882911075530934, 0.443506852043971);

const LIFTED: Readonly<Record<string, Lifting>> = {
  "legall-5/3": liftingOf(twoTapSteps(-1 / 2, 1 / 4)),
  "cdf-9/7": liftingOf(CDF_STEPS, 1 / K, K),
  "halfband-9/16": liftingOf([{ kind: "predict", from: -1, taps: [1 / 16, -9 / 16, -9 / 16, 1 / 16], ties: "down" }]),
};

export interface WaveletFamily {
  readonly label: string;
  readonly summary: string;
  readonly names: readonly string[];
}

export const WAVELET_FAMILIES: readonly WaveletFamily[] = [
  {
    label: "Lifting coders",
    summary:
      "JPEG 2000's lossless 5/3 and lossy 9/7, and a lossless coder of one step. The low band has a DC gain of 1.",
    names: Object.keys(LIFTED),
  },
  { label: "Haar", summary: "Sums and differences of pairs: the shortest bank.", names: ["haar"] },
  {
    label: "Daubechies",
    summary: "Orthogonal, with the most vanishing moments for their length.",
    names: counting(1, MAX_HALF_BAND_ORDER).map((order) => `db${order}`),
  },
  {
    label: "Symlets",
    summary: "Daubechies' magnitude responses, with nearly linear phase.",
    names: SYMLETS.map((_, k) => `sym${k + 2}`),
  },
  {
    label: "Coiflets",
    summary: "Orthogonal, with a low band that stays close to the samples of a smooth signal.",
    names: counting(1, 17).map((order) => `coif${order}`),
  },
  {
    label: "Biorthogonal",
    summary: "Linear phase, from different filters for analysis and synthesis.",
    names: BIORTHOGONAL.map((orders) => `bior${orders}`),
  },
  {
    label: "Reverse biorthogonal",
    summary: "The biorthogonal banks, with analysis and synthesis exchanged.",
    names: BIORTHOGONAL.map((orders) => `rbio${orders}`),
  },
  {
    label: "Farras",
    summary: "Orthogonal and nearly symmetric. It is the first level of the dual-tree complex transform.",
    names: ["farras"],
  },
];

export const WAVELET_NAMES: readonly string[] = WAVELET_FAMILIES.flatMap(({ names }) => names);

/** @param name one of `WAVELET_NAMES` */
export function namedStructure(name: string): Structure {
  if (Object.hasOwn(LIFTED, name)) return LIFTED[name];
  if (name === "farras") return { form: "taps", ...FARRAS };
  const split = zeroSplitOf(name);
  return { form: "taps", ...(split ? bankFromZeros(split) : coiflet(Number(name.slice("coif".length)))) };
}
