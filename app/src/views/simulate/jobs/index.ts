// What the simulation worker can do. Each job takes the rig and one request.
import { clockOf, type Job, traceWaves, type Waves } from "@tapsmith/engine";
import type { Stalls } from "@tapsmith/rtl";
import { compareImageCores } from "../../image/jobs/compare.ts";
import { transformImage } from "../../image/jobs/index.ts";
import { activity, graphActivity, lowPower } from "./activity.ts";
import { analyse, listen } from "./analysis.ts";
import { brief } from "./brief.ts";
import { saveOutput, saveWaveforms } from "./files.ts";
import { type Rig, sourceOf } from "./rig.ts";

function waves(rig: Rig, request: { names: readonly string[]; span: [number, number]; stalls?: Stalls }): Job<Waves> {
  return traceWaves(rig.hardware, sourceOf(rig), request.names, request);
}

function findClock(rig: Rig, { stalls, output }: { stalls?: Stalls; output?: number }): Job<number> {
  return clockOf(rig.hardware, sourceOf(rig), stalls, output);
}

export const JOBS = {
  activity,
  graphActivity,
  lowPower,
  brief,
  analyse,
  listen,
  waves,
  findClock,
  saveOutput,
  saveWaveforms,
  transformImage,
  compareImageCores,
};

export type JobName = keyof typeof JOBS;
export type RequestOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
export type ResultOf<Name extends JobName> =
  Awaited<ReturnType<(typeof JOBS)[Name]>> extends Job<infer Result> | AsyncGenerator<number, infer Result>
    ? Result
    : never;
