import { BIT, type Signal } from "@tapsmith/rtl";
import { select } from "../../parts/select.ts";
import type { Circuit } from "../parts/flow.ts";
import type { PlaneLevel } from "./order.ts";
import { atLeast, raster } from "./raster.ts";

/** Counters that go through the slots of the coefficients' order, which `order.ts` describes. */
export interface Walk {
  /** For each level, whether the slot is one of its words. None is set in an empty slot. */
  readonly owners: readonly Signal[];
  /** As `imageBands` numbers them. */
  readonly band: Signal;
  readonly isLast: Signal;
  /** To be called once. */
  step(enable: Signal): void;
}

/** @param level the finest to count, from 0 */
export function slotWalk(circuit: Circuit, levels: readonly PlaneLevel[], level = 0): Walk {
  const { m, reset } = circuit;
  const name = `slot${level + 1}`;
  const own = raster(circuit, name, levels[level].width, levels[level].height);
  const quarter = m.concat([own.oddColumn, own.oddRow].map((signal) => ({ signal, width: 1 })));
  const numbers = [0, 1, 2, 3].map((k) => m.constant(BigInt(k && 3 * level + k)));
  const band = m.named(`${name}_band`, select(m, m.named(`${name}_quarter`, quarter), numbers));
  if (level === levels.length - 1) return { owners: [m.constant(1n)], band, isLast: own.endsFrame, step: own.step };

  const coarser = slotWalk(circuit, levels, level + 1);
  const outlasts = levels.slice(level + 1).some(({ lag }) => lag > 0);
  const done = outlasts ? m.register(`${name}_done_q`, BIT, { comment: "only coarser rows are left" }) : undefined;
  const isDone = done ?? m.constant(0n);
  // Once the level is done its counters rest at 0, which is no detail's place.
  const isDetail = m.named(`${name}_detail`, m.or(own.oddColumn, own.oddRow));
  const isFilled = m.and(m.not(isDetail), atLeast(m, own.row, 2 * levels[level + 1].lag));
  const defers = m.named(`${name}_defers`, m.or(isDone, isFilled), "the slot is for the next word of the next level");
  return {
    owners: [isDetail, ...coarser.owners.map((owner) => m.and(defers, owner))],
    band: m.mux(isDetail, band, coarser.band),
    isLast: done ? m.and(done, coarser.isLast) : own.endsFrame,
    step(enable) {
      done?.drive(m.mux(done, m.not(coarser.isLast), own.endsFrame), { enable, reset });
      own.step(m.and(enable, m.not(isDone)));
      coarser.step(m.named(`${name}_passes`, m.and(enable, defers)));
    },
  };
}
