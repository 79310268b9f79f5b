// A strip core's clocks without stalls, counted step by step. A frame is too long to measure on the netlist.
import { bandsSent, type StripLevel, type StripShape } from "./plan.ts";

export interface StripPace {
  /** The steps from reading a window's last row to the step that takes its results. */
  readonly stages: number;
  /** The clocks of a step that computes. Only a signal has others, which take one. */
  readonly clocks: number;
}

export interface StripTiming {
  readonly latency: number;
  /** From the first frame's first input to the second's, and from each later frame's to the next. */
  readonly firstFrameClocks: number;
  readonly frameClocks: number;
}

export function stripTiming(
  levels: readonly StripLevel[],
  shape: StripShape,
  { stages, clocks }: StripPace,
): StripTiming {
  const pixels = levels[0].width * levels[0].height;
  const starts = [0];
  // The clock of the latest step, the earliest for the next, and that on which the last waiting word leaves.
  let [stepped, earliest, emptied, latency] = [-2, 0, 0, Infinity];
  for (let frame = 0; frame < 3; frame++) {
    for (const [index, { strips, steps }] of levels.entries()) {
      const sent = bandsSent(shape, index + 1 === levels.length);
      const bandsOf = (step: number): readonly number[] | undefined => {
        const row = (step % steps) - (shape.window - 1);
        return step < strips * steps && row >= 0 ? sent.at(row % 2) : undefined;
      };
      earliest = Math.max(earliest, stepped + 2, index === 0 ? starts[frame] + pixels + 1 : 0);
      for (let step = 0; step < strips * steps + stages; step++) {
        const words = shape.trees * (bandsOf(step - stages)?.length ?? 0);
        stepped = Math.max(earliest, words > 0 ? emptied : 0);
        if (words > 0) [latency, emptied] = [Math.min(latency, stepped + 2), stepped + words];
        earliest = stepped + (sent.length > 1 || bandsOf(step + 1 - stages) ? clocks : 1);
      }
      if (index === 0) starts.push(stepped + 1);
    }
  }
  return { latency, firstFrameClocks: starts[1], frameClocks: starts[3] - starts[2] };
}
