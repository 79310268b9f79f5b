// Lifting down the columns. Their rows come one pair after another, so a word's neighbours are in the ranks beside it.
import { type Span, targetLane } from "@tapsmith/dsp";
import type { Ranked } from "../plane/ranks.ts";
import type { Pair, RowFlags, ScanPipeline } from "./pipeline.ts";

export interface ColumnUnits {
  /** Two for each slot. A slot takes one pair of rows in a tick, and the next slot the next pair. */
  readonly names: readonly string[];
  /** For each slot. */
  readonly flags: readonly RowFlags[];
  /** Set where two columns take turns, so that a neighbour is two pairs away. */
  readonly interleaved?: Ranked;
}

/** @param pairs for each unit, the words of an even and an odd row */
export function liftDown(pipeline: ScanPipeline, units: ColumnUnits, pairs: readonly Pair[], spans: readonly Span[]) {
  const { ranks, circuit } = pipeline;
  const { m } = circuit;
  const { names, flags, interleaved } = units;
  return circuit.steps.reduce<readonly Pair[]>((given, planned, index) => {
    const lane = targetLane(planned.step);
    // An odd row waits for the even one below it.
    pipeline.rank += lane * Math.ceil((interleaved ? 2 : 1) / flags.length);
    const { rank } = pipeline;
    m.section(`${names.join(", ")}, ${planned.name}: changes the ${lane ? "odd" : "even"} rows.`);
    const results = given.map((pair, unit) => {
      const { isFirst, isLast, isLone } = flags[unit >> 1];
      const away = (distance: number) => {
        const other = unit + 2 * (lane ? distance : -distance);
        const ticks = Math.floor(other / given.length);
        return ranks.at(rank - ticks, given[other - ticks * given.length][1 - lane]);
      };
      const near = ranks.at(rank, pair[1 - lane]);
      const far = interleaved ? m.mux(ranks.at(rank, interleaved), away(2), away(1)) : away(1);
      const neighbours = lane
        ? [near, m.mux(ranks.at(rank, isLast), near, far)]
        : [m.mux(ranks.at(rank, isFirst), near, far), m.mux(ranks.at(rank, isLone), far, near)];
      const target = ranks.at(rank, pair[lane]);
      return pair.with(lane, pipeline.lifted(names[unit], planned, spans[index], target, neighbours));
    });
    pipeline.rank++;
    return results;
  }, pairs);
}
