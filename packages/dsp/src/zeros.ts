// For plots only: nothing here decides a result, so it may use Math.
import type { ComplexArray } from "./fft.ts";

const MAX_SWEEPS = 200;

/** Divides out the zeros at 1 and -1 that integer taps have exactly: iteration would scatter a multiple one. */
function withoutExactZeros(taps: readonly number[]): { rest: number[]; exact: number[] } {
  const exact: number[] = [];
  let rest = [...taps];
  for (const root of [1, -1]) {
    while (rest.length > 1) {
      let carried = 0;
      const quotient = rest.map((tap) => {
        carried = tap + root * carried;
        return carried;
      });
      if (carried !== 0 || !quotient.every(Number.isSafeInteger)) break;
      rest = quotient.slice(0, -1);
      exact.push(root);
    }
  }
  return { rest, exact };
}

/** Starting points on the circles that the upper hull of the coefficients' logarithms suggests (Bini, 1996). */
function startingPoints(taps: readonly number[]): ComplexArray {
  const heights = taps.map((tap) => Math.log(Math.abs(tap)));
  const slope = (from: number, to: number): number => (heights[to] - heights[from]) / (to - from);
  const hull: number[] = [];
  taps.forEach((tap, n) => {
    if (tap === 0) return;
    while (hull.length > 1 && slope(hull[hull.length - 2], n) >= slope(hull[hull.length - 2], hull[hull.length - 1])) {
      hull.pop();
    }
    hull.push(n);
  });
  const radii = hull.slice(1).flatMap((to, k) => new Array<number>(to - hull[k]).fill(Math.exp(slope(hull[k], to))));
  // The golden angle spreads every run of points evenly, and puts none on the real axis.
  const angle = (k: number): number => (k + 0.3) * Math.PI * (3 - Math.sqrt(5));
  return {
    real: Float64Array.from(radii, (radius, k) => radius * Math.cos(angle(k))),
    imaginary: Float64Array.from(radii, (radius, k) => radius * Math.sin(angle(k))),
  };
}

/** p' / p for |z| <= 1 and the highest power first; undefined where p is 0 as far as rounding can tell. */
function slopeOverValue(coefficients: Float64Array, x: number, y: number): [number, number] | undefined {
  const radius = Math.hypot(x, y);
  let [re, im, slopeRe, slopeIm, noise] = [0, 0, 0, 0, 0];
  for (let n = 0; n < coefficients.length; n++) {
    const turnedSlope = slopeRe * x - slopeIm * y + re;
    slopeIm = slopeRe * y + slopeIm * x + im;
    slopeRe = turnedSlope;
    const turned = re * x - im * y + coefficients[n];
    im = re * y + im * x;
    re = turned;
    noise = noise * radius + Math.abs(re) + Math.abs(im);
  }
  const size = Math.hypot(re, im);
  if (size <= 4 * Number.EPSILON * noise) return undefined;
  [re, im] = [re / size, im / size];
  return [(slopeRe * re + slopeIm * im) / size, (slopeIm * re - slopeRe * im) / size];
}

/** The same for any z. Outside the unit circle powers would overflow, so the reversed polynomial is read at 1 / z. */
function logSlopeOf(taps: readonly number[]): (x: number, y: number) => [number, number] | undefined {
  const forward = Float64Array.from(taps);
  const reversed = forward.toReversed();
  return (x, y) => {
    const power = x * x + y * y;
    if (power <= 1) return slopeOverValue(forward, x, y);
    const [u, v] = [x / power, -y / power];
    const inner = slopeOverValue(reversed, u, v);
    if (!inner) return undefined;
    const [re, im] = [taps.length - 1 - (u * inner[0] - v * inner[1]), -(u * inner[1] + v * inner[0])];
    return [u * re - v * im, u * im + v * re];
  };
}

/** The Aberth-Ehrlich iteration: Newton's method for all the zeros at once, each repelled by the others. */
function aberth(taps: readonly number[]): ComplexArray {
  const { real, imaginary } = startingPoints(taps);
  const logSlope = logSlopeOf(taps);
  const step = (k: number): boolean => {
    const [x, y] = [real[k], imaginary[k]];
    const pull = logSlope(x, y);
    if (!pull) return false;
    let [re, im] = pull;
    for (let other = 0; other < real.length; other++) {
      if (other === k) continue;
      const dx = x - real[other];
      const dy = y - imaginary[other];
      const nearness = 1 / (dx * dx + dy * dy);
      re -= dx * nearness;
      im += dy * nearness;
    }
    const power = re * re + im * im;
    if (!(power > 0 && power < Infinity)) return false;
    real[k] -= re / power;
    imaginary[k] += im / power;
    return power * (x * x + y * y) < 1e30;
  };
  let moving = Array.from(real.keys());
  for (let sweep = 0; sweep < MAX_SWEEPS && moving.length > 0; sweep++) moving = moving.filter(step);
  return { real, imaginary };
}

/** The zeros of the sum of h[n] z^-n, other than at 0 and infinity. It takes length squared steps. */
export function zerosOf(taps: readonly number[]): ComplexArray {
  const negligible = 1e-100 * Math.max(...taps.map(Math.abs));
  const counts = (tap: number): boolean => Math.abs(tap) > negligible;
  const { rest, exact } = withoutExactZeros(taps.slice(taps.findIndex(counts), taps.findLastIndex(counts) + 1));
  const { real, imaginary } = aberth(rest);
  return {
    real: Float64Array.from([...exact, ...real]),
    imaginary: Float64Array.from([...exact.map(() => 0), ...imaginary]),
  };
}
