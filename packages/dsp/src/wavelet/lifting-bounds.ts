// Worst cases of lifting on integers, where every step and every gain rounds to the nearest. They hold for any input
// and at the frame's ends too, because they come from the weights with which each input reaches each value.
import { total } from "./bank.ts";
import { type Lifting, type LiftingStep, liftingReach, stepSources, targetLane, undoingSteps } from "./lifting.ts";
import { levelLengths } from "./transform.ts";

export interface Span {
  readonly min: number;
  readonly max: number;
}

/** The values of one level: what each step leaves in its lane, in the order run, and the bands as the gains leave them. */
export interface LevelSpans {
  readonly steps: readonly Span[];
  readonly low: Span;
  readonly high: Span;
}

export interface LiftingFrame {
  readonly lifting: Lifting;
  readonly length: number;
  readonly levels: number;
}

/** The weights of neighbouring inputs in one value. */
interface Row {
  readonly start: number;
  readonly weights: Float64Array;
}

const NO_ROW: Row = { start: 0, weights: new Float64Array(0) };
/** Roughly, the multiplications that following weights through several levels at once may take. */
const CASCADE_BUDGET = 2e6;

const unitRow = (start: number): Row => ({ start, weights: Float64Array.of(1) });
const around = (size: number): Span => ({ min: -size, max: size });
const sizeOf = ({ min, max }: Span) => Math.max(-min, max);
const rounding = (...constants: readonly number[]) => (constants.every(Number.isInteger) ? 0 : 1 / 2);
const lane = (rows: readonly Row[], parity: number) => rows.filter((_, at) => at % 2 === parity);

/** The length of each level's input, and then of the last approximation. */
export const liftedLengths = (length: number, levels: number): number[] =>
  levelLengths(length, levels, 2, "periodization");

/** A length with the same ends as this one over so many levels, and little more between them. */
export function shortened(length: number, levels: number, reach: number): number {
  return Math.min(length, ((2 * reach + 2) << levels) + (length % (1 << levels)));
}

function combined(rows: readonly Row[], factors: readonly number[]): Row {
  const used = rows.filter(({ weights }) => weights.length > 0);
  if (used.length === 0) return NO_ROW;
  const start = Math.min(...used.map((row) => row.start));
  const weights = new Float64Array(Math.max(...used.map((row) => row.start + row.weights.length)) - start);
  for (const [index, row] of rows.entries()) {
    for (let k = 0; k < row.weights.length; k++) weights[row.start - start + k] += factors[index] * row.weights[k];
  }
  return { start, weights };
}

function applyStep(step: LiftingStep, rows: Row[]): void {
  for (let target: number = targetLane(step); target < rows.length; target += 2) {
    const sources = stepSources(step, target, rows.length).map((source) => rows[source]);
    rows[target] = combined([rows[target], ...sources], [1, ...step.taps]);
  }
}

function spanOf(rows: readonly Row[], input: Span): Span {
  let [min, max] = [Infinity, -Infinity];
  for (const { weights } of rows) {
    let [rising, falling] = [0, 0];
    for (const weight of weights) {
      if (weight > 0) rising += weight;
      else falling += weight;
    }
    min = Math.min(min, rising * input.min + falling * input.max);
    max = Math.max(max, rising * input.max + falling * input.min);
  }
  return { min, max };
}

/** Bounds on both lanes at the start and after each step, given theirs at the start and what a step's rounding adds. */
type Spread = (length: number, start: readonly number[], roundings?: number) => number[][];

function spreadThrough(steps: readonly LiftingStep[]): Spread {
  const sources = [0, 1]
    .map((parity) => ({ parity, after: 0 }))
    .concat(steps.map((step, index) => ({ parity: targetLane(step), after: index + 1 })));
  const gainsAt = (length: number) =>
    sources.map(({ parity, after }) => {
      const rows = Array.from({ length }, (_, at) => (at % 2 === parity ? unitRow(at >> 1) : NO_ROW));
      const gains = [...Array<number[]>(after).fill([0, 0]), [1 - parity, parity]];
      for (const step of steps.slice(after)) {
        applyStep(step, rows);
        gains.push(gains[gains.length - 1].with(targetLane(step), spanOf(lane(rows, targetLane(step)), around(1)).max));
      }
      return gains;
    });
  const known = new Map<number, number[][][]>();
  return (fullLength, start, roundings = 1) => {
    const length = shortened(fullLength, 1, Math.ceil(liftingReach(steps) / 2));
    const gains = known.get(length) ?? gainsAt(length);
    known.set(length, gains);
    const sizes = [...start, ...steps.map(({ taps }) => roundings * rounding(...taps))];
    return gains[0].map((_, stage) => [0, 1].map((at) => total(sizes.map((size, k) => size * gains[k][stage][at]))));
  };
}

/** Level 1 first. */
export function forwardSpans({ lifting, length, levels }: LiftingFrame, input: Span): LevelSpans[] {
  const { steps, gains } = lifting;
  const reach = liftingReach(steps);
  const spread = spreadThrough(steps);
  const lengths = liftedLengths(length, levels);
  let together = 1;
  while (together < levels && reach * reach * steps.length * (2 << together) < CASCADE_BUDGET / 8) together++;

  const spans: LevelSpans[] = [];
  let [rows, source, error] = [[] as Row[], input, 0];
  for (let level = 0; level < levels; level++) {
    if (level % together === 0) {
      rows = Array.from({ length: shortened(lengths[level], together, reach) }, (_, at) => unitRow(at));
      [source, error] = [spans.at(-1)?.low ?? input, 0];
    }
    const errors = spread(lengths[level], [error, error]);
    const widened = (values: readonly Row[], by: number) => {
      const { min, max } = spanOf(values, source);
      return { min: min - by, max: max + by };
    };
    const stepSpans = steps.map((step, index) => {
      applyStep(step, rows);
      return widened(lane(rows, targetLane(step)), errors[index + 1][targetLane(step)]);
    });
    const [low, high] = gains.map((gain, band) => ({
      rows: lane(rows, band).map((row) => combined([row], [gain])),
      error: Math.abs(gain) * errors[steps.length][band] + rounding(gain),
    }));
    spans.push({ steps: stepSpans, low: widened(low.rows, low.error), high: widened(high.rows, high.error) });
    ({ rows, error } = low);
  }
  return spans;
}

/** One level of an inverse, for any bands up to these sizes, and the size of what it restores. */
export function inverseLevel(lifting: Lifting, length: number, sizes: readonly number[]) {
  const steps = undoingSteps(lifting.steps);
  const start = lifting.inverseGains.map((gain, band) => Math.abs(gain) * sizes[band] + rounding(gain));
  const bounds = spreadThrough(steps)(length, start);
  const stepSpans = steps.map((step, index) => around(bounds[index + 1][targetLane(step)]));
  const spans: LevelSpans = { steps: stepSpans, low: around(start[0]), high: around(start[1]) };
  return { spans, restored: Math.max(...bounds[steps.length]) };
}

/** Level 1 first, for any coefficients up to this size, whether or not a forward transform made them. */
export function inverseSpans({ lifting, length, levels }: LiftingFrame, size: number): LevelSpans[] {
  const spans: LevelSpans[] = [];
  let approximation = size;
  for (const levelLength of liftedLengths(length, levels - 1).reverse()) {
    const level = inverseLevel(lifting, levelLength, [approximation, size]);
    spans.unshift(level.spans);
    approximation = level.restored;
  }
  return spans;
}

/** The most by which one level's inverse misses, where its two bands have been changed by so much. */
export function levelMiss(lifting: Lifting, length: number, { low, high }: LevelSpans, changes: readonly number[]) {
  const { steps, gains, inverseGains } = lifting;
  const start = gains.map((gain, band) => {
    const unscaled = (sizeOf([low, high][band]) + rounding(gain)) / Math.abs(gain);
    const back = inverseGains[band];
    const carried = Math.abs(back) * (changes[band] + rounding(gain));
    return Math.abs(gain * back - 1) * unscaled + carried + rounding(back);
  });
  // A step undoes its own rounding exactly, unless what it reads has changed. Then both roundings count.
  return total(start) === 0 ? 0 : Math.max(...spreadThrough(undoingSteps(steps))(length, start, 2)[steps.length]);
}

/** The most by which the inverse can miss the forward transform's input. */
export function roundTripBound(frame: LiftingFrame, input: Span): number {
  const lengths = liftedLengths(frame.length, frame.levels);
  return forwardSpans(frame, input).reduceRight(
    (inherited, spans, level) => levelMiss(frame.lifting, lengths[level], spans, [inherited, 0]),
    0,
  );
}
