import { cosPi, sinPi } from "../../plain-math.ts";
import type { Mask } from "../../spec.ts";
import { levelAt, type Target, targetsOf } from "../../target.ts";
import { isAntisymmetric } from "../forced-zeros.ts";

/** A band carried on to the cutoffs on either side, in cycles per sample. Together they leave no gap. */
export interface Stretch {
  readonly target: Target;
  readonly from: number;
  readonly to: number;
}

/** @param cutoffs one between each two bands; left out, the middles of the transitions */
export function stretchesOf(mask: Mask, cutoffs?: readonly number[]): Stretch[] {
  const { bands, sampleRate } = mask;
  const inner = cutoffs ?? bands.slice(1).map((band, index) => (bands[index].to + band.from) / 2);
  const posts = [0, ...inner.map((cutoff) => cutoff / sampleRate), 0.5];
  return targetsOf(mask).map((target, index) => ({ target, from: posts[index], to: posts[index + 1] }));
}

/** The wanted amplitude, a polynomial of degree 2 at most, and its two derivatives. */
export function wantedAt(target: Target, frequency: number): [number, number, number] {
  const level = levelAt(target, frequency);
  const { slope } = target;
  return target.relative ? [level * frequency, level + slope * frequency, 2 * slope] : [level, slope, 0];
}

/** The integral of the wanted amplitude times the cosine, or the sine, of 2 pi f lag. */
function integral({ target, from, to }: Stretch, lag: number, antisymmetric: boolean): number {
  if (lag === 0) return antisymmetric ? 0 : (to - from) * levelAt(target, (from + to) / 2);
  const rate = 2 * Math.PI * lag;
  const antiderivative = (frequency: number): number => {
    const [value, slope, bend] = wantedAt(target, frequency);
    const [cos, sin] = [cosPi(2 * frequency * lag), sinPi(2 * frequency * lag)];
    const [main, side] = [(value - bend / (rate * rate)) / rate, slope / (rate * rate)];
    return antisymmetric ? side * sin - main * cos : main * sin + side * cos;
  };
  return antiderivative(to) - antiderivative(from);
}

/** The middle of the endless impulse response that has exactly the wanted amplitude. */
export function idealTaps(mask: Mask, stretches: readonly Stretch[], length: number): number[] {
  const antisymmetric = isAntisymmetric(mask);
  const taps = new Array<number>(length);
  for (let n = 0, mirror = length - 1; n <= mirror; n++, mirror--) {
    const tap = 2 * stretches.reduce((sum, stretch) => sum + integral(stretch, (mirror - n) / 2, antisymmetric), 0);
    taps[mirror] = antisymmetric ? 0 - tap : tap;
    taps[n] = tap;
  }
  return taps;
}
