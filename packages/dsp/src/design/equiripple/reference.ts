import { cosPi, pow } from "../../plain-math.ts";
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
  private readonly abscissas: Float64Array;
  private readonly weights: Float64Array;
  /** How far the weighted error at each node falls when the polynomial rises by 1. */
  private readonly leverage: Float64Array;

  constructor(
    private readonly problem: Problem,
    readonly nodes: readonly Node[],
  ) {
    this.abscissas = new Float64Array(nodes.length);
    this.leverage = new Float64Array(nodes.length);
    nodes.forEach(({ frequency, target }, k) => {
      this.abscissas[k] = cosPi(2 * frequency);
      this.leverage[k] = target.weight * unitAt(target, frequency) * problem.factor(frequency);
    });
    this.weights = barycentricWeights(this.abscissas);
  }

  /**
   * The amplitude to add to `base` so that the error alternates evenly. Its ripple is a lower bound on the error of
   * every filter of this length (de la Vallée Poussin).
   */
  fit(base: Curve = () => 0): Fit {
    const { abscissas, weights, leverage, nodes, problem } = this;
    const values = leverage.map(
      (lever, k) => errorOf(nodes[k].target, nodes[k].frequency, base(nodes[k].frequency)) / lever,
    );
    // There is one node more than the polynomial needs. The ripple is what makes the highest coefficient vanish.
    let leading = 0;
    let perRipple = 0;
    for (let k = 0; k < values.length; k++) {
      leading += weights[k] * values[k];
      perRipple += Math.abs(weights[k]) / leverage[k];
    }
    const ripple = leading / perRipple;
    for (let k = 0; k < values.length; k++) values[k] -= (k % 2 === 0 ? ripple : -ripple) / leverage[k];
    return { ripple, amplitude: (f) => problem.factor(f) * interpolate(abscissas, weights, values, cosPi(2 * f)) };
  }
}

function interpolate(abscissas: Float64Array, weights: Float64Array, values: Float64Array, x: number): number {
  let numerator = 0;
  let denominator = 0;
  for (let k = 0; k < abscissas.length; k++) {
    const term = weights[k] / (x - abscissas[k]);
    numerator += term * values[k];
    denominator += term;
  }
  return Number.isFinite(denominator) ? numerator / denominator : values[abscissas.indexOf(x)];
}

const RESCALE = pow(2, 256);
const FACTORS_BETWEEN_RESCALES = 12;

/** 1 / the product of each abscissa's distances to the others, up to a common factor, with alternating signs. */
function barycentricWeights(abscissas: Float64Array): Float64Array {
  const count = abscissas.length;
  // Thousands of factors leave the range of a double, so each product keeps its own count of rescalings.
  const rescalings = new Int32Array(count);
  const products = new Float64Array(count);
  for (let k = 0; k < count; k++) {
    const x = abscissas[k];
    let product = 1;
    for (let start = 0; start < count; start += FACTORS_BETWEEN_RESCALES) {
      const end = Math.min(start + FACTORS_BETWEEN_RESCALES, count);
      for (let j = start; j < end; j++) if (j !== k) product *= x - abscissas[j];
      for (product = Math.abs(product); product < 1 && product > 0; rescalings[k]++) product *= RESCALE;
      for (; product > RESCALE; rescalings[k]--) product /= RESCALE;
    }
    products[k] = product;
  }
  const most = Math.max(...rescalings);
  return products.map((product, k) => ((k % 2 === 0 ? 1 : -1) * pow(RESCALE, rescalings[k] - most)) / product);
}
