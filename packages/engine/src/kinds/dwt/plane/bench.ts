// What the bundle's bench sends to an image core: frames if they are small, or else one frame or only the top of one.
import { type Core, type PlaneLevel, restoredRows, rowsInLines, timeTransfers, wordsInRows } from "@tapsmith/cores";
import { areaOf } from "@tapsmith/dsp";
import type { Generated } from "../model.ts";

/** Enough frames for every limit case, where they have no more pixels than this together. */
const [MOST_FRAMES, MOST_IN_FRAMES] = [8, 1500];
const [MOST_IN_TWO_FRAMES, MOST_IN_ONE_FRAME] = [40_000, 65_536];

export function benchFrames(size: readonly number[]): number {
  const pixels = areaOf(size);
  if (2 * pixels > MOST_IN_TWO_FRAMES) return 1;
  return Math.max(2, Math.min(MOST_FRAMES, Math.floor(MOST_IN_FRAMES / pixels)));
}

export const framesText = (frames: number): string => (frames > 1 ? `${frames} frames back to back` : "one frame");

/**
 * A bench times the last three quarters of its input, which need not show the mean rate.
 * @returns that pace, and the words that a core in lockstep gives before it needs more
 */
export function benchTiming({ netlist, input, output }: Core, words: number) {
  const transfers = words / input.lanes;
  const [from, to] = [transfers >> 2, transfers - 1];
  const [steady, last, next] = timeTransfers(netlist, [from, to, transfers], []).inputs;
  return { pace: (last.clock - steady.clock) / (to - from), given: next.given * output.lanes };
}

/** Where a frame is too large: the rows that bring every level into play, and the words that go in and come out. */
export function topOf({ request }: Generated, shapes: readonly PlaneLevel[]) {
  if (areaOf(request.size) <= MOST_IN_ONE_FRAME) return undefined;
  const isForward = request.direction === "forward";
  const [{ width, height, lag }] = shapes;
  const period = 1 << shapes.length;
  const suffice = (lines: number) =>
    isForward ? rowsInLines(shapes, lines)[shapes.length - 1] >= 4 : restoredRows(shapes, lines).given >= period;
  const lines = Array.from({ length: Math.max(0, height - lag - period) }, (_, k) => k).find(suffice);
  if (lines === undefined) return undefined;
  const words = wordsInRows(shapes, rowsInLines(shapes, lines)).reduce((sum, count) => sum + count);
  return isForward
    ? { rows: lines + lag, inputs: (lines + lag) * width, outputs: words }
    : { rows: lines, inputs: words, outputs: restoredRows(shapes, lines).given * width };
}
