import type { Benchmark } from "../benchmark.ts";
import { besideSciPy } from "./beside-scipy.ts";

export const BENCHMARKS: Readonly<Record<string, Benchmark>> = { "design-speed": besideSciPy };
