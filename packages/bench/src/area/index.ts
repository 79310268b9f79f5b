import type { Benchmark } from "../benchmark.ts";
import { totalAdders } from "./adders.ts";
import { lutsBesideHcub, lutsBesideRounding } from "./luts.ts";

export const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  "area-luts": lutsBesideHcub,
  "area-others": lutsBesideRounding,
  "area-adders": totalAdders,
};
