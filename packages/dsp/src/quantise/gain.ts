/** The least and the most gain allowed. */
export interface GainRange {
  readonly from: number;
  readonly to: number;
}

/** A free gain gives the smallest hardware; a power of two can be undone by dropping bits. */
export type GainRule = "free" | "power-of-two" | GainRange;

export function powerOfTwoBelow(limit: number): number {
  let power = 1;
  while (power > limit) power /= 2;
  while (power * 2 <= limit) power *= 2;
  return power;
}

export function clampGain(gain: number, { from, to }: GainRange): number {
  return Math.min(Math.max(gain, from), to);
}

/** The gain nearest to `gain` that the rule allows. */
export function nearestGain(gain: number, rule: GainRule): number {
  if (rule === "free") return gain;
  return rule === "power-of-two" ? powerOfTwoBelow(gain * Math.SQRT2) : clampGain(gain, rule);
}

/** What the rule allows within a factor of `spread` either side of the allowed gain nearest to `gain`. */
export function gainsNear(gain: number, spread: number, rule: GainRule): GainRange {
  const centre = nearestGain(gain, rule);
  if (rule === "power-of-two") return { from: centre, to: centre };
  return { from: nearestGain(centre / spread, rule), to: nearestGain(centre * spread, rule) };
}

/** The gain at which an integer is exactly the centre tap of a Nyquist filter, whose `share` is 1 / L. */
export function gainOfCentre(centre: number, share: number): number {
  const bands = Math.round(1 / share);
  return Math.abs(bands * share - 1) < 1e-12 ? centre * bands : centre / share;
}
