import { bitLength, oddPart } from "../digits.ts";
import type { Term } from "../graph.ts";
import type { Recipe } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import type { Wiring } from "../mcm/wiring.ts";
import { pairWirings } from "../mcm/wiring.ts";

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

/** The adder on values that does what a wiring does on their odd parts. */
function rescaled({ terms, rightShift = 0 }: Wiring, value: number, u: number, v: number): Adder {
  const [ofU, ofV] = terms[0].from === oddPart(u) ? terms : terms.toReversed();
  const scale = value / oddPart(value) / 2 ** rightShift;
  const factor = ({ from, shift, sign }: Term, node: number): number => sign * 2 ** shift * scale * (from / node);
  return adderOf(value, u, factor(ofU, u), v, factor(ofV, v));
}

/** Every adder that makes a value from two others. Unlike in `pairWirings`, any of the three may be even. */
export function addersMaking(value: number, u: number, v: number, rightShifts: boolean): Adder[] {
  const adders: Adder[] = [];
  for (const wiring of pairWirings(oddPart(value), oddPart(u), oddPart(v))) {
    adders.push((value & u & v & 1) === 1 ? { value, operands: [u, v], wiring } : rescaled(wiring, value, u, v));
    // Two nodes with one odd part can trade places.
    if (u !== v && oddPart(u) === oddPart(v)) adders.push(rescaled(wiring, value, v, u));
  }
  return rightShifts ? adders : adders.filter(({ wiring }) => !wiring.rightShift);
}

/** A digit-serial stream cannot be shifted right. */
export function allowsRightShifts({ objective }: Task): boolean {
  return objective !== "serial";
}
