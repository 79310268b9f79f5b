// Options that several architectures share.
import { z } from "zod";

export const addersPerStage = z.int().min(1).max(64).optional().meta({
  title: "Adders per stage",
  description: "The most adders between two registers: 1 gives the fastest clock. Left out, no registers are added.",
});

/** With a register after every adder, the graph should be the one with the fewest of both. */
export function pipelinedGoal(settings: { readonly addersPerStage?: number }): { objective?: "registers" } {
  return settings.addersPerStage === 1 ? { objective: "registers" } : {};
}

export const reorderTaps = z.boolean().default(false).meta({
  title: "Reorder taps",
  description: "Takes the taps in an order in which few of their bits toggle. Sample addresses then toggle more.",
});

export const fold = z.boolean().default(true).meta({
  title: "Fold symmetry",
  description: "Adds mirrored samples first where the taps are symmetric or antisymmetric, which halves the products.",
});

/** From no pipeline to the deepest, for a sweep. */
export const PIPELINES = [{}, { addersPerStage: 3 }, { addersPerStage: 2 }, { addersPerStage: 1 }];

/** Some counts from 1 to `most`, about evenly spaced on a log scale, for a sweep. */
export function ladder(most: number, rungs = 7): number[] {
  const all = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64].filter((count) => count < most);
  const fewer = all.length < rungs ? all : all.filter((count) => count % 3 !== 0);
  return [...fewer, ...(most <= 64 ? [most] : [])];
}
