// The schedule in clocks, two to a slot: where each result waits, and when it leaves.
import { type Job, type Shape, scheduleStages, type TwoStageSchedule, windowOf } from "./schedule.ts";

export interface Result extends Job {
  readonly band: "low" | "high";
  /** The clock in which its stage gives it. */
  readonly made: number;
}

interface Lifetime extends Result {
  /** The last clock in which it is read. */
  readonly lastRead: number;
}

export interface Held extends Lifetime {
  readonly register: number;
}

export interface Transfer extends Lifetime {
  /** Its `tuser`. */
  readonly user: number;
  /** Where it waits for its turn, if it must. */
  readonly register?: number;
}

export interface TwoStagePlan extends TwoStageSchedule {
  /** The clocks of a frame, an even number. */
  readonly period: number;
  /** The approximations that stage 2 reads. */
  readonly buffer: readonly Held[];
  /** For each job of stage 2, the clock in which it starts and each tap's register of the buffer. */
  readonly reads: readonly { readonly clock: number; readonly registers: readonly number[] }[];
  readonly transfers: readonly Transfer[];
  /** Those of the transfers that wait. */
  readonly waiting: readonly Held[];
}

/** Taken in the order in which they are made, values need no more registers than are ever alive at once. */
function allocated<Value extends Lifetime>(values: readonly Value[]): (Value & Held)[] {
  const busyUntil: number[] = [];
  return values.map((value) => {
    const free = busyUntil.findIndex((clock) => clock <= value.made);
    const register = free < 0 ? busyUntil.length : free;
    busyUntil[register] = value.lastRead;
    return { ...value, register };
  });
}

export function planTwoStage(shape: Shape): TwoStagePlan {
  const schedule = scheduleStages(shape);
  const [, second] = schedule.stages;
  // The first slot follows the clocks that fill stage 1's window.
  const startOf = ({ slot }: Job) => shape.taps + 2 * (slot - 1);
  const results = schedule.stages
    .flat()
    .flatMap((job): Result[] => [
      { ...job, band: "low", made: startOf(job) + 1 },
      { ...job, band: "high", made: startOf(job) + 2 },
    ])
    .sort((a, b) => a.made - b.made);
  const leaves = ({ band, level }: Result) => band === "high" || level === shape.levels;

  const key = (level: number, index: number) => level * shape.length + index;
  const sourcesOf = (job: Job) => windowOf(shape, job).map((index) => key(job.level - 1, index));
  const lastReads: number[] = [];
  for (const job of second) for (const source of sourcesOf(job)) lastReads[source] = startOf(job) + 1;
  const buffer = allocated(
    results.flatMap((low) => (leaves(low) ? [] : [{ ...low, lastRead: lastReads[key(low.level, low.index)] }])),
  );
  const homes: number[] = [];
  for (const { level, index, register } of buffer) homes[key(level, index)] = register;
  const reads = second.map((job) => ({ clock: startOf(job), registers: sourcesOf(job).map((each) => homes[each]) }));

  let sent = 0;
  const turns = results.filter(leaves).map((result) => {
    sent = Math.max(result.made, sent + 1);
    return { ...result, lastRead: sent, user: result.band === "high" ? result.level : 0 };
  });
  const waiting = allocated(turns.filter(({ made, lastRead }) => lastRead > made));
  const transfers = [...turns.filter(({ made, lastRead }) => lastRead === made), ...waiting];
  transfers.sort((a, b) => a.lastRead - b.lastRead);
  return { ...schedule, period: sent + 2 - (sent % 2), buffer, reads, transfers, waiting };
}
