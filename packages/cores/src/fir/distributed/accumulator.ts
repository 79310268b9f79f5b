import { type Scaled, type Signal, scaledRange, spanning, summed, union } from "@tapsmith/rtl";
import { shiftAccumulator } from "../../parts/accumulator.ts";
import type { Digits, Place } from "../../parts/digits.ts";
import { lookUp } from "../../parts/select.ts";
import { type FirShell, unscaled } from "../shell.ts";

export function accumulate(shell: FirShell, partial: Scaled, place: Place, digits: Digits): Signal {
  const { m, pipeline, retimer } = shell;
  m.section("Accumulator: it shifts right by a digit on each step, and the bits that leave it are finished.");
  const stage = retimer.stageFor([partial.signal], 1);
  const terms = [{ ...partial, signal: retimer.at(partial.signal, stage) }];
  const clocking = { enable: pipeline.history(stage).enable };
  const isFirst = retimer.at(place.isFirst, stage);
  return retimer.place(shiftAccumulator(m, "", { terms, isFirst, digits, clocking }), stage + 1);
}

/** For bits that come in any order: a barrel shifter moves each step's sum to its bit's place. */
export function accumulateInOrder(shell: FirShell, partial: Scaled, place: Place, order: readonly number[]): Signal {
  const { m, pipeline, retimer } = shell;
  m.section("Barrel shifter and accumulator.");
  const position = retimer.at(lookUp(m, "position", place.value, order), retimer.stageFor([partial.signal], 1));
  let moved = retimer.at(partial.signal, retimer.stageOf(position));
  for (let bit = 0; bit < position.width; bit++) {
    moved = m.named(`moved${bit}`, m.mux(m.bit(position, bit), m.shiftRight(moved, -(2 ** bit)), moved));
  }
  const term = { ...partial, signal: retimer.register(retimer.like(moved, position), "term") };
  const stage = retimer.stageOf(term.signal);
  const ranges = order.map((bit) => union(spanning(0n), scaledRange({ ...partial, shift: partial.shift + bit })));
  const sum = m.register("sum_q", summed(ranges));
  const kept = m.mux(retimer.at(place.isFirst, stage), m.constant(0n), sum);
  sum.drive(m.sum([unscaled(kept), term]), { enable: pipeline.history(stage).enable });
  return retimer.place(sum, stage + 1);
}
