import { SpecError } from "../spec.ts";

/**
 * A two-channel bank in PyWavelets' layout: four filters padded to one even length L, whose round trip delays by L - 1.
 * Sample k of a band belongs to the pair x[2k], x[2k+1] when it is taken as the sum of f[j] x[2k + L/2 - j].
 */
export interface Bank {
  readonly decLo: readonly number[];
  readonly decHi: readonly number[];
  readonly recLo: readonly number[];
  readonly recHi: readonly number[];
}

export const FILTER_NAMES = ["decLo", "decHi", "recLo", "recHi"] as const;

/** Taps printed to four decimals reconstruct about this well. Anything worse is not a wavelet bank. */
const WORST_GIVEN_ERROR = 2e-3;

export const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
export const absoluteSum = (values: readonly number[]): number => total(values.map(Math.abs));
export const scaledBy = (taps: readonly number[], factor: number): number[] => taps.map((tap) => tap * factor + 0);
/** H(-z). */
export const modulated = (taps: readonly number[]): number[] => taps.map((tap, k) => (k % 2 ? 0 - tap : tap));

function convolve(a: readonly number[], b: readonly number[]): number[] {
  const result = Array<number>(a.length + b.length - 1).fill(0);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) result[i + j] += a[i] * b[j];
  return result;
}

export function withoutEndZeros(taps: readonly number[]): number[] {
  const isTap = (tap: number) => tap !== 0;
  return taps.slice(Math.max(0, taps.findIndex(isTap)), taps.findLastIndex(isTap) + 1);
}

export function mapFilters(bank: Bank, change: (taps: readonly number[]) => readonly number[]): Bank {
  const [decLo, decHi, recLo, recHi] = FILTER_NAMES.map((name) => change(bank[name]));
  return { decLo, decHi, recLo, recHi };
}

/** A round trip is `distortion * x + alias * (-1)^n x`. Here the delay that it should be is taken from the first. */
export function roundTripErrors({ decLo, decHi, recLo, recHi }: Bank): { distortion: number[]; alias: number[] } {
  const mean = (a: number[], b: number[]) => a.map((value, k) => (value + b[k]) / 2);
  const distortion = mean(convolve(decLo, recLo), convolve(decHi, recHi));
  distortion[decLo.length - 1] -= 1;
  return { distortion, alias: mean(convolve(modulated(decLo), recLo), convolve(modulated(decHi), recHi)) };
}

/** The most by which one level's round trip can miss a sample, as a fraction of the signal's peak. */
export function reconstructionError(bank: Bank): number {
  const { distortion, alias } = roundTripErrors(bank);
  return Math.max(...[1, -1].map((sign) => absoluteSum(distortion.map((value, k) => value + sign * alias[k]))));
}

/** The high-pass filter's gain at DC, as a fraction of the low-pass filter's. */
export function dcLeakage({ decLo, decHi }: Bank): number {
  return Math.abs(total(decHi) / total(decLo));
}

export function isOrthogonal({ decLo, decHi }: Bank, tolerance = 1e-9): boolean {
  const flipped = modulated(decLo.toReversed());
  return [1, -1].some((sign) => flipped.every((tap, k) => Math.abs(sign * tap - decHi[k]) <= tolerance));
}

/** Whether the low-pass is symmetric about an even sample and the high-pass about an odd one, as in JPEG 2000. */
export function isWholeSampleSymmetric({ decLo, decHi }: Bank): boolean {
  const mirrors = (taps: readonly number[], centre: number) =>
    taps.every((tap, k) => Math.abs(tap - (taps[2 * centre - k] ?? 0)) <= 1e-10);
  return mirrors(decLo, decLo.length / 2) && mirrors(decHi, decLo.length / 2 - 1);
}

/** The same bank with zeros at both ends, up to an even length. */
export function paddedBank(bank: Bank, length: number): Bank {
  const zeros = Array<number>((length - bank.decLo.length) / 2).fill(0);
  return mapFilters(bank, (taps) => [...zeros, ...taps, ...zeros]);
}

/** Aligns two low-pass filters, adds the high-pass ones that cancel aliasing, and scales the round trip to 1. */
export function bankFromLowPasses(analysis: readonly number[], synthesis: readonly number[]): Bank {
  const halfBand = convolve(analysis, synthesis);
  const ofParity = (k: number) => absoluteSum(halfBand.filter((_, other) => (other - k) % 2 === 0));
  const share = halfBand.map((tap, k) => Math.abs(tap) / (ofParity(k) || 1));
  const delay = share.indexOf(Math.max(...share));
  const least = Math.max(analysis.length, synthesis.length, delay + 1, halfBand.length - delay);
  const length = least + (least % 2);
  const lead = length - 1 - delay;
  const centred = Math.ceil((length - analysis.length) / 2);
  const before = Math.min(lead, length - analysis.length, Math.max(centred, lead - length + synthesis.length));
  const placed = (taps: readonly number[], start: number) => Array.from({ length }, (_, k) => taps[k - start] ?? 0);
  const decLo = placed(analysis, before);
  const gain = Math.abs(halfBand[delay] - 1) < 1e-12 ? 1 : 1 / halfBand[delay];
  const recLo = scaledBy(placed(synthesis, lead - before), gain);
  return { decLo, decHi: scaledBy(modulated(recLo), -1), recLo, recHi: modulated(decLo) };
}

export type GivenTaps = Pick<Bank, "decLo"> & Partial<Bank>;

function completed({ decLo, decHi, recLo, recHi }: GivenTaps): Bank {
  const laidOut = decLo.length % 2 === 0 && [decHi, recLo, recHi].every((taps) => taps?.length === decLo.length);
  if (laidOut && decHi && recLo && recHi) {
    const bank = { decLo, decHi, recLo, recHi };
    if (reconstructionError(bank) <= WORST_GIVEN_ERROR) return bank;
  }
  const dual = recLo ?? (decHi ? modulated(decHi) : recHi ? undefined : decLo.toReversed());
  if (!dual) throw new SpecError({ path: ["recHi"], message: "recHi follows from decLo. Give recLo or decHi too." });
  const bank = bankFromLowPasses(decLo, dual);
  // The high band keeps the scale and sign that it was given; with decLo alone, it gets that of decLo.
  const peak = (taps: readonly number[]) => taps.reduce((a, b) => (Math.abs(b) > Math.abs(a) * (1 + 1e-6) ? b : a));
  const gain = decHi ? peak(decHi) / peak(bank.decHi) : recLo ? 1 : absoluteSum(decLo) / absoluteSum(bank.decHi);
  return { ...bank, decHi: scaledBy(bank.decHi, gain), recHi: scaledBy(bank.recHi, 1 / gain) };
}

function haveOneShape(a: readonly number[], b: readonly number[]): boolean {
  const [first, second] = [a, b].map((taps) => scaledBy(withoutEndZeros(taps), 1 / absoluteSum(taps)));
  const agrees = (sign: number) => absoluteSum(first.map((tap, k) => tap - sign * second[k])) <= WORST_GIVEN_ERROR;
  return first.length === second.length && (agrees(1) || agrees(-1));
}

/** A bank from some of its filters. `decLo` alone is taken as orthogonal. Throws unless it reconstructs. */
export function bankFromTaps(given: GivenTaps): Bank {
  const empty = FILTER_NAMES.find((name) => given[name]?.every((tap) => tap === 0));
  if (empty) throw new SpecError({ path: [empty], message: "Every tap is 0." });
  const bank = completed(given);
  const error = reconstructionError(bank);
  if (!(error <= WORST_GIVEN_ERROR)) {
    const cause =
      given.recLo || given.decHi
        ? "The product of the two low-pass filters must be half-band: every second tap 0, but for one."
        : "On its own, decLo must be orthogonal to its even shifts. For a biorthogonal bank, give recLo or decHi too.";
    const miss = `a round trip can miss by ${Number((100 * error).toPrecision(2))} % of the signal's peak`;
    throw new SpecError({ path: [], message: `This bank does not reconstruct: ${miss}. ${cause}` });
  }
  const stray = FILTER_NAMES.find((name) => given[name] && !haveOneShape(given[name], bank[name]));
  if (stray) {
    const source = stray === "decHi" ? "recLo" : "decLo";
    throw new SpecError({
      path: [stray],
      message: `This bank does not reconstruct: to cancel aliasing, ${stray} must be ${source} with every second sign changed.`,
      mends: [{ label: "Derive it", path: [stray], value: undefined }],
    });
  }
  return bank;
}
