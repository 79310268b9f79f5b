// Lifting on integers, after ITU-T T.800, Annex F. It knows no hardware.
import type { Direction } from "@tapsmith/cores";
import { asIntegers, type Lifting, type LiftingStep } from "@tapsmith/dsp";

/** One pass over a lane: `y[i] = keep * y[i] + sign * floor((offset + sum of taps[k] y[i + first + 2k]) / 2^shift)`. */
export interface Pass {
  readonly lane: number;
  readonly keep: number;
  readonly sign: number;
  readonly first: number;
  readonly shift: number;
  readonly offset: number;
  readonly taps: readonly number[];
}

const half = (shift: number) => Number((1n << BigInt(shift)) >> 1n);

function stepPass({ kind, from, taps, ties }: LiftingStep, sign: number): Pass {
  const { integers, shift } = asIntegers(taps);
  const lane = kind === "predict" ? 1 : 0;
  const offset = Math.max(0, half(shift) - (ties === "down" ? 1 : 0));
  return { lane, keep: 1, sign, first: 2 * from + 1 - 2 * lane, shift, offset, taps: integers };
}

function gainPasses(gains: readonly number[]): Pass[] {
  return gains.flatMap((gain, lane) => {
    const { integers, shift } = asIntegers([gain]);
    return gain === 1 ? [] : [{ lane, keep: 0, sign: 1, first: 0, shift, offset: half(shift), taps: integers }];
  });
}

/** The passes that make one level. */
export function passesOf({ steps, gains, inverseGains }: Lifting, direction: Direction): Pass[] {
  if (direction === "forward") return [...steps.map((step) => stepPass(step, 1)), ...gainPasses(gains)];
  return [...gainPasses(inverseGains), ...steps.toReversed().map((step) => stepPass(step, -1))];
}

/** One level, in place, on the `count` words of `y` that lie `stride` apart from `start` on. */
export function liftLine(passes: readonly Pass[], y: bigint[], start: number, stride: number, count: number): void {
  const period = 2 * count - 2;
  const place = (index: number) =>
    start + stride * Math.min(Math.abs(index) % period, period - (Math.abs(index) % period));
  for (const { lane, keep, sign, first, ...pass } of passes) {
    const [taps, shift, offset] = [pass.taps.map(BigInt), BigInt(pass.shift), BigInt(pass.offset)];
    for (let i = lane; i < count; i += 2) {
      const rounded = taps.reduce((sum, tap, k) => sum + tap * y[place(i + first + 2 * k)], offset) >> shift;
      y[place(i)] = (keep ? y[place(i)] : 0n) + (sign > 0 ? rounded : -rounded);
    }
  }
}

/** The distance between the samples of each level, in the order in which a direction runs them. */
export function stridesOf(levels: number, direction: Direction): number[] {
  const strides = Array.from({ length: levels }, (_, level) => 1 << level);
  return direction === "forward" ? strides : strides.reverse();
}

export function liftFrame(lifting: Lifting, levels: number, direction: Direction, frame: readonly bigint[]): bigint[] {
  const y = [...frame];
  const passes = passesOf(lifting, direction);
  for (const stride of stridesOf(levels, direction)) liftLine(passes, y, 0, stride, Math.ceil(y.length / stride));
  return y;
}
