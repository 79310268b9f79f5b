import { WorkerClient } from "../../workers/worker-client.ts";
import type { MatrixApi } from "./matrix.worker.ts";

const spawn = () => new Worker(new URL("./matrix.worker.ts", import.meta.url), { type: "module" });

export const readerWorker = new WorkerClient<MatrixApi>(spawn);

/** A second of the same for the curve, which can take seconds and is cut short by every edit. */
export const curveWorker = new WorkerClient<MatrixApi>(spawn);
