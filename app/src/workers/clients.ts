import type { AnalysisApi } from "./analysis.worker.ts";
import type { HardwareApi } from "./hardware.worker.ts";
import type { SimulationApi } from "./simulation.worker.ts";
import type { SolverApi } from "./solver.worker.ts";
import { carryProblems } from "./transfer.ts";
import { WorkerClient } from "./worker-client.ts";

carryProblems();

/** Makes the choices: taps and graph. */
export const solverWorker = new WorkerClient<SolverApi>(
  () => new Worker(new URL("./solver.worker.ts", import.meta.url), { type: "module" }),
);

const spawnHardware = () => new Worker(new URL("./hardware.worker.ts", import.meta.url), { type: "module" });

/** Builds and checks what was chosen. */
export const hardwareWorker = new WorkerClient<HardwareApi>(spawnHardware);

/** A second of the same for bundles, as an edit may end the first and must not cut a download short. */
export const bundleWorker = new WorkerClient<HardwareApi>(spawnHardware);

/** Runs the simulation bench, whose runs can be long. */
export const simulationWorker = new WorkerClient<SimulationApi>(
  () => new Worker(new URL("./simulation.worker.ts", import.meta.url), { type: "module" }),
);

const spawnAnalysis = () => new Worker(new URL("./analysis.worker.ts", import.meta.url), { type: "module" });

/** Computes curves. It is kept free of long work, so that plots follow a drag. */
export const analysisWorker = new WorkerClient<AnalysisApi>(spawnAnalysis);

/** A second of the same, for the zeros of long filters, which take seconds. */
export const zerosWorker = new WorkerClient<AnalysisApi>(spawnAnalysis);
