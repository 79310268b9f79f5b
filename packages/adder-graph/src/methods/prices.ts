import { total } from "../cost/counts.ts";
import { bitCost } from "../cost/full-adders.ts";
import { SERIAL_CELL_AREAS, serialNodeArea } from "../cost/serial.ts";
import { bitLength } from "../digits.ts";
import type { Adder } from "./adders.ts";

export function fullAddersOf({ value, wiring }: Adder, inputBits: number): number {
  return bitCost(wiring, inputBits + bitLength(value - 1)).fullAdders;
}

/** With shifts of its own, as if it shared none. */
export function serialAreaOf({ wiring }: Adder, digitBits: number): number {
  return serialNodeArea(wiring, digitBits) + SERIAL_CELL_AREAS.flipFlop * total(wiring.terms.map(({ shift }) => shift));
}
