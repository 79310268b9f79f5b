import type { Benchmark } from "../benchmark.ts";
import { publishedSets } from "./published.ts";
import { firstAnswers, randomSets, randomSetsAtLeastDepth } from "./random.ts";
import { scale } from "./scale.ts";

export const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  "mcm-first": firstAnswers,
  "mcm-random": randomSets,
  "mcm-depth": randomSetsAtLeastDepth,
  "mcm-published": publishedSets,
  "mcm-scale": scale,
};
