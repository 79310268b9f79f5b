import {
  type Candidate,
  type DesignFile,
  fingerprint,
  inPool,
  isRefusal,
  type Point,
  patched,
  type Refusal,
  type Solved,
} from "@tapsmith/engine";
import { useEffect, useState } from "react";
import { reasonOf } from "../../store/ui.ts";
import { POOL_SIZE, WorkerClient } from "../../workers/worker-client.ts";
import type { ExploreApi } from "./explore.worker.ts";

export interface Sweep {
  /** The design that these belong to. */
  readonly of?: Solved;
  readonly points: readonly Point[];
  readonly refusals: readonly Refusal[];
  /** The share that is done, while it runs. */
  readonly fraction?: number;
  /** It was stopped, or failed. */
  readonly unfinished?: boolean;
  readonly error?: string;
  stop(): void;
}

const REMEMBERED = 600;
/** Adopting a point leaves most candidates as they were, so they are not measured again. */
const measured = new Map<string, Point | Refusal>();

function keyOf(file: DesignFile, { change, patch }: Candidate): string {
  const isOwnGraph = change === "none" || (file.kind !== "function" && file.chosen?.multiplier?.edited);
  const searched = { name: null, ...(!isOwnGraph && { chosen: { multiplier: null, hardware: null } }) };
  return fingerprint(patched(patched(file, patch), searched));
}

function startSweep(solved: Solved, show: (sweep: Sweep) => void): () => void {
  const spawn = () => new Worker(new URL("./explore.worker.ts", import.meta.url), { type: "module" });
  const workers = Array.from({ length: POOL_SIZE }, () => new WorkerClient<ExploreApi>(spawn));
  const results: (Point | Refusal)[] = [];
  let running = true;
  const end = () => {
    running = false;
    for (const worker of workers) worker.restart();
  };
  const report = (state: Pick<Sweep, "fraction" | "unfinished" | "error">) => {
    if (!running) return;
    const points = results.flatMap((result) => (isRefusal(result) ? [] : [result]));
    show({
      of: solved,
      points,
      refusals: results.filter(isRefusal),
      stop: () => report({ unfinished: true }),
      ...state,
    });
    if (state.fraction === undefined) end();
  };

  async function run(): Promise<void> {
    const candidates = await workers[0].call((api) => api.sweep(solved));
    const fresh = candidates.filter((candidate) => {
      const known = measured.get(keyOf(solved.file, candidate));
      if (known) results.push({ ...known, ...candidate });
      return !known;
    });
    report({ fraction: results.length / candidates.length });
    const measurer = (worker: WorkerClient<ExploreApi>) => async (candidate: Candidate) => {
      if (!running) return;
      const result = await worker.call<Point | Refusal>((api) => api.measure(solved.file, candidate));
      measured.set(keyOf(solved.file, candidate), result);
      for (const oldest of [...measured.keys()].slice(0, -REMEMBERED)) measured.delete(oldest);
      report({ fraction: results.push(result) / candidates.length });
    };
    await inPool(fresh, workers.map(measurer));
  }
  run().then(
    () => report({}),
    (error) => report({ unfinished: true, error: reasonOf(error) }),
  );
  return end;
}

/** The points of a finished design as they come in. Those of the design before stay until then. */
export function useSweep(solved: Solved | undefined, attempt: number): Sweep {
  const [sweep, setSweep] = useState<Sweep>({ points: [], refusals: [], fraction: 0, stop() {} });
  // biome-ignore lint/correctness/useExhaustiveDependencies: another attempt starts it again
  useEffect(() => solved && startSweep(solved, setSweep), [solved, attempt]);
  return sweep;
}
