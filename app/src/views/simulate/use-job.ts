import { proxy } from "comlink";
import { useEffect, useState } from "react";
import { create } from "zustand";
import { reasonOf } from "../../store/ui.ts";
import { simulationWorker } from "../../workers/clients.ts";
import type { JobName, RequestOf, ResultOf } from "./jobs/index.ts";
import type { Setup } from "./jobs/rig.ts";

const ACTIVITIES: Record<JobName, string> = {
  brief: "Preparing",
  analyse: "Simulating",
  activity: "Counting toggles",
  graphActivity: "Counting glitches",
  lowPower: "Trying options",
  listen: "Preparing the sound",
  waves: "Simulating",
  findClock: "Counting clocks",
  saveOutput: "Writing the output",
  saveWaveforms: "Writing the waveforms",
  transformImage: "Simulating",
  compareImageCores: "Simulating each core",
};

interface Running {
  readonly ticket: number;
  readonly activity: string;
  readonly fraction: number;
  cancel(): void;
}

/** The jobs under way, the oldest first, and how often the user has asked for failed ones to be run again. */
export const useJobs = create<{ running: readonly Running[]; retries: number }>(() => ({ running: [], retries: 0 }));

export function cancelJobs(): void {
  for (const { cancel } of useJobs.getState().running) cancel();
}

export function retryJobs(): void {
  useJobs.setState(({ retries }) => ({ retries: retries + 1 }));
}

let tickets = 0;

/** The result is missing if the job is cancelled. */
export function startJob<Name extends JobName>(
  name: Name,
  setup: Setup,
  request: RequestOf<Name>,
): { result: Promise<ResultOf<Name> | undefined>; cancel(): void } {
  const ticket = ++tickets;
  const change = (edit: (running: readonly Running[]) => Running[]) =>
    useJobs.setState(({ running }) => ({ running: edit(running) }));
  const report = (fraction: number) =>
    change((all) => all.map((job) => (job.ticket === ticket ? { ...job, fraction } : job)));
  let abandon: (nothing: undefined) => void = () => {};
  const cancel = () => {
    abandon(undefined);
    // A worker that has gone has stopped too.
    simulationWorker.call((worker) => worker.cancel(ticket)).catch(() => {});
  };
  change((all) => [...all, { ticket, activity: ACTIVITIES[name], fraction: 0, cancel }]);
  const result = new Promise<unknown>((resolve, reject) => {
    abandon = resolve;
    simulationWorker.call((worker) => worker.run(ticket, name, setup, request, proxy(report))).then(resolve, reject);
  }).finally(() => change((all) => all.filter((job) => job.ticket !== ticket)));
  return { result: result as Promise<ResultOf<Name> | undefined>, cancel };
}

export interface Answer<Result> {
  /** The latest result, which stays while the next is computed, and the setup that it is of. */
  readonly value?: Result;
  readonly of?: Setup;
  /** Whether that result answers the present request. */
  readonly current: boolean;
  readonly failure?: { readonly tone: "error" | "info"; readonly text: string };
}

/** Keeps a job's result in step with its request, which is compared by value. A newer request cancels the one before. */
export function useJob<Name extends JobName>(
  name: Name,
  setup: Setup,
  request: RequestOf<Name>,
): Answer<ResultOf<Name>> {
  const [answer, setAnswer] = useState<Omit<Answer<ResultOf<Name>>, "current"> & { to?: string }>({});
  const retries = useJobs((jobs) => jobs.retries);
  const to = JSON.stringify([setup.key, request, retries]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: `to` stands for the setup and the request
  useEffect(() => {
    let wanted = true;
    const fail = (tone: "error" | "info", text: string) =>
      setAnswer((old) => ({ ...old, to, failure: { tone, text } }));
    const { result, cancel } = startJob(name, setup, request);
    result.then(
      (value) => {
        if (!wanted) return;
        if (value === undefined) fail("info", "The simulation was cancelled.");
        else setAnswer({ to, value, of: setup });
      },
      (error) => wanted && fail("error", reasonOf(error)),
    );
    return () => {
      wanted = false;
      cancel();
    };
  }, [name, to]);
  const failure = answer.to === to ? answer.failure : undefined;
  return { value: answer.value, of: answer.of, failure, current: answer.to === to && !failure };
}
