/** The definitions, evaluated on a dense grid with `Math`, and sharing no code with the package. */
import { type Finding, type Mask, type Mend, SpecError } from "../src/index.ts";

export function response(taps: readonly number[], f: number) {
  const centre = (taps.length - 1) / 2;
  let cos = 0;
  let sin = 0;
  for (let n = 0; n < taps.length; n++) {
    cos += taps[n] * Math.cos(2 * Math.PI * f * (centre - n));
    sin += taps[n] * Math.sin(2 * Math.PI * f * (centre - n));
  }
  return { cos, sin, magnitude: Math.hypot(cos, sin) };
}

function bandErrors(mask: Mask, taps: readonly number[], density: number, reached: (f: number) => number) {
  return mask.bands.map(({ from, to, gain, gainTo = gain }) => {
    const steps = Math.ceil(density * (((to - from) / mask.sampleRate) * taps.length + 8));
    return Array.from({ length: steps + 1 }, (_, k) => {
      const along = (1 - Math.cos((Math.PI * k) / steps)) / 2;
      const f = Math.max((from + along * (to - from)) / mask.sampleRate, 1e-12);
      const unit = mask.type === "differentiator" && gain !== 0 ? f : 1;
      return reached(f) / unit - (gain + along * (gainTo - gain));
    });
  });
}

const largest = (errors: number[]) => errors.reduce((most, error) => Math.max(most, Math.abs(error)), 0);

/** Each band's largest error in magnitude. */
export function deviations(mask: Mask, taps: readonly number[], gain = 1, density = 60) {
  return bandErrors(mask, taps, density, (f) => response(taps, f).magnitude / gain).map(largest);
}

export function meets(mask: Mask, taps: readonly number[], gain = 1) {
  return deviations(mask, taps, gain).every((reached, k) => reached <= (mask.bands[k].deviation ?? Infinity));
}

function weightedErrors(mask: Mask, taps: readonly number[], density: number) {
  const amplitude = (f: number) => {
    const { cos, sin } = response(taps, f);
    return { multiband: cos, hilbert: -sin, differentiator: sin }[mask.type];
  };
  return bandErrors(mask, taps, density, amplitude).flatMap((errors, k) => {
    const { weight, deviation = 1 } = mask.bands[k];
    return errors.map((error) => error * (weight ?? 1 / deviation));
  });
}

export function peakError(mask: Mask, taps: readonly number[], density = 60) {
  return largest(weightedErrors(mask, taps, density));
}

/** How many times in a row the weighted error comes within 1 % of its peak with alternating sign. */
export function alternations(mask: Mask, taps: readonly number[]) {
  const errors = weightedErrors(mask, taps, 60);
  const peak = largest(errors);
  const signs = errors.filter((error) => Math.abs(error) > 0.99 * peak).map(Math.sign);
  return signs.filter((sign, k) => sign !== signs[k - 1]).length;
}

export function peakGain(taps: readonly number[]) {
  const steps = 16 * taps.length;
  return largest(Array.from({ length: steps + 1 }, (_, k) => response(taps, k / steps / 2).magnitude));
}

export function refusal(action: () => unknown): Finding {
  try {
    action();
  } catch (error) {
    if (error instanceof SpecError) return error.finding;
    throw error;
  }
  throw new Error("Nothing was refused");
}

export function mended<T>(spec: T, { path, value }: Mend): T {
  const copy = JSON.parse(JSON.stringify(spec));
  path.slice(0, -1).reduce((parent, key) => parent[key], copy)[path[path.length - 1]] = value;
  return copy;
}
