import { bitLength, oddPart } from "../digits.ts";
import type { Term } from "../graph.ts";
import type { Recipe, Wiring } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";

/** A recipe whose shifts and signs are settled, as they must be before it has a price. */
export interface Adder extends Recipe {
  readonly wiring: Wiring;
}

/** `value = u * uFactor + v * vFactor`. A factor is a signed power of two, and one below 1 means a right shift. */
export function adderOf(value: number, u: number, uFactor: number, v: number, vFactor: number): Adder {
  const divisor = 1 / Math.min(1, Math.abs(uFactor), Math.abs(vFactor));
  const term = (from: number, factor: number): Term => ({
    from,
    shift: bitLength(Math.abs(factor) * divisor) - 1,
    sign: factor < 0 ? -1 : 1,
  });
  const terms = uFactor > 0 ? [term(u, uFactor), term(v, vFactor)] : [term(v, vFactor), term(u, uFactor)];
  return { value, operands: [u, v], wiring: divisor > 1 ? { terms, rightShift: bitLength(divisor) - 1 } : { terms } };
}

/** Every adder that makes a value from two others. Any of the three may be even. */
export function addersMaking(value: number, u: number, v: number, rightShifts: boolean): Adder[] {
  const [oddValue, oddU, oddV] = [oddPart(value), oddPart(u), oddPart(v)];
  const adders: Adder[] = [];
  const offer = (fromU: number, fromV: number): void => {
    const scale = value / (fromU + fromV);
    const adder = adderOf(value, u, (fromU / u) * scale, v, (fromV / v) * scale);
    if (rightShifts || !adder.wiring.rightShift) adders.push(adder);
  };
  for (const sign of [1, -1]) {
    if (oddPart(oddValue - sign * oddV) === oddU) offer(oddValue - sign * oddV, sign * oddV);
    if (u === v) continue;
    if (oddPart(oddValue - sign * oddU) === oddV) offer(sign * oddU, oddValue - sign * oddU);
    if (oddPart(oddU + sign * oddV) === oddValue) offer(oddU, sign * oddV);
  }
  return adders;
}

/** A digit-serial stream cannot be shifted right. */
export function allowsRightShifts({ objective }: Task): boolean {
  return objective !== "serial";
}
