// Switching activity of a whole core: the bits of its nets that change from clock to clock. It is a count, not a power.
import type { Hardware } from "../kinds/hardware.ts";
import { finished } from "../simulation/jobs.ts";
import type { SampleSource } from "../simulation/source.ts";
import { stimulusSource } from "../simulation/stimuli.ts";
import { watch } from "./watch.ts";

/** For each channel. It brings the figure within a few per cent of a long run's. */
const NOISE_SAMPLES = 256;

const togglesOfRun = (hardware: Hardware, source: SampleSource) => finished(watch(hardware, source)).toggles;

/**
 * Bit toggles of all nets for each input sample: on these samples from reset, or else on seeded white noise once the
 * history has filled. Glitches, the clock, and the insides of multipliers and memories are not counted.
 */
export function togglesPerSample(hardware: Hardware, source?: SampleSource): number {
  if (source) return togglesOfRun(hardware, source) / source.length;
  const { settling, frameLength = hardware.core.input.lanes } = hardware.behaviour;
  const whole = (samples: number) => frameLength * Math.ceil(samples / frameLength);
  // The two runs start and end alike, so their difference is the steady state.
  const [short, long] = [whole(settling), whole(settling) + whole(NOISE_SAMPLES)].map((length) =>
    stimulusSource(hardware, "noise", { length, levelDb: 0 }),
  );
  return (togglesOfRun(hardware, long) - togglesOfRun(hardware, short)) / (long.length - short.length);
}
