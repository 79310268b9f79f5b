import {
  type ActivityProfile,
  excerptOf,
  type GraphActivity,
  graphActivity as graphActivityOn,
  type Job,
  type LowPowerChange,
  lowPowerChanges,
  type ParallelForm,
  parallelForms,
  profileActivity,
} from "@tapsmith/engine";
import { type Rig, sourceOf } from "./rig.ts";

export function activity(rig: Rig, _: null): Job<ActivityProfile> {
  return profileActivity(rig.hardware, excerptOf(rig.hardware, sourceOf(rig)));
}

export function graphActivity(rig: Rig, _: null): Job<GraphActivity> {
  return graphActivityOn(rig.setup.solved, rig.hardware, excerptOf(rig.hardware, sourceOf(rig)));
}

/** A design has up to four of either, and none has both. */
const MOST_TRIALS = 4;

export interface Trials {
  readonly changes: LowPowerChange[];
  readonly forms: ParallelForm[];
}

export async function* lowPower(rig: Rig, _: null): AsyncGenerator<number, Trials> {
  const [{ solved }, source] = [rig.setup, sourceOf(rig)];
  const trials: Trials = { changes: [], forms: [] };
  for await (const change of lowPowerChanges(solved, source)) yield trials.changes.push(change) / MOST_TRIALS;
  for await (const form of parallelForms(solved, source)) yield trials.forms.push(form) / MOST_TRIALS;
  return trials;
}
