// A thread of `tapsmith explore`: it measures the candidates that it is sent.
import { parentPort, workerData } from "node:worker_threads";
import { type Candidate, measure, StageCache } from "@tapsmith/engine";

const cache = new StageCache();

parentPort?.on("message", async (candidate: Candidate) => {
  parentPort?.postMessage(await measure(workerData, candidate, cache));
});
