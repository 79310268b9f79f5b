/**
 * Elementary functions built from +, -, * and /, which IEEE 754 fixes to the last bit. `Math.sin` and its kin differ
 * between JavaScript engines, and a design must come out the same on every one.
 */

/** ln 2 in two parts; the first has so few bits that its product with any exponent is exact. */
const LN2_HIGH = 2977044471 / 4294967296;
const LN2_LOW = 1.9082149292705877e-10;

function factorial(n: number): number {
  return n < 2 ? 1 : n * factorial(n - 1);
}

function series(terms: number, coefficient: (k: number) => number): Float64Array {
  return Float64Array.from({ length: terms }, (_, k) => coefficient(k));
}

const SINE = series(9, (k) => 1 / factorial(2 * k + 1));
const COSINE = series(9, (k) => 1 / factorial(2 * k));
const EXPONENTIAL = series(15, (k) => 1 / factorial(k));
const ARTANH = series(12, (k) => 1 / (2 * k + 1));

function polynomial(coefficients: Float64Array, x: number): number {
  let sum = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) sum = sum * x + coefficients[k];
  return sum;
}

/** A series of nine terms, written out because every evaluation of a response passes through here. */
function nineTerms(c: Float64Array, x: number): number {
  const x2 = x * x;
  const tail = c[1] + c[2] * x + x2 * (c[3] + c[4] * x) + x2 * x2 * (c[5] + c[6] * x + x2 * (c[7] + c[8] * x));
  return c[0] + x * tail;
}

/** sin(pi x + quarterTurns pi / 2). Whole quarter turns come off x exactly, which leaves at most 45 degrees. */
function turnedSine(x: number, quarterTurns: number): number {
  const whole = Math.floor(2 * x + 0.5);
  const angle = Math.PI * (x - whole / 2);
  const quadrant = ((whole & 3) + quarterTurns) & 3;
  const value = quadrant & 1 ? nineTerms(COSINE, -angle * angle) : angle * nineTerms(SINE, -angle * angle);
  return quadrant & 2 ? 0 - value : value;
}

/** sin(pi x), exact at multiples of one half. */
export function sinPi(x: number): number {
  return turnedSine(x, 0);
}

/** cos(pi x), exact at multiples of one half. */
export function cosPi(x: number): number {
  return turnedSine(x, 1);
}

function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let rest = Math.abs(exponent), square = base; rest > 0; rest = Math.floor(rest / 2), square *= square) {
    if (rest % 2 === 1) result *= square;
  }
  return exponent < 0 ? 1 / result : result;
}

/** x 2^exponent, in two steps so that the power itself cannot overflow. */
function timesPowerOfTwo(x: number, exponent: number): number {
  const half = Math.trunc(exponent / 2);
  return x * wholePower(2, half) * wholePower(2, exponent - half);
}

export function exp(x: number): number {
  if (x > 710) return Infinity;
  if (x < -746) return 0;
  const octaves = Math.round(x / Math.LN2);
  return timesPowerOfTwo(polynomial(EXPONENTIAL, x - octaves * LN2_HIGH - octaves * LN2_LOW), octaves);
}

export function log(x: number): number {
  if (x === 0) return -Infinity;
  if (!(x > 0)) return Number.NaN;
  if (x === Infinity) return x;
  let mantissa = x;
  let octaves = 0;
  for (; mantissa > 65536; octaves += 16) mantissa /= 65536;
  for (; mantissa > Math.SQRT2; octaves++) mantissa /= 2;
  for (; mantissa < Math.SQRT1_2; octaves--) mantissa *= 2;
  const ratio = (mantissa - 1) / (mantissa + 1);
  return octaves * LN2_HIGH + (2 * ratio * polynomial(ARTANH, ratio * ratio) + octaves * LN2_LOW);
}

export function log10(x: number): number {
  return log(x) / Math.LN10;
}

/** Whole exponents go by multiplication, so powers of two and small powers of ten are exact. */
export function pow(base: number, exponent: number): number {
  if (!Number.isFinite(exponent) || base === 0) return exponent === 0 ? 1 : exp(exponent * log(base));
  const whole = Math.trunc(exponent);
  return wholePower(base, whole) * (whole === exponent ? 1 : exp((exponent - whole) * log(base)));
}
