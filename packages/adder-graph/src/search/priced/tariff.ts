import { bitCost } from "../../cost/full-adders.ts";
import { SERIAL_CELL_AREAS, serialNodeArea } from "../../cost/serial.ts";
import { bitLength, leastDepth } from "../../digits.ts";
import type { Task } from "../../mcm/problem.ts";
import type { Wiring } from "../../mcm/wiring.ts";
import { adderWidth } from "../rewire.ts";

const GLITCHES_PER_LEVEL = 0.3;

/** An objective as the annealer prices it, one adder at a time. */
export interface Tariff {
  /** Infinity for an adder that cannot be built. */
  adder(value: number, wiring: Wiring): number;
  /** Each flip-flop in a node's chain of shifts, which all its users share. */
  readonly shift: number;
  /** About what one more node costs. */
  readonly node: number;
  /** The least difference that matters. It sets the temperature. */
  readonly grain: number;
  /** How many ways to make a value are worth pricing, and how many of the extras with most votes. */
  readonly ways: number;
  readonly extras: number;
}

/** In units of a first-level cell's. Each level of adders before an operand brings more glitches with it. */
function expectedTransitions(wiring: Wiring, bits: number): number {
  const { fullAdders, halfAdders } = bitCost(wiring, bits);
  const levels = wiring.terms.reduce((sum, { from }) => sum + leastDepth(from), 0);
  return (fullAdders + (wiring.rightShift ?? 0) + halfAdders / 2) * (1 + GLITCHES_PER_LEVEL * levels);
}

export function tariffOf({ objective, inputBits, digitBits }: Task): Tariff {
  const { fullAdder, flipFlop } = SERIAL_CELL_AREAS;
  switch (objective) {
    case "full-adders":
      return {
        adder: (value, wiring) => bitCost(wiring, inputBits + bitLength(value)).fullAdders,
        shift: 0,
        node: inputBits + 3,
        grain: 1,
        ways: 24,
        extras: 5,
      };
    case "activity":
      return {
        adder: (value, wiring) => expectedTransitions(wiring, inputBits + bitLength(value)),
        shift: 0,
        node: 1.3 * (inputBits + 3),
        grain: 1.3,
        ways: 24,
        extras: 5,
      };
    case "serial":
      return {
        // A stream that comes lowest digit first cannot be shifted right.
        adder: (_, wiring) => (wiring.rightShift ? Infinity : serialNodeArea(wiring, digitBits)),
        shift: flipFlop,
        node: digitBits * fullAdder + 2 * flipFlop,
        grain: flipFlop,
        ways: 24,
        extras: 5,
      };
    default:
      return {
        adder: (value, wiring) => 1 + adderWidth(value, wiring) / 1e5,
        shift: 0,
        node: 1,
        grain: 0.3,
        ways: 4,
        extras: 1,
      };
  }
}
