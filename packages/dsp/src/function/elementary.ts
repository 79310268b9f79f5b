// What a formula may call, in plain arithmetic so that a table is the same on every machine.
import { cosPi, exp, log, log10, pow, sinPi } from "../plain-math.ts";

const sin = (x: number) => sinPi(x / Math.PI);
const cos = (x: number) => cosPi(x / Math.PI);

function atan(x: number): number {
  if (Math.abs(x) > 1) return (Math.sign(x) * Math.PI) / 2 - atan(1 / x);
  if (Math.abs(x) > 0.1) return 2 * atan(x / (1 + Math.sqrt(1 + x * x)));
  let sum = 0;
  for (let odd = 17; odd > 0; odd -= 2) sum = 1 / odd - x * x * sum;
  return x * sum;
}

const asin = (x: number) => atan(x / Math.sqrt((1 - x) * (1 + x)));

/** A function's length is the number of its arguments. */
export const FUNCTIONS: Readonly<Record<string, (...values: number[]) => number>> = {
  sqrt: (x) => Math.sqrt(x),
  cbrt: (x) => Math.sign(x) * pow(Math.abs(x), 1 / 3),
  exp,
  exp2: (x) => pow(2, x),
  pow,
  ln: log,
  log,
  log2: (x) => log(x) / Math.LN2,
  log10,
  sin,
  cos,
  tan: (x) => sin(x) / cos(x),
  asin,
  acos: (x) => Math.PI / 2 - asin(x),
  atan,
  sinh: (x) => (exp(x) - exp(-x)) / 2,
  cosh: (x) => (exp(x) + exp(-x)) / 2,
  tanh: (x) => 1 - 2 / (exp(2 * x) + 1),
  abs: (x) => Math.abs(x),
  sign: (x) => Math.sign(x),
  floor: (x) => Math.floor(x),
  ceil: (x) => Math.ceil(x),
  round: (x) => Math.sign(x) * Math.round(Math.abs(x)),
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
};

export const CONSTANTS: Readonly<Record<string, number>> = { pi: Math.PI, π: Math.PI, e: Math.E };
