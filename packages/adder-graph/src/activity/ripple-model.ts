// Johansson's (2008) models of ripple-carry adders. Bits are taken as independent, and as high half the time.
import type { Circuit, Source } from "./circuit.ts";

/** What a change of a cell's inputs costs a 0.35 µm mirror adder, in fJ, by the outputs that it flips. */
const FEMTOJOULES = { carry: 438.4, sum: 285.0, both: 528.0, neither: 85.14 };
/** Later events than the last one this likely are dropped. */
const LEAST_CHANCE = 1e-6;

/** What the dual-bit-type model needs to know of a signal, in units of its last bit. */
export interface Statistics {
  readonly mean: number;
  readonly deviation: number;
  /** Between one word and the next. */
  readonly correlation: number;
}

export function statisticsOf(stream: ArrayLike<number | bigint>): Statistics {
  const values = Float64Array.from(stream, Number);
  const mean = values.reduce((sum, value) => sum + value, 0) / Math.max(1, values.length);
  const product = (lag: number) =>
    values.reduce((sum, value, n) => sum + (value - mean) * ((values[n - lag] ?? mean) - mean), 0);
  const power = product(0);
  return {
    mean,
    deviation: Math.sqrt(power / Math.max(1, values.length)),
    correlation: power > 0 ? product(1) / power : 1,
  };
}

/** The highest bit that behaves as noise. Those above it follow the sign. */
export function breakpointOf({ mean, deviation, correlation }: Statistics): number {
  const noisy = Math.log2(deviation * (Math.sqrt(1 - correlation * correlation) + Math.abs(correlation) / 8));
  return Math.floor((noisy + Math.log2(Math.abs(mean) + 3 * deviation)) / 2);
}

/** The chance that a bit of such a signal differs from one word to the next. */
export function bitActivity(statistics: Statistics, bit: number): number {
  return bit <= breakpointOf(statistics) ? 0.5 : (1 - statistics.correlation) / 2;
}

export interface Modelled {
  /** By wire, the chance of a change at each step after the clock's edge. */
  readonly events: readonly (readonly number[])[];
  /** By cell. */
  readonly femtojoules: readonly number[];
}

/**
 * The time-instant model: at each step, the chances that a cell's inputs change give those of its outputs a step later.
 * For one adder whose operands come together, that is the simplified model of adder energy.
 */
export function modelSwitching({ wires, sources, cells }: Circuit, activityOf: (source: Source) => number): Modelled {
  const events = Array<readonly number[]>(wires).fill([]);
  for (const source of sources) events[source.wire] = [activityOf(source)];
  // Each half adder halves the chance that the carry is a one, where a full adder keeps it near a half.
  const carryChances = new Map<number, number>();
  const femtojoules = cells.map((cell) => {
    const [xs, ys, ks] = [cell.x, cell.y, cell.carryIn].map((pin) => events[pin >> 1]);
    const isHalf = cell.x >> 1 === 0 || cell.y >> 1 === 0;
    const carryChance = cell.carryIn >> 1 === 0 ? 1 : (carryChances.get(cell.carryIn >> 1) ?? 0.5);
    if (isHalf) carryChances.set(cell.sum + 1, carryChance / 2);
    const [sums, carries] = [[0], [0]];
    let energy = 0;
    for (let step = 0; step < Math.max(xs.length, ys.length, ks.length); step++) {
      const [x, y, k] = [xs[step] ?? 0, ys[step] ?? 0, ks[step] ?? 0];
      const carryOnly = (x * y + (x + y - 3 * x * y) * k) / 2;
      const sumOnly = (x + y + (1 - 3 * x * y) * k) / 2 - 2 * carryOnly;
      const both = sumOnly + x * y * k;
      sums.push(sumOnly + both);
      carries.push(isHalf ? (x + y) * carryChance + k / 2 : carryOnly + both);
      energy +=
        (FEMTOJOULES.carry + FEMTOJOULES.neither) * carryOnly + FEMTOJOULES.sum * sumOnly + FEMTOJOULES.both * both;
    }
    const cut = (chances: number[]) => chances.slice(0, 1 + chances.findLastIndex((chance) => chance >= LEAST_CHANCE));
    events[cell.sum] = cut(sums);
    events[cell.sum + 1] = cut(carries);
    return energy;
  });
  return { events, femtojoules };
}

/**
 * The exact transitions in `x + 2^shift x`, or `x - 2^shift x`, for independent uniform words. Its two operands are
 * anything but independent.
 * @returns for each cell, those of the carry into it and of its sum
 */
export function singleAdderSwitching(
  bits: number,
  shift: number,
  subtracts: boolean,
): { carry: number; sum: number }[] {
  const b = subtracts ? 1 : -1;
  const rest = bits % shift || shift;
  const c = b ** ((bits - rest) / shift);
  const early = (1 - c * 2 ** (rest - bits)) / (2 ** shift - b);
  const late = early + c * 2 ** (1 - bits);
  const overlap = (cell: number): number => {
    if (cell >= bits - shift) return 2 ** (bits - cell - 3) * (cell < bits - rest ? early : late);
    const rounds = Math.floor(cell / shift) + 1;
    return (2 ** (shift - 2) * (1 - b ** rounds * 2 ** (-shift * rounds))) / (2 ** shift - b);
  };
  let carry = 0;
  return Array.from({ length: subtracts ? bits : bits + 1 }, (_, cell) => {
    if (cell > 0) carry = cell === bits ? 0.5 : (1 + 2 * carry + 2 * overlap(cell - 1)) / 4;
    return { carry, sum: cell <= bits - 2 ? carry + 0.5 : carry };
  });
}
