import {
  bankOf,
  COMPLEX_METHODS,
  type ComplexMethod,
  complexTransform,
  type HalfDelay,
  type ShiftVariance,
  shiftVariance,
} from "@tapsmith/dsp";
import type { Tree } from "./curves.ts";

/** The work grows fourfold with each level. */
const MOST_LEVELS = 5;

export interface ShiftStudy {
  readonly levels: number;
  /** The ordinary transform comes first. */
  readonly methods: readonly (ShiftVariance & { readonly id: ComplexMethod })[];
}

/** How the energy of an impulse's bands changes as it moves, under each transform. */
export function shiftStudy(tree: Tree, delay: HalfDelay): ShiftStudy {
  const bank = bankOf(tree.ideal);
  const levels = Math.min(tree.levels, MOST_LEVELS);
  const ids = Object.keys(COMPLEX_METHODS) as ComplexMethod[];
  return {
    levels,
    methods: ids.map((id) => ({ id, ...shiftVariance(complexTransform(id, bank, levels, delay), levels) })),
  };
}
