import { cosPi, sinPi } from "../plain-math.ts";
import { type Precise, precise, times, toNumber } from "./precise.ts";

export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const plus = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const minus = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const product = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const modulus = ({ re, im }: Complex): number => Math.sqrt(re * re + im * im);
/** The point of the unit circle at so many half turns. */
export const phasor = (halfTurns: number): Complex => complex(cosPi(halfTurns), sinPi(halfTurns));

export function quotient(a: Complex, b: Complex): Complex {
  const norm = b.re * b.re + b.im * b.im;
  return product(a, complex(b.re / norm, -b.im / norm));
}

export function squareRoot(z: Complex): Complex {
  const larger = Math.sqrt((modulus(z) + Math.abs(z.re)) / 2);
  const smaller = larger === 0 ? 0 : z.im / (2 * larger);
  return z.re >= 0 ? complex(larger, smaller) : complex(Math.abs(smaller), z.im < 0 ? -larger : larger);
}

/** p(z) / p'(z), with the cancellation near a root done in long words. */
function newtonStep(ascending: readonly Precise[], z: Complex): Complex {
  const [x, y] = [precise(z.re), precise(z.im)];
  let [re, im, slopeRe, slopeIm] = [0n, 0n, 0n, 0n];
  for (const coefficient of ascending.toReversed()) {
    [slopeRe, slopeIm] = [times(slopeRe, x) - times(slopeIm, y) + re, times(slopeRe, y) + times(slopeIm, x) + im];
    [re, im] = [times(re, x) - times(im, y) + coefficient, times(re, y) + times(im, x)];
  }
  return quotient(complex(toNumber(re), toNumber(im)), complex(toNumber(slopeRe), toNumber(slopeIm)));
}

const MOST_SWEEPS = 200;

/** Every root of a polynomial to a double's precision, by Aberth's iteration from a circle of this radius. */
export function preciseRoots(ascending: readonly Precise[], radius: number): Complex[] {
  const degree = ascending.length - 1;
  const roots = Array.from({ length: degree }, (_, k) => product(complex(radius), phasor((2 * k + 0.7) / degree)));
  const unsettled = new Set(roots.keys());
  for (let sweep = 0; sweep < MOST_SWEEPS && unsettled.size > 0; sweep++) {
    for (const k of unsettled) {
      const step = newtonStep(ascending, roots[k]);
      const repulsion = roots.reduce(
        (sum, other, j) => (j === k ? sum : plus(sum, quotient(step, minus(roots[k], other)))),
        complex(0),
      );
      const move = quotient(step, minus(complex(1), repulsion));
      if (Number.isFinite(modulus(move))) roots[k] = minus(roots[k], move);
      if (!(modulus(move) > 1e-14 * modulus(roots[k]))) unsettled.delete(k);
    }
  }
  return roots.map((root) => (Math.abs(root.im) < 1e-12 * Math.abs(root.re) ? complex(root.re) : root));
}
