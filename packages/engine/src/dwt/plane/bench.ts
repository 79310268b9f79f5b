// What the bundle's bench sends to an image core: frames if they are small, or else one frame or only the top of one.
import { type PlaneLevel, restoredRows, rowsInLines, wordsInRows } from "@tapsmith/cores";
import type { Generated } from "../model.ts";

const MOST_IN_FRAMES = 40_000;
const MOST_IN_ONE_FRAME = 65_536;
/** Small frames go through every limit case. */
const LEAST_WORDS = 700;
/** So many frames times the share of clocks that are pauses show the mean rate to within the bench's 5 %. */
const PAUSED_FRAMES = 80;

interface BenchPlan {
  readonly frames: number;
  /** Where a frame is too large: the rows that bring every level into play, and the words that go in and come out. */
  readonly top?: { readonly rows: number; readonly inputs: number; readonly outputs: number };
}

function topOf(shapes: readonly PlaneLevel[], isForward: boolean): BenchPlan["top"] {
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

export function planBench({ request, core }: Generated, shapes: readonly PlaneLevel[]): BenchPlan {
  const pixels = request.size[0] * request.size[1];
  const frames = Math.max(2, Math.ceil(LEAST_WORDS / pixels), Math.ceil(PAUSED_FRAMES * (1 - 1 / core.clocksPerInput)));
  if (frames * pixels <= MOST_IN_FRAMES) return { frames };
  return { frames: 1, top: pixels > MOST_IN_ONE_FRAME ? topOf(shapes, request.direction === "forward") : undefined };
}
