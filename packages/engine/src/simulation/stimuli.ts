import { pow, sinPi } from "@tapsmith/dsp";
import { Random } from "@tapsmith/rtl";
import type { Hardware } from "../kinds/hardware.ts";
import type { Behaviour } from "./behaviour.ts";
import { inEveryChannel, inputScale, roundedSource, type SampleSource, storedSource } from "./source.ts";

export const MAX_STIMULUS_SAMPLES = 2 ** 24;

export interface StimulusSettings {
  readonly length: number;
  /** The peak, against the input's full scale. */
  readonly levelDb: number;
  /** In cycles per sample: each of the tones, or the two ends of a chirp. */
  readonly frequencies: readonly number[];
}

interface Stimulus {
  readonly label: string;
  readonly summary: string;
  /** The settings that it has, as they are unless they are changed. */
  usual(behaviour: Behaviour): Partial<StimulusSettings>;
  source(hardware: Hardware, settings: StimulusSettings): SampleSource;
}

const amplitude = (levelDb: number) => pow(10, levelDb / 20);
const transient = ({ settling }: Behaviour) => ({ length: Math.max(32, settling + (settling >> 2)), levelDb: 0 });
/** An image is long enough by itself. */
const steady = ({ settling, image }: Behaviour, least: number) => ({
  length: Math.max(least, (image ? 1 : 8) * settling),
  levelDb: -1,
});

/** From zero, which is the history after reset, up towards the greatest input. A signed bit can only go down. */
function pulse(width: number): Stimulus["source"] {
  return ({ core: { input } }, { length, levelDb }) => {
    const { centre, fullScale } = inputScale(input);
    const height = input.signed && input.bits === 1 ? -1 : Math.max(1, (centre + fullScale) * amplitude(levelDb));
    return roundedSource(length, input, () => (n) => (n < width ? height : 0));
  };
}

/** Swings about the middle of the input's range, as a shape does from -1 to 1. */
function wave(start: (settings: StimulusSettings) => (n: number) => number): Stimulus["source"] {
  return ({ core: { input } }, settings) => {
    const { centre, fullScale } = inputScale(input);
    const peak = fullScale * amplitude(settings.levelDb);
    return roundedSource(settings.length, input, () => {
      const shape = start(settings);
      return (n) => centre + peak * shape(n);
    });
  };
}

const TABLE = {
  impulse: {
    label: "Impulse",
    summary: "One sample and then zeros: a filter answers with its taps.",
    usual: transient,
    source: pulse(1),
  },
  step: {
    label: "Step",
    summary: "A jump from zero, which shows overshoot and the gain at DC.",
    usual: transient,
    source: pulse(Infinity),
  },
  ramp: {
    label: "Ramp",
    summary: "A straight rise: a function answers with its own curve.",
    usual: (behaviour) => ({ length: behaviour.rampLength ?? steady(behaviour, 1024).length, levelDb: 0 }),
    source: wave(
      ({ length }) =>
        (n) =>
          (2 * n) / length - 1,
    ),
  },
  tones: {
    label: "Tones",
    summary: "Sines of equal size, which together reach the level.",
    usual: (behaviour) => ({ ...steady(behaviour, 4096), frequencies: behaviour.tones }),
    source: wave(({ frequencies }) => (n) => {
      let sum = 0;
      for (const frequency of frequencies) sum += sinPi(2 * frequency * n);
      return sum / frequencies.length;
    }),
  },
  chirp: {
    label: "Chirp",
    summary: "An even sweep, which traces the response.",
    usual: (behaviour) => ({ ...steady(behaviour, 1024), frequencies: [0, 0.5] }),
    source: wave(
      ({ frequencies: [from, to], length }) =>
        (n) =>
          sinPi(n * (2 * from + ((to - from) * n) / length)),
    ),
  },
  noise: {
    label: "Noise",
    summary: "White noise, spread evenly up to the level, and the same on every run.",
    usual: (behaviour) => steady(behaviour, 32_768),
    source: wave(() => {
      const random = new Random(1);
      return () => 2 * (random.fraction() + random.fraction() / 2 ** 32) - 1;
    }),
  },
  worst: {
    label: "Worst case",
    summary: "The inputs that drive the output to its highest and its lowest value.",
    usual: () => ({}),
    source: ({ behaviour }) => storedSource(behaviour.worstCase()),
  },
} satisfies Record<string, Stimulus>;

export type StimulusId = keyof typeof TABLE;
export const STIMULI: Readonly<Record<StimulusId, Stimulus>> = TABLE;

export function stimulusSource(
  hardware: Hardware,
  id: StimulusId,
  given: Partial<StimulusSettings> = {},
): SampleSource {
  const usual = STIMULI[id].usual(hardware.behaviour);
  const source = STIMULI[id].source(hardware, {
    length: given.length ?? usual.length ?? 0,
    levelDb: given.levelDb ?? usual.levelDb ?? 0,
    frequencies: given.frequencies ?? usual.frequencies ?? [],
  });
  return inEveryChannel(source, hardware.behaviour.channels);
}
