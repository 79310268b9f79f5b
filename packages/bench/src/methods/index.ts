import type { Benchmark } from "../benchmark.ts";
import { hcubBesideOriginal, sideBySide } from "./published.ts";
import { singleConstantCounts } from "./single-constants.ts";

export const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  scm: singleConstantCounts,
  "methods-hcub": hcubBesideOriginal,
  methods: sideBySide,
};
