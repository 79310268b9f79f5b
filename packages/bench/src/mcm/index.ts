import type { Benchmark } from "../benchmark.ts";
import { pricedSets } from "./priced.ts";
import { publishedSets } from "./published.ts";
import { firstAnswers, pipelinedSets, randomSets, randomSetsAtLeastDepth } from "./random.ts";
import { scale } from "./scale.ts";

export const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  "mcm-first": firstAnswers,
  "mcm-random": randomSets,
  "mcm-depth": randomSetsAtLeastDepth,
  "mcm-pipelined": pipelinedSets,
  "mcm-priced": pricedSets,
  "mcm-published": publishedSets,
  "mcm-scale": scale,
};
