// The bit-parallel datapath of Chakraborty and Banerjee (2019). It knows nothing of frames, levels or handshakes.
import { type Builder, type Clocking, formatOf, type Scaled, type Signal, union } from "@tapsmith/rtl";
import { addScaled } from "../../parts/scaled-sum.ts";

export const WINDOW = 9;

/** From the centre outwards: five low-pass taps and four high-pass ones. */
export interface CentredTaps {
  readonly low: readonly number[];
  readonly high: readonly number[];
}

export interface Pipeline {
  readonly m: Builder;
  readonly clocking: Clocking;
}

export interface FilterRequest {
  /** From `preAdded`. The filters may share them, or be centred on different samples. */
  readonly sums: { readonly low: readonly Signal[]; readonly high: readonly Signal[] };
  /** Beside the sums. */
  readonly mode: Signal;
  /** Mode 1 has only the first three low-pass taps and the first two high-pass ones. */
  readonly modes: readonly CentredTaps[];
}

export interface Filtered {
  /** The exact dot products, from registers. */
  readonly low: Signal;
  readonly high: Signal;
  /** The ranks of registers after the sums. */
  readonly stages: number;
  readonly planes: number;
}

/** A multiplexer that the bits of some neighbouring sums steer, the first lowest. */
interface Table {
  readonly firstSum: number;
  readonly words: readonly Signal[];
}

/** The last nine samples, the newest first. */
export function slidingWindow({ m, clocking }: Pipeline, name: string, x: Signal): Signal[] {
  const window: Signal[] = [];
  while (window.length < WINDOW) window.push(m.delay(`${name}${window.length}_q`, window.at(-1) ?? x, clocking));
  return window;
}

/** One rank later: the centre of a window of odd length, and then the sum of each pair around it. */
export function preAdded({ m, clocking }: Pipeline, name: string, window: readonly Signal[]): Signal[] {
  const centre = window.length >> 1;
  return Array.from({ length: centre + 1 }, (_, k) =>
    m.delay(`${name}${k}_q`, k === 0 ? window[centre] : m.add(window[centre - k], window[centre + k]), clocking),
  );
}

/** The 24 one-word ROMs in the paper's order, and the words that the mode picks from them for all planes. */
function tablesOf(m: Builder, name: string, { mode, modes }: FilterRequest): Record<keyof CentredTaps, Table[]> {
  let count = 0;
  const roms = (...words: number[]) => words.map((word) => m.named(`${name}_rom${count++}`, m.constant(BigInt(word))));
  const pair = (taps: readonly number[], k: number) => [taps[k], taps[k + 1], taps[k] + taps[k + 1]];
  const innerHigh = modes.map(({ high }) => roms(0, ...pair(high, 0)));
  const outerHigh = roms(0, ...pair(modes[0].high, 2));
  const innerLow = modes.map(({ low }) => roms(low[0], ...pair(low, 1)));
  const outerLow = roms(0, ...pair(modes[0].low, 3));

  const switched = (label: string, [first, second]: readonly (readonly Signal[])[]) =>
    first.map((word, k) => m.named(`${name}_${label}_word${k}`, m.mux(mode, second[k], word)));
  const inMode0 = (label: string, words: readonly Signal[]) => switched(label, [words, words.map(() => words[0])]);
  const [zero] = outerLow;
  const [centre, ...beside] = switched("l012", innerLow);
  return {
    low: [
      { firstSum: 0, words: [zero, centre] },
      { firstSum: 1, words: [zero, ...beside] },
      { firstSum: 3, words: inMode0("l34", outerLow) },
    ],
    high: [
      { firstSum: 0, words: switched("h01", innerHigh) },
      { firstSum: 2, words: inMode0("h23", outerHigh) },
    ],
  };
}

function picked(m: Builder, words: readonly Signal[], [bit, ...higher]: readonly Signal[]): Signal {
  if (words.length === 1) return words[0];
  const halved = Array.from({ length: words.length / 2 }, (_, k) => m.mux(bit, words[2 * k + 1], words[2 * k]));
  return picked(m, halved, higher);
}

/** The sum of the taps whose bits are set, in two ranks with no more than one adder in each. */
function planeSum({ m, clocking }: Pipeline, name: string, tables: readonly Table[], bits: readonly Signal[]): Signal {
  const picks = tables.map(({ firstSum, words }, k) =>
    m.named(`${name}_pick${k}`, picked(m, words, bits.slice(firstSum))),
  );
  const inner = m.delay(`${name}_inner_q`, m.add(...picks.slice(0, -1)), clocking);
  const outer = m.delay(`${name}_outer_q`, picks[picks.length - 1], clocking);
  return m.delay(`${name}_q`, m.add(inner, outer), clocking);
}

/** Adds neighbours rank by rank. Those of rank k lie 2^(k-1) bits apart, and no bit is dropped. */
function planeTree({ m, clocking }: Pipeline, name: string, planes: readonly Scaled[]): { sum: Signal; ranks: number } {
  let [sums, ranks] = [planes, 0];
  while (sums.length > 1) {
    ranks++;
    const before = sums;
    sums = Array.from({ length: Math.ceil(before.length / 2) }, (_, k) => {
      const sum = addScaled(m, before.slice(2 * k, 2 * k + 2));
      return { ...sum, signal: m.delay(`${name}_tree${ranks}_${k}_q`, sum.signal, clocking) };
    });
  }
  return { sum: sums[0].signal, ranks };
}

/** Both filters on every step, with no multiplier: each bit plane of the sums picks from the same few constants. */
export function distributedFilters(pipeline: Pipeline, name: string, request: FilterRequest): Filtered {
  const { m } = pipeline;
  const { sums } = request;
  const { width, signed } = formatOf(union(...[...sums.low, ...sums.high].map(({ range }) => range)));
  m.section("Constants: the sums of each pair of taps, for both modes. All bit planes share them.");
  const tables = tablesOf(m, name, request);
  const [low, high] = (["low", "high"] as const).map((band) => {
    m.section(`The ${band}-pass filter: a sum of taps for each bit plane, and a tree that weighs the planes.`);
    const planes = Array.from({ length: width }, (_, shift): Scaled => {
      const bits = sums[band].map((sum) => m.bit(sum, shift));
      const signal = planeSum(pipeline, `${name}_${band}${shift}`, tables[band], bits);
      return { signal, shift, sign: signed && shift === width - 1 ? -1 : 1 };
    });
    return planeTree(pipeline, `${name}_${band}`, planes);
  });
  return { low: low.sum, high: high.sum, stages: 2 + low.ranks, planes: width };
}
