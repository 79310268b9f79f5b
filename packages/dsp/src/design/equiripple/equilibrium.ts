import { cosPi, sinPi } from "../../plain-math.ts";

/**
 * As a filter grows, its ripples spread over the bands as charge spreads over conductors laid on the axis
 * x = cos 2 pi f. That equilibrium density is |q(x)| / sqrt |product of (x - edge)|, where the polynomial q has one
 * root in each gap, placed so that the gap holds no net charge.
 */

export interface Interval {
  readonly from: number;
  readonly to: number;
}

/** One interval's part of the charge. */
export interface Charge {
  readonly amount: number;
  /** The frequency below which this share, 0 to 1, of the interval's charge lies. */
  quantile(share: number): number;
}

const CELLS = 48;
const SWEEPS = 6;

/** Cells crowd towards both ends of an interval, which cancels the density's poles there. */
function cellFrequency({ from, to }: Interval, cell: number): number {
  return from + ((to - from) * (1 - cosPi(cell / CELLS))) / 2;
}

/** Each cell's middle and width, as shares of its interval. */
const MIDDLES = Float64Array.from({ length: CELLS }, (_, k) => cellFrequency({ from: 0, to: 1 }, k + 0.5));
const WIDTHS = Float64Array.from({ length: CELLS }, (_, k) => sinPi((k + 0.5) / CELLS));

/** A cell's middle, and its charge if q were 1. */
interface Cell {
  readonly x: number;
  readonly mass: number;
}

function cellsOf(interval: Interval, edges: readonly number[]): Cell[] {
  const cells: Cell[] = [];
  for (let cell = 0; cell < CELLS; cell++) {
    const f = interval.from + (interval.to - interval.from) * MIDDLES[cell];
    const x = cosPi(2 * f);
    let distances = 1;
    for (const edge of edges) distances *= 2 * Math.max(Math.abs(x - edge), Number.EPSILON);
    const width = (interval.to - interval.from) * WIDTHS[cell] * sinPi(2 * f);
    cells.push({ x, mass: width / Math.sqrt(distances) });
  }
  return cells;
}

/** The cell's charge under the polynomial with these roots, one of which may be left out. */
function chargeIn({ x, mass }: Cell, roots: readonly number[], without = -1): number {
  let charge = mass;
  for (let k = 0; k < roots.length; k++) if (k !== without) charge *= 2 * Math.abs(x - roots[k]);
  return charge;
}

/** Each root is its gap's centre of charge under the others, and a few sweeps settle them all. */
function neutralRoots(gaps: readonly Cell[][]): number[] {
  const roots = gaps.map((cells) => cells[CELLS / 2].x);
  for (let sweep = 0; sweep < Math.min(SWEEPS, 2 * gaps.length - 1); sweep++) {
    gaps.forEach((cells, gap) => {
      let moment = 0;
      let total = 0;
      for (const cell of cells) {
        const charge = chargeIn(cell, roots, gap);
        moment += charge * cell.x;
        total += charge;
      }
      roots[gap] = moment / total;
    });
  }
  return roots;
}

/** The intervals must rise, have width and not touch. */
export function equilibrium(intervals: readonly Interval[]): Charge[] {
  const edges = intervals.flatMap(({ from, to }) => [cosPi(2 * from), cosPi(2 * to)]);
  const gaps = intervals.slice(1).map((upper, k) => cellsOf({ from: intervals[k].to, to: upper.from }, edges));
  const roots = neutralRoots(gaps);
  return intervals.map((interval) => {
    const below = [0];
    for (const cell of cellsOf(interval, edges)) below.push(below[below.length - 1] + chargeIn(cell, roots));
    const amount = below[CELLS];
    const quantile = (share: number): number => {
      if (share >= 1) return interval.to;
      const charge = share * amount;
      let cell = 0;
      while (below[cell + 1] < charge) cell++;
      return cellFrequency(interval, cell + (charge - below[cell]) / (below[cell + 1] - below[cell]));
    };
    return { amount, quantile };
  });
}
