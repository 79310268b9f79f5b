import type { Hardware } from "../kinds/hardware.ts";
import { type SampleSource, storedSource } from "../simulation/source.ts";
import { stimulusSource } from "../simulation/stimuli.ts";

/** Nets times clocks. Watching every net takes about a fifth of a second for so many. */
const MOST_WATCHED = 2 ** 23;
const MOST_CLOCKS = 2 ** 16;
const NOISE_SAMPLES = 1024;

/**
 * The start of a stimulus, cut where a core would be slow to watch, but never before its history has twice filled
 * or its first frame has ended.
 * @param source left out, seeded white noise at full scale
 */
export function excerptOf(hardware: Hardware, source?: SampleSource): SampleSource {
  const { netlist, input, clocksPerInput } = hardware.core;
  const { settling, channels = 1, frameLength = input.lanes * channels } = hardware.behaviour;
  const whole = source ?? stimulusSource(hardware, "noise", { length: 2 * settling + NOISE_SAMPLES, levelDb: 0 });
  const clocks = Math.min(MOST_CLOCKS, MOST_WATCHED / netlist.nets.length);
  const least = hardware.behaviour.frameLength ?? 2 * settling * channels;
  const most = Math.max(least, (clocks * input.lanes) / clocksPerInput);
  const [first] = whole.pieces(frameLength * Math.ceil(most / frameLength));
  return storedSource(first);
}
