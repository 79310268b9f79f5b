import { cosPi, log, pow } from "../../plain-math.ts";
import type { Curve } from "../../response.ts";
import { unitAt } from "../../target.ts";
import { errorOf, type Node, type Problem } from "./problem.ts";

/** An amplitude whose weighted error is +ripple, -ripple, +ripple... along the reference. */
export interface Fit {
  readonly ripple: number;
  readonly amplitude: Curve;
}

/**
 * The nodes on which the error is levelled, with the barycentric form of the polynomials through them (Berrut and
 * Trefethen, "Barycentric Lagrange interpolation", 2004).
 */
export class Reference {
  private readonly abscissas: number[] = [];
  /** How far the weighted error at each node falls when the polynomial rises by 1. */
  private readonly leverage: number[] = [];
  private readonly distances: Product[];
  private readonly weights: number[];

  constructor(
    private readonly problem: Problem,
    readonly nodes: readonly Node[],
  ) {
    for (const { frequency, target } of nodes) {
      this.abscissas.push(cosPi(2 * frequency));
      this.leverage.push(target.weight * unitAt(target, frequency) * problem.factor(frequency));
    }
    this.distances = nodes.map((_, k) => distanceProduct(this.abscissas, k));
    this.weights = barycentricWeights(this.distances);
  }

  /**
   * The logarithm of the determinant that the weighted powers of x and the weighted target make on the nodes. The
   * error is a sum of those functions, so the larger this is, the less the error can swing between the nodes.
   */
  logVolume(): number {
    const { distances, weights, leverage, nodes } = this;
    let shifts = -2 * (leastShifts(distances) + 1);
    let logs = 0;
    let product = 1;
    let leading = 0;
    for (let k = 0; k < nodes.length; k++) {
      product *= leverage[k] * Math.sqrt(distances[k].mantissa);
      // Logarithms are slow, so one is taken only when the product nears the end of a double's range.
      if (!(product < SHIFT && product > 1 / SHIFT)) {
        logs += log(product);
        product = 1;
      }
      shifts += distances[k].shifts;
      leading += (weights[k] * errorOf(nodes[k].target, nodes[k].frequency, 0)) / leverage[k];
    }
    return logs + log(product) + (shifts * LOG_SHIFT) / 2 + log(Math.abs(leading));
  }

  /**
   * The amplitude to add to `base` so that the error alternates evenly. Its ripple is a lower bound on the error of
   * every filter of this length (de la Vallée Poussin).
   */
  fit(base?: Curve): Fit {
    const { abscissas, weights, leverage, nodes } = this;
    const values: number[] = [];
    // There is one node more than the polynomial needs. The ripple is what makes the highest coefficient vanish.
    let leading = 0;
    let perRipple = 0;
    for (let k = 0; k < nodes.length; k++) {
      const { target, frequency } = nodes[k];
      values.push(errorOf(target, frequency, base ? base(frequency) : 0) / leverage[k]);
      leading += weights[k] * values[k];
      perRipple += Math.abs(weights[k]) / leverage[k];
    }
    const ripple = leading / perRipple;
    for (let k = 0; k < nodes.length; k++) values[k] -= (k % 2 === 0 ? ripple : -ripple) / leverage[k];
    const { factor } = this.problem;
    return { ripple, amplitude: (f) => factor(f) * interpolate(abscissas, weights, values, cosPi(2 * f)) };
  }
}

/** Most of a design's time is spent here, and most of that dividing, so two terms share each division. */
function interpolate(abscissas: number[], weights: number[], values: number[], x: number): number {
  const odd = abscissas.length % 2;
  let denominator = odd ? weights[0] / (x - abscissas[0]) : 0;
  let numerator = denominator * values[0];
  for (let k = odd; k < abscissas.length; k += 2) {
    const toFirst = x - abscissas[k];
    const toSecond = x - abscissas[k + 1];
    const shared = 1 / (toFirst * toSecond);
    const first = weights[k] * toSecond * shared;
    const second = weights[k + 1] * toFirst * shared;
    numerator += first * values[k] + second * values[k + 1];
    denominator += first + second;
  }
  return Number.isFinite(denominator) ? numerator / denominator : values[abscissas.indexOf(x)];
}

/** mantissa * SHIFT^shifts, since thousands of factors leave the range of a double. */
interface Product {
  readonly mantissa: number;
  readonly shifts: number;
}

const SHIFT = pow(2, 256);
const LOG_SHIFT = log(SHIFT);
const FACTORS_BETWEEN_SHIFTS = 16;

/** The product of the distances from one abscissa to all the others. */
function distanceProduct(abscissas: number[], index: number): Product {
  const x = abscissas[index];
  let mantissa = 1;
  let shifts = 0;
  for (let start = 0; start < abscissas.length; start += FACTORS_BETWEEN_SHIFTS) {
    const end = Math.min(start + FACTORS_BETWEEN_SHIFTS, abscissas.length);
    let block = 1;
    for (let k = start; k < end; k++) if (k !== index) block *= x - abscissas[k];
    for (mantissa *= Math.abs(block); mantissa < 1 && mantissa > 0; shifts--) mantissa *= SHIFT;
    for (; mantissa > SHIFT; shifts++) mantissa /= SHIFT;
  }
  return { mantissa, shifts };
}

function leastShifts(products: readonly Product[]): number {
  return products.reduce((least, { shifts }) => Math.min(least, shifts), Infinity);
}

/** The reciprocals of the products, times SHIFT^(leastShifts + 1), with alternating signs. */
function barycentricWeights(products: readonly Product[]): number[] {
  const least = leastShifts(products);
  const weights: number[] = [];
  for (const { mantissa, shifts } of products) {
    let weight = (weights.length % 2 === 0 ? SHIFT : -SHIFT) / mantissa;
    for (let shift = least; shift < shifts; shift++) weight /= SHIFT;
    weights.push(weight);
  }
  return weights;
}
