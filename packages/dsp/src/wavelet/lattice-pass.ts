// A lattice as fixed-point hardware runs it, with each product rounded half up, and how large its words can grow.
import { absoluteSum, reconstructionError, scaledBy } from "./bank.ts";
import { treeFilters } from "./figures.ts";
import { type Lattice, latticeBank } from "./lattice.ts";

/**
 * One level in either direction. Each section makes (u - alpha v, v + alpha u), v waits one pair between sections, and
 * a gain ends each lane. Forward, it takes a sample and the one before to (detail, approximation). The inverse takes
 * (approximation, detail) to a sample and the one after.
 */
export interface LatticePass {
  readonly alphas: readonly number[];
  readonly gains: readonly number[];
}

/** @param detailSign -1 for PyWavelets' details, and 1 for those of Kim et al. */
export function latticePass(lattice: Lattice, direction: "forward" | "inverse", detailSign: 1 | -1): LatticePass {
  const { alphas, gain, inverseGain } = lattice;
  return direction === "forward"
    ? { alphas, gains: [detailSign * gain, gain] }
    : { alphas: scaledBy(alphas.toReversed(), detailSign), gains: [inverseGain, detailSign * inverseGain] };
}

/** From the largest magnitudes of u and v at a pass's input, those at some place in it. */
export type Growth = (inputs: readonly number[]) => number[];

/** A word as a filter on each of its sources: u, v, and then every rounding error so far. */
type Filters = readonly (readonly number[])[];

/** The growth up to the end of each section, and then up to the end of the pass. */
export function passGrowth({ alphas, gains }: LatticePass): Growth[] {
  const impulse = (size: number) => alphas.map((_, delay) => (delay === 0 ? size : 0));
  const rounding = (constant: number) => impulse(Number.isInteger(constant) ? 0 : 1 / 2);
  const plus = (own: Filters, factor: number, other: Filters) =>
    own.map((taps, source) => taps.map((tap, delay) => tap + factor * other[source][delay]));
  const growthOf = (...lanes: Filters[]): Growth => {
    const sums = lanes.map((filters) => filters.map(absoluteSum));
    return (inputs) => sums.map((lane) => lane.reduce((peak, sum, source) => peak + sum * (inputs[source] ?? 1), 0));
  };
  let [u, v]: Filters[] = [
    [impulse(1), impulse(0)],
    [impulse(0), impulse(1)],
  ];
  const sections = alphas.map((alpha, section) => {
    if (section > 0) v = v.map((taps) => [0, ...taps.slice(0, -1)]);
    [u, v] = [
      [...plus(u, -alpha, v), rounding(alpha), impulse(0)],
      [...plus(v, alpha, u), impulse(0), rounding(alpha)],
    ];
    return growthOf(u, v);
  });
  const ends = [u, v].map((lane, k) => [...lane.map((taps) => scaledBy(taps, gains[k])), rounding(gains[k])]);
  return [...sections, growthOf(...ends)];
}

/** The most that rounding adds to each output of a pass. */
const roundingOf = (pass: LatticePass) => passGrowth(pass)[pass.alphas.length]([0, 0]);

/** For each level from 0, which is the samples, the largest magnitude of its approximation and of its details. */
export function latticePeaks(lattice: Lattice, levels: number, peak: number): { low: number[]; high: number[] } {
  const { decLo, decHi } = latticeBank(lattice);
  const [highError, lowError] = roundingOf(latticePass(lattice, "forward", 1));
  const trees = Array.from({ length: levels }, (_, index) => treeFilters(decLo, decHi, index + 1).map(absoluteSum));
  // What an earlier level rounded has passed through a shorter tree.
  const band = (side: number, own: number) =>
    trees.map((tree, index) =>
      trees.slice(0, index).reduce((sum, shorter) => sum + shorter[side] * lowError, tree[side] * peak + own),
    );
  return { low: [peak, ...band(0, lowError)], high: [0, ...band(1, highError)] };
}

/** The most that interpolating by a filter can magnify a signal. */
function interpolationGain(taps: readonly number[], factor: number): number {
  const phases = Array<number>(factor).fill(0);
  for (const [k, tap] of taps.entries()) phases[k % factor] += Math.abs(tap);
  return Math.max(...phases);
}

/** The most by which forward into inverse can miss a sample, for any signal within this peak. */
export function latticeRoundTripBound(lattice: Lattice, levels: number, peak: number): number {
  const bank = latticeBank(lattice);
  const [highError, lowError] = roundingOf(latticePass(lattice, "forward", 1));
  const inverse = passGrowth(latticePass(lattice, "inverse", 1))[lattice.alphas.length];
  const rounding = Math.max(...inverse([lowError, highError]));
  const gainError = reconstructionError(bank);
  const inputs = latticePeaks(lattice, levels, peak).low.slice(0, levels);
  return inputs.reduce((bound, input, finer) => {
    const [toSamples] = treeFilters(bank.recLo, bank.recHi, finer);
    return bound + (gainError * input + rounding) * interpolationGain(toSamples, 1 << finer);
  }, 0);
}
