import { DUAL_TREE_BANKS, dualTreeBank, dualTreeNames, roundedBank, type Taps, type Trees } from "@tapsmith/dsp";
import { type Builder, type Signal, signedWidth, union } from "@tapsmith/rtl";
import type { Core } from "../../core.ts";
import { type Block, counted } from "../../diagram.ts";
import { inputRange } from "../../formats.ts";
import type { DwtRequest, DwtTask } from "../architecture.ts";
import { integersOf, sampleSpan } from "../parts/words.ts";
import { type Feed, type Filtering, stripCore } from "../strips/core.ts";
import { type StripShape, stripRanges } from "../strips/plan.ts";
import { SerialStep } from "./serial.ts";
import { TAPS, type TableForm, tableWords } from "./tables.ts";

export interface DualTreeSettings {
  readonly tables: TableForm;
  readonly tapBits: number;
}

/** One pair of column filters serves the rows' low band on even steps, and their high band on odd ones. */
export function dualTreeStrips(dimensions: number): StripShape {
  const bands =
    dimensions === 1
      ? [[0, 1]]
      : [
          [0, 2],
          [1, 3],
        ];
  return { window: TAPS, before: TAPS - 1, trees: 2 * dimensions, bands };
}

/** In the order of `dualTreeBank`. Without bits, they are not rounded. */
export function dualTreeBanks(tapBits?: number): Taps[] {
  const exact = DUAL_TREE_BANKS.map((bank): Taps => ({ ...bank, form: "taps" }));
  return tapBits === undefined ? exact : exact.map((bank) => roundedBank(bank, tapBits));
}

export function dualTrees({ size, levels }: Pick<DwtTask, "size" | "levels">, banks: readonly Taps[]): Trees {
  const bankAt: Trees["bankAt"] = (...place) => banks[dualTreeBank(...place)];
  return { size, levels, count: 2 * size.length, lead: 0, bankAt };
}

function filter(
  m: Builder,
  serial: SerialStep,
  { size, levels }: DwtTask,
  settings: DualTreeSettings,
  feed: Feed,
): Filtering {
  const { step, windows, missingBits, isFirstLevel } = feed;
  const { tables, tapBits } = settings;
  const banks = dualTreeBanks(tapBits);
  const names = dualTreeNames(size.length);
  const lowest = (words: readonly Signal[]) => words.map((word) => m.bit(word, 0));
  const pair = (name: string, tree: number, axis: number, plane: readonly Signal[]) =>
    (["decLo", "decHi"] as const).map((band) => {
      const label = `${name}_${band === "decLo" ? "low" : "high"}`;
      m.section(`Filter ${label}: its tables, and an accumulator that starts at the half that rounds.`);
      const taps = [0, 1]
        .slice(0, levels)
        .map((level) => banks[dualTreeBank(tree, level, axis)][band].map((tap) => tap * 2 ** tapBits));
      return serial.filter(label, taps, isFirstLevel, plane, tapBits - (axis === 0 ? missingBits : 0));
    });
  const filters = (label: string, copies: number): Block => ({
    ...{ label, copies, role: "arithmetic", loops: true },
    detail: `${counted(serial.bits, "bit plane")}, an accumulator`,
    fedBy: {
      label: "Tables",
      detail: `${counted(tableWords(tables), "word")}${levels > 1 ? ", twice" : ""}`,
      role: "storage",
    },
  });

  const isImage = size.length === 2;
  serial.run(step, isImage ? m.constant(1n) : m.and(feed.completesAt(1), m.not(feed.oddAt(1))));
  // With one level, every tree reads the same samples, and two trees of an image have the same rows.
  const planes: Signal[][] = [];
  const firsts: Signal[][] = [];
  for (const [tree, window] of windows.entries()) {
    m.section(`Tree ${names[tree]}: each word of its window turns past its lowest bit.`);
    const name = `${isImage ? "row_" : ""}${names[tree]}`;
    const load = () =>
      isImage
        ? window.toReversed().map((x, k) => serial.word(`${name}_x${k}`, x))
        : serial.line(`${name}_x`, window[0], TAPS);
    planes.push(levels === 1 && tree > 0 ? planes[0] : lowest(load()));
    firsts.push(levels === 1 && tree > 1 ? firsts[tree - 2] : pair(name, tree, 0, planes[tree]));
  }
  const window: Block = { label: "Window", detail: `${TAPS} samples`, role: "storage", copies: new Set(planes).size };
  const firstFilters = filters(isImage ? "Row filter" : "Filter", 2 * new Set(firsts).size);
  const byBand = (pairs: readonly Signal[][]) => [0, 1].flatMap((band) => pairs.map((bands) => bands[band]));
  if (!isImage) return { words: byBand(firsts), stages: 2, clocks: serial.clocks, diagram: [window, firstFilters] };

  const columns = new Map<readonly Signal[], Signal[]>();
  const seconds = firsts.map((halves, tree) => {
    const name = `column_${names[tree]}`;
    m.section(`Tree ${names[tree]}: the columns of its rows' low band and, a step later, of their high band.`);
    const byTurns = () => {
      const [low, high] = halves.map((x, late) =>
        lowest(serial.line(`${name}_${"lh"[late]}`, x, TAPS + late).slice(late)),
      );
      return low.map((bit, k) => m.named(`${name}_bit${k}`, m.mux(feed.oddAt(3), high[k], bit)));
    };
    const plane = columns.get(halves) ?? byTurns();
    columns.set(halves, plane);
    return pair(name, tree, 1, plane);
  });
  const lines: Block = { label: "Delay line", detail: `${TAPS} rows`, role: "storage", copies: 2 * columns.size };
  const diagram = [window, firstFilters, lines, filters("Column filter", 2 * seconds.length)];
  return { words: byBand(seconds), stages: 3, clocks: serial.clocks, diagram };
}

export function dualTreeCore(request: DwtRequest<Taps>, settings: DualTreeSettings): Core {
  const { size, levels, samples } = request;
  const span = sampleSpan(request);
  const ranges = stripRanges([dualTrees(request, dualTreeBanks(settings.tapBits))], span);
  const windowed = union(
    levels > 1 ? integersOf(span) : inputRange(samples),
    ...ranges.approximations.slice(0, -1),
    ...(size.length === 2 ? [ranges.halves] : []),
  );
  return stripCore(request, {
    ...{ shape: dualTreeStrips(size.length), ranges, modeBits: 0 },
    datapath(m, reset) {
      const serial = new SerialStep(m, reset, Math.max(2, signedWidth(windowed)), settings.tables);
      return { done: serial.done, filter: (feed) => filter(m, serial, request, settings, feed) };
    },
  });
}
