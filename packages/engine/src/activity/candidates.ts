// The low-power options, each with the rule for when it applies (Mehendale and Sherlekar, 2001, chapter 8).
import { quietestOrder, quietestSigns } from "@tapsmith/cores";
import type { ScaledTaps } from "@tapsmith/dsp";
import type { FirFile } from "../kinds/fir/schema.ts";
import type { SolvedFir } from "../kinds/fir/solve.ts";
import { architectureOf } from "../kinds/fir/structure.ts";
import { withTaps } from "../kinds/fir/taps/edit.ts";
import { quieterTaps } from "../kinds/fir/taps/quiet.ts";

/** The searches take this much effort, whatever the design's own. */
const EFFORT = 0.5;
/** The signal's distribution is taken from so many samples, spread over it. */
const HISTOGRAM_SAMPLES = 2048;

export interface Candidate {
  readonly title: string;
  /** What it does, and what it costs. */
  readonly summary: string;
  /** The label of the bus that it is meant to quieten. */
  readonly bus: string;
  /** The changed design. There is none where the option does not apply, is on already, or finds nothing to change. */
  change(solved: SolvedFir, samples: readonly bigint[]): FirFile | undefined;
}

function withOptions({ file }: SolvedFir, options: NonNullable<FirFile["hardware"]>): FirFile {
  const kept = Object.entries({ ...file.hardware, ...options }).filter(([, value]) => value !== undefined);
  return { ...file, hardware: Object.fromEntries(kept) };
}

function withQuieterTaps(solved: SolvedFir, only?: "scaling"): FirFile | undefined {
  const { design, real, coefficients } = solved;
  if (coefficients.obstacle || !solved.meetsSpec) return undefined;
  let found: ScaledTaps = coefficients;
  for (const { best } of quieterTaps(design, real, coefficients, { effort: EFFORT, only }) ?? []) found = best;
  if (String(found.taps) === String(coefficients.taps)) return undefined;
  // With the search in the file, it runs again when the specification changes.
  const { search: _, ...settings } = solved.file.coefficients ?? {};
  const file: FirFile = only ? solved.file : { ...solved.file, coefficients: { ...settings, cost: "toggles" } };
  return withTaps(
    { ...solved, file, coefficients: { ...coefficients, gain: found.gain, taps: found.taps } },
    found.taps,
  );
}

function histogramOf(words: readonly bigint[]): Map<bigint, number> {
  const histogram = new Map<bigint, number>();
  const count = Math.min(words.length, HISTOGRAM_SAMPLES);
  for (let index = 0; index < count; index++) {
    const word = words[Math.floor((index * words.length) / count)];
    histogram.set(word, (histogram.get(word) ?? 0) + 1);
  }
  return histogram;
}

function isBitSerial({ design: { hardware } }: SolvedFir): boolean {
  return hardware.architecture === "distributed" && hardware.bitsPerClock === 1;
}

export const CANDIDATES = {
  scaling: {
    title: "Scale the taps",
    summary: "Rounds the taps at the gain, within 3 dB, at which they toggle least. The output's level moves with it.",
    bus: "Taps",
    change: (solved) => withQuieterTaps(solved, "scaling"),
  },
  search: {
    title: "Search for quieter taps",
    summary: "Scales the taps and moves them to values that toggle less. It spends margin, and still meets the bands.",
    bus: "Taps",
    change: (solved) => withQuieterTaps(solved),
  },
  negation: {
    title: "Negate taps",
    summary: "Stores a tap's opposite where that has fewer ones. It costs an adder for each multiplier.",
    bus: "Taps",
    change(solved) {
      const { architecture, negateTaps, reload } = solved.design.hardware;
      return architecture === "mac" && !negateTaps && !reload ? withOptions(solved, { negateTaps: true }) : undefined;
    },
  },
  ordering: {
    title: "Reorder taps",
    summary: "Takes next the tap that toggles least. It costs a table of sample addresses, which then toggle more.",
    bus: "Taps",
    change(solved) {
      const { architecture, timeShared, reorderTaps } = solved.design.hardware;
      const sharesMultipliers = architecture === "mac" || (architecture === "residue" && timeShared);
      return sharesMultipliers && !reorderTaps ? withOptions(solved, { reorderTaps: true }) : undefined;
    },
  },
  negabinary: {
    title: "Nega-binary coding",
    summary:
      "Recodes samples with the signs that suit this stimulus. It costs a clock and a flip-flop for each sample.",
    bus: "Delay line",
    change(solved, samples) {
      const { hardware, input } = solved.design;
      if (!isBitSerial(solved) || hardware.shiftless) return undefined;
      const negabinary = quietestSigns(histogramOf(samples), input);
      return negabinary === hardware.negabinary ? undefined : withOptions(solved, { negabinary });
    },
  },
  gray: {
    title: "Gray sequencing",
    summary: "Samples stand still while a Gray counter picks their bits. It costs a multiplexer for each operand.",
    bus: "Delay line",
    change(solved) {
      const { shiftless, bitOrder } = solved.design.hardware;
      if (!isBitSerial(solved) || (shiftless && !bitOrder)) return undefined;
      return withOptions(solved, { shiftless: true, bitOrder: undefined, negabinary: undefined });
    },
  },
  "bit-order": {
    title: "Take the bits in a quieter order",
    summary: "Gray sequencing in the order that suits this stimulus. It costs a barrel shifter too.",
    bus: "Table addresses",
    change(solved, samples) {
      const { task, design } = solved;
      if (!isBitSerial(solved) || design.hardware.negabinary) return undefined;
      const bits = architectureOf(design.hardware).clocksPerSample?.(task, design.hardware) ?? 1;
      // The operands of a folded filter are sums of samples that lie half its length apart, on average.
      const partner = (n: number) => (bits > task.input.bits ? (samples[n - (task.taps.length >> 1)] ?? 0n) : 0n);
      const bitOrder = quietestOrder(histogramOf(samples.map((sample, n) => sample + partner(n))), bits);
      const isNew = String(bitOrder) !== String(design.hardware.bitOrder ?? [...bitOrder.keys()]);
      return isNew ? withOptions(solved, { shiftless: true, bitOrder }) : undefined;
    },
  },
} satisfies Record<string, Candidate>;
