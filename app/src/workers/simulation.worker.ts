import type { Job } from "@tapsmith/engine";
import { expose } from "comlink";
import { JOBS, type JobName } from "../views/simulate/jobs/index.ts";
import { type Rig, rigUp, type Setup } from "../views/simulate/jobs/rig.ts";
import { readMessages } from "./read-messages.ts";
import { carryProblems } from "./transfer.ts";

const TURN_MS = 40;
const running = new Set<number>();

const api = {
  /** Jobs take turns, so that a short one need not wait for a long one. A cancelled job gives nothing. */
  async run(ticket: number, name: JobName, setup: Setup, request: unknown, report: (fraction: number) => void) {
    running.add(ticket);
    try {
      const start = JOBS[name] as (
        rig: Rig,
        request: unknown,
      ) => Job<unknown> | Promise<Job<unknown>> | AsyncGenerator<number>;
      // Requests pile up behind a long step, and most have been cancelled by then.
      await readMessages();
      if (!running.has(ticket)) return undefined;
      const job = await start(await rigUp(setup), request);
      for (let turnEnds = performance.now() + TURN_MS; running.has(ticket); ) {
        const step = await job.next();
        if (step.done) return step.value;
        if (performance.now() < turnEnds) continue;
        report(step.value);
        await readMessages();
        turnEnds = performance.now() + TURN_MS;
      }
      return undefined;
    } finally {
      running.delete(ticket);
    }
  },
  cancel(ticket: number): void {
    running.delete(ticket);
  },
};

export type SimulationApi = typeof api;
carryProblems();
expose(api);
