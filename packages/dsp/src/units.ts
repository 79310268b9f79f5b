import { log10, pow } from "./plain-math.ts";

export function toDb(ratio: number): number {
  return 20 * log10(ratio);
}

/** The deviation d for which gain + d stands `rippleDb` above gain - d. */
export function rippleDbToDeviation(rippleDb: number, gain: number): number {
  const troughOverCrest = pow(10, -rippleDb / 20);
  return (Math.abs(gain) * (1 - troughOverCrest)) / (1 + troughOverCrest);
}

/** Peak to peak; infinite once the deviation reaches the gain. */
export function deviationToRippleDb(deviation: number, gain: number): number {
  const level = Math.abs(gain);
  return deviation < level ? toDb((level + deviation) / (level - deviation)) : Infinity;
}

/** Attenuation counts down from a gain of 1. */
export function attenuationDbToDeviation(attenuationDb: number): number {
  return pow(10, -attenuationDb / 20);
}

export function deviationToAttenuationDb(deviation: number): number {
  return 0 - toDb(deviation);
}
