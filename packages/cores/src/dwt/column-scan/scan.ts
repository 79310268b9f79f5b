// Hsia's and Koko's cores walk down an image in narrow vertical strips, two rows at a time, from the left to the right.
// One walk from the top to the bottom is a pass, and one step of their arithmetic is a tick.
import { type Lifting, levelSizes } from "@tapsmith/dsp";
import type { Obstacle } from "../../architecture.ts";
import type { DwtTask } from "../architecture.ts";
import { whyNotImage } from "../plane/limits.ts";

export interface ScanLevel {
  /** 0 for the finest. */
  readonly index: number;
  readonly width: number;
  readonly height: number;
  readonly rowPairs: number;
  readonly passes: number;
  /** The ticks of the first pass, and of each later one. */
  readonly firstTicks: number;
  readonly ticks: number;
}

export function whyNotScan(task: DwtTask<Lifting>): Obstacle | undefined {
  const { steps } = task.structure;
  const takeTurns = steps.every(
    ({ kind, from, taps }, k) => taps.length === 2 && kind === (k % 2 ? "update" : "predict") && from + (k % 2) === 0,
  );
  if (takeTurns && [2, 4].includes(steps.length)) return whyNotImage(task);
  return {
    reason:
      "This architecture takes banks like legall-5/3 and cdf-9/7: two or four lifting steps, predict and update " +
      "by turns, that each read a sample's two neighbours.",
  };
}

const shapesOf = ({ size, levels }: DwtTask) =>
  levelSizes(size, levels - 1).map(([width, height], index) => ({ index, width, height, rowPairs: (height + 1) >> 1 }));

/** Finest first. A pass has two ticks at least, so that a row's state is written before it is read again. */
export function interlacedLevels(task: DwtTask<Lifting>): ScanLevel[] {
  return shapesOf(task).map((shape) => {
    const ticks = Math.max(2, shape.rowPairs);
    return {
      ...shape,
      ticks,
      firstTicks: ticks,
      passes: ((shape.width + 1) >> 1) + task.structure.steps.length / 2 - 1,
    };
  });
}

/** Whether the first pass gives columns 0 and 1 and then column 2, and ends in an idle tick, as Koko's Table 1 has it. */
export const isStaggered = ({ structure }: DwtTask<Lifting>, processors: number): boolean =>
  processors === 2 && structure.steps.length === 2;

/** Coarsest first. The first pass takes two columns of the bands, and each later one takes the next. */
export function parallelLevels(task: DwtTask<Lifting>, processors: number): ScanLevel[] {
  const slots = processors / 2;
  const levels = shapesOf(task).map((shape) => {
    const padded = Math.max(slots + 1, shape.rowPairs);
    return {
      ...shape,
      passes: (shape.width + task.structure.steps.length - 2) >> 1,
      firstTicks: (2 * padded) / slots + Number(isStaggered(task, processors)),
      ticks: Math.ceil(padded / slots),
    };
  });
  return levels.reverse();
}

/** Each pair of a level's rows has a transfer for each column: LL and LH in the even ones, HL and HH in the odd. */
export const bandTransfers = (levels: readonly ScanLevel[]): number =>
  levels.reduce((transfers, { rowPairs, width }) => transfers + rowPairs * width, 0);
