import type { Benchmark } from "../benchmark.ts";
import { simulationMemory } from "./memory.ts";
import { simulationSpeed } from "./speed.ts";

export const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  "sim-speed": simulationSpeed,
  "sim-memory": simulationMemory,
};
