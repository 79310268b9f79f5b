import { cosPi } from "../../plain-math.ts";
import { dot } from "../../vectors.ts";
import { factorOf } from "../linear-phase.ts";

/** One term of the sum of squares: `scale * amplitude(frequency) - wanted`. */
export interface Equation {
  readonly frequency: number;
  readonly scale: number;
  readonly wanted: number;
}

export interface Fit {
  /** Fewer than were asked for, where more would only have fitted rounding errors. */
  readonly taps: Float64Array;
  readonly residuals: Float64Array;
}

/** An error this small beside the taps' own size is mostly rounding. */
const NOISE = 1e-13;

/** A filter, known both by its taps and by its scaled amplitude in each equation. */
interface Basis {
  readonly taps: Float64Array;
  readonly values: Float64Array;
}

/** The shortest filter of a type, whose amplitude is the type's factor. */
function factorTaps(antisymmetric: boolean, length: number): number[] {
  if (length % 2 === 0) return [0.5, antisymmetric ? -0.5 : 0.5];
  return antisymmetric ? [0.5, 0, -0.5] : [1];
}

/** Scales it to a norm of 1, and gives the norm that it had. */
function normalise({ taps, values }: Basis): number {
  const norm = Math.sqrt(dot(values, values));
  for (let k = 0; k < values.length; k++) values[k] /= norm;
  for (let n = 0; n < taps.length; n++) taps[n] /= norm;
  return norm;
}

/** Overwrites `older` with the next orthogonal filter, two taps longer than `latest`, by the three-term recurrence. */
function advance(older: Basis, latest: Basis, link: number, abscissas: Float64Array): void {
  const { values, taps } = older;
  for (let k = 0; k < values.length; k++) values[k] = abscissas[k] * latest.values[k] - link * values[k];
  const overlap = dot(values, latest.values);
  for (let k = 0; k < values.length; k++) values[k] -= overlap * latest.values[k];
  // Times cos 2 pi f, a filter's taps become the means of their neighbours.
  for (let n = 1; n < taps.length - 1; n++) {
    taps[n] = (latest.taps[n - 1] + latest.taps[n + 1]) / 2 - link * taps[n] - overlap * latest.taps[n];
  }
}

/**
 * The linear-phase taps with the least sum of squares, as a series of orthogonal polynomials (Forsythe, 1957). Unlike
 * the normal equations this does not square the condition number, and it takes length squared steps, not cubed.
 */
export function fitTaps(equations: readonly Equation[], length: number, antisymmetric: boolean): Fit {
  const abscissas = Float64Array.from(equations, ({ frequency }) => cosPi(2 * frequency));
  const residuals = Float64Array.from(equations, ({ wanted }) => wanted);
  const factor = factorOf(antisymmetric, length);
  const seed = factorTaps(antisymmetric, length);
  // Arrays of taps have a spare zero at each end.
  const blank = (): Float64Array => new Float64Array(length + 2);
  let older: Basis = { taps: blank(), values: new Float64Array(equations.length) };
  let latest: Basis = {
    taps: blank(),
    values: Float64Array.from(equations, ({ frequency, scale }) => scale * factor(frequency)),
  };
  latest.taps.set(seed, 1 + (length - seed.length) / 2);
  const noise = NOISE * Math.sqrt(dot(latest.values, latest.values));

  const taps = blank();
  let used = seed.length;
  for (let link = normalise(latest); link > 0; used += 2) {
    const share = dot(residuals, latest.values);
    let size = 0;
    for (let k = 0; k < residuals.length; k++) residuals[k] -= share * latest.values[k];
    for (let n = 0; n < taps.length; n++) {
      taps[n] += share * latest.taps[n];
      size += Math.abs(taps[n]);
    }
    if (used === length || Math.sqrt(dot(residuals, residuals)) <= noise * size) break;
    advance(older, latest, link, abscissas);
    [older, latest] = [latest, older];
    link = normalise(latest);
  }
  const spare = 1 + (length - used) / 2;
  return { taps: taps.slice(spare, spare + used), residuals };
}
