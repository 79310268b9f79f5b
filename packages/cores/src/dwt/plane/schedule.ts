// Rows pass down a chain of line memories, and each lifting step changes those of its lane at one place of the chain.
import { type LiftingStep, stepSources, targetLane } from "@tapsmith/dsp";

/** How many rows below its target a tap reads. Near the top and the bottom the mirror moves it. */
interface TapReads {
  readonly usual: number;
  readonly mirrored: readonly { readonly row: number; readonly distance: number }[];
}

export interface ScheduledStep {
  /** The step changes the row that came in so many rows ago. */
  readonly place: number;
  readonly reads: readonly TapReads[];
}

export interface ColumnSchedule {
  readonly steps: readonly ScheduledStep[];
  /** A row leaves as the one so many below it comes in. */
  readonly lag: number;
  readonly lines: number;
}

function tapReads(step: LiftingStep, height: number): TapReads[] {
  const lane = targetLane(step);
  const near = Array.from({ length: 2 * (Math.abs(step.from) + step.taps.length + 1) }, (_, k) => [k, height - 1 - k]);
  const rows = [...new Set(near.flat())].filter((row) => row >= 0 && row < height && row % 2 === lane);
  return step.taps.map((weight, tap) => {
    if (weight === 0) return { usual: 0, mirrored: [] };
    const usual = 2 * (step.from + tap) + 1 - 2 * lane;
    const all = rows.map((row) => ({ row, distance: stepSources(step, row, height)[tap] - row }));
    return { usual, mirrored: all.filter(({ distance }) => distance !== usual) };
  });
}

/** Each step as early as it can be: what it reads has had the steps before it, and is not wanted by them any more. */
export function columnSchedule(steps: readonly LiftingStep[], height: number): ColumnSchedule {
  const placed: (ScheduledStep & { readonly lane: number; readonly oldest: number })[] = [];
  for (const step of steps) {
    const [lane, reads] = [targetLane(step), tapReads(step, height)];
    const distances = reads.flatMap(({ usual, mirrored }) => [usual, ...mirrored.map(({ distance }) => distance)]);
    const ahead = Math.max(...distances);
    const bounds = placed.map((earlier) =>
      earlier.lane === lane ? earlier.place : Math.max(earlier.place + ahead, earlier.oldest),
    );
    const place = Math.max(0, ahead, ...bounds);
    placed.push({ place, reads, lane, oldest: place - Math.min(...distances) });
  }
  const lag = Math.max(0, ...placed.map(({ place }) => place));
  return { steps: placed, lag, lines: Math.max(lag, ...placed.map(({ oldest }) => oldest)) };
}
