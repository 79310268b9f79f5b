import { WorkerClient } from "../../workers/worker-client.ts";
import type { WaveletApi } from "./wavelet.worker.ts";

const spawn = () => new Worker(new URL("./wavelet.worker.ts", import.meta.url), { type: "module" });

/** Kept free of long work, so that plots follow a slider. */
export const curvesWorker = new WorkerClient<WaveletApi>(spawn);

/** A second of the same, for zeros and long signals. */
export const patientWorker = new WorkerClient<WaveletApi>(spawn);
