// Chakraborty and Banerjee's 2-D transform: one 1-D unit along the rows feeds two that work down the columns.
import type { Taps, Trees } from "@tapsmith/dsp";
import { type Builder, formatOf, type Signal } from "@tapsmith/rtl";
import type { Core } from "../../core.ts";
import { counted } from "../../diagram.ts";
import type { DwtRequest, DwtTask } from "../architecture.ts";
import { roundedBy, sampleSpan } from "../parts/words.ts";
import { type Feed, type Filtering, stripCore } from "../strips/core.ts";
import { type StripRanges, type StripShape, stripRanges } from "../strips/plan.ts";
import { centredTaps, modeBanks } from "./banks.ts";
import { distributedFilters, preAdded, slidingWindow, WINDOW } from "./datapath.ts";

export const DISTRIBUTED_STRIPS: StripShape = {
  window: WINDOW,
  before: WINDOW >> 1,
  trees: 1,
  bands: [
    [0, 1],
    [2, 3],
  ],
};

/** The transform of each mode. */
export function distributedTrees({ size, levels }: DwtTask, own: Taps): Trees[] {
  return modeBanks(own).map((bank) => ({ size, levels, count: 1, lead: bank.decLo.length / 2, bankAt: () => bank }));
}

function filter(
  m: Builder,
  own: Taps,
  ranges: StripRanges,
  { step, windows, missingBits, mode, oddAt }: Feed,
): Filtering {
  const { modes, shift } = centredTaps(modeBanks(own));
  const pipeline = { m, clocking: { enable: step } };

  m.section("Row unit. Its high-pass filter is centred one column to the right, and so has its own pre-adders.");
  const window = windows[0].map((column, k) => m.delay(`column${k}_q`, column, pipeline.clocking));
  const sums = { low: preAdded(pipeline, "row_s", window), high: preAdded(pipeline, "row_t", window.slice(2)) };
  const rows = distributedFilters(pipeline, "row", { sums, mode, modes });

  const columns = (["low", "high"] as const).map((half) => {
    m.section(`Column unit for the rows' ${half} band.`);
    const x = m.slice(roundedBy(m, rows[half], shift - missingBits), 0, formatOf(ranges.halves));
    const shared = preAdded(pipeline, `${half}_s`, slidingWindow(pipeline, `${half}_x`, x));
    return distributedFilters(pipeline, half, { sums: { low: shared, high: shared }, mode, modes });
  });

  m.section("Results: the low bands at even rows and the high bands at odd ones.");
  // The RAMs, and a window and pre-adders before each unit.
  const exactStage = 5 + rows.stages + columns[0].stages;
  const words = columns.map(({ low, high }, k): Signal => {
    const exact = m.named(`exact${k}`, m.mux(oddAt(exactStage), high, low));
    return m.delay(`rounded${k}_q`, roundedBy(m, exact, shift), pipeline.clocking);
  });
  const unit = (planes: number) => `${counted(planes, "bit plane")} on 24 ROM words`;
  return {
    ...{ words, stages: exactStage + 1, clocks: 1 },
    diagram: [
      { label: "Column multiplexers", detail: `${WINDOW} columns, 7 pre-adders`, role: "control" },
      { label: "Row unit", detail: unit(rows.planes), role: "arithmetic" },
      { label: "Delay line", detail: `${WINDOW} rows, 4 pre-adders`, role: "storage", copies: 2 },
      { label: "Column unit", detail: unit(columns[0].planes), role: "arithmetic", copies: 2 },
    ],
  };
}

export function distributedPlane(request: DwtRequest<Taps>): Core {
  const ranges = stripRanges(distributedTrees(request, request.structure), sampleSpan(request));
  return stripCore(request, {
    ...{ shape: DISTRIBUTED_STRIPS, ranges, modeBits: 1 },
    datapath: (m) => ({ filter: (feed) => filter(m, request.structure, ranges, feed) }),
  });
}
