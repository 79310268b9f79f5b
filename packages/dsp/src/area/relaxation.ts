import type { GainRange } from "../quantise/gain.ts";
import { COORDINATES, type Cuts } from "./cuts.ts";
import { Vertex } from "./vertex.ts";

const { MARGIN, STEP, FIRST_TAP } = COORDINATES;

/** The share of the margin by which a limit may still be broken: exactness would cost pivots and change no choice. */
const TOLERANCE = 0.1;
const LEAST_TOLERANCE = 2e-4;
const MOST_SCANS = 60;

/**
 * A filter of which some taps are integers already and the rest still real, at the widest margin that the rest can
 * reach. The unknowns are the margin, the real taps at unit gain, and the step: what one integer unit is worth, which
 * is the reciprocal of the gain. A margin of 0.25 means that the worst error is 0.75 of its limit.
 */
export class Relaxation {
  /** The integer taps; NaN where one is still real. */
  readonly values: Float64Array;
  private readonly vertex: Vertex;
  /** The tap that each coordinate from `FIRST_TAP` on stands for. */
  private readonly realTaps: Int32Array;
  /** What the integer taps add to the weighted error at each point, for a step of 1. */
  private readonly settled: Float64Array;
  private readonly leastStep: number;
  /** The step is scaled by the least gain, so that it stays near 1 for the sake of the arithmetic. */
  private readonly leastGain: number;

  private constructor(
    readonly cuts: Cuts,
    readonly gains: GainRange,
    realCount: number,
  ) {
    const { columns, wanted } = cuts.grid;
    this.vertex = new Vertex(FIRST_TAP + realCount);
    this.values = new Float64Array(columns.length);
    this.realTaps = new Int32Array(FIRST_TAP + realCount);
    this.settled = new Float64Array(wanted.length);
    this.leastGain = gains.from;
    this.leastStep = gains.from / gains.to;
  }

  /**
   * The solved relaxation, if it has any margin. Yields now and then, since a long filter takes a while.
   * @param values one for each tap of the grid's half: an integer, or NaN for a real tap
   */
  static *of(cuts: Cuts, values: Float64Array, gains: GainRange): Generator<void, Relaxation | undefined> {
    const realTaps = Array.from(values.keys()).filter((tap) => Number.isNaN(values[tap]));
    const relaxation = new Relaxation(cuts, gains, realTaps.length);
    relaxation.realTaps.set(realTaps, FIRST_TAP);
    relaxation.vertex.startAt([1, 1, ...realTaps.map(() => cuts.grid.largestTap)]);
    values.forEach((value, tap) => {
      relaxation.settle(tap, value);
    });
    for (let scan = 0; scan < MOST_SCANS + realTaps.length; scan++) {
      const outcome = relaxation.improve(0);
      if (outcome !== undefined) return outcome ? relaxation : undefined;
      yield;
    }
    return undefined;
  }

  /** @param into a relative that is no longer needed, whose memory is used again */
  clone(into = new Relaxation(this.cuts, this.gains, this.realCount)): Relaxation {
    into.vertex.copy(this.vertex);
    into.values.set(this.values);
    into.realTaps.set(this.realTaps.subarray(0, this.vertex.size));
    into.settled.set(this.settled);
    this.cuts.meter.steps += 1500 + this.vertex.size * this.vertex.size;
    return into;
  }

  /** Never less than the true margin, and close to it after `solve`. */
  get margin(): number {
    return this.vertex.point[MARGIN];
  }

  get gain(): number {
    return this.leastGain / this.vertex.point[STEP];
  }

  get realCount(): number {
    return this.vertex.size - FIRST_TAP;
  }

  isReal(tap: number): boolean {
    return Number.isNaN(this.values[tap]);
  }

  /** Where a tap stands now, in integer units. */
  valueOf(tap: number): number {
    return this.isReal(tap) ? this.vertex.point[this.coordinateOf(tap)] * this.gain : this.values[tap];
  }

  /** The least margin that it would cost to give a real tap this value. */
  leastLoss(tap: number, value: number): number {
    this.cuts.meter.steps += 60 + 8 * this.vertex.size;
    return this.vertex.leastLoss(this.coordinateOf(tap), STEP, value / this.leastGain);
  }

  /** Makes a real tap an integer. False if it cannot have this value. */
  fix(tap: number, value: number): boolean {
    const { vertex, realTaps } = this;
    const coordinate = this.coordinateOf(tap);
    const ratio = value / this.leastGain;
    const excess = vertex.point[coordinate] - ratio * vertex.point[STEP];
    const from = (sign: number) => this.cutAlong(coordinate, sign, -sign * ratio, sign * excess);
    let edge = from(excess < 0 ? -1 : 1);
    if (edge < 0 && Math.abs(excess) < 1e-12) edge = from(excess < 0 ? 1 : -1);
    if (edge < 0) return false;
    vertex.eliminate(edge, coordinate);
    realTaps[coordinate] = realTaps[vertex.size];
    this.settle(tap, value);
    return true;
  }

  /** Moves the real taps to their best. False, as soon as that is certain, if the margin cannot stay above `floor`. */
  solve(floor = 0): boolean {
    for (let scan = 0; scan < MOST_SCANS; scan++) {
      const outcome = this.improve(floor);
      if (outcome !== undefined) return outcome;
    }
    return false;
  }

  private settle(tap: number, value: number): void {
    const { settled, cuts } = this;
    this.values[tap] = value;
    if (!value) return;
    const column = cuts.grid.columns[tap];
    const ratio = value / this.leastGain;
    for (let point = 0; point < settled.length; point++) settled[point] += ratio * column[point];
    cuts.meter.steps += settled.length;
  }

  /** One round of `solve`: finds the peaks of the error and presses them down. Undefined if more rounds are needed. */
  private improve(floor: number): boolean | undefined {
    const { vertex, cuts } = this;
    if (!this.keepStepInRange() || !(this.margin > floor)) return false;
    cuts.collect(vertex, this.realTaps, this.settled);
    for (let pivots = 0; pivots < 4 * vertex.size; pivots++) {
      const tolerance = Math.max(TOLERANCE * this.margin, LEAST_TOLERANCE);
      const outcome = cuts.applyWorst(vertex, pivots === 0 ? tolerance : tolerance / 2);
      if (outcome === "none") return pivots === 0 ? true : undefined;
      if (outcome === "impossible" || !this.keepStepInRange() || !(this.margin > floor)) return false;
    }
    return undefined;
  }

  private keepStepInRange(): boolean {
    const step = this.vertex.point[STEP];
    if (step > 1 + 1e-9) return this.cutAlong(MARGIN, 0, 1, step - 1) >= 0;
    return step >= this.leastStep * (1 - 1e-9) || this.cutAlong(MARGIN, 0, -1, this.leastStep - step) >= 0;
  }

  /** Applies a constraint on one coordinate and the step. */
  private cutAlong(coordinate: number, weight: number, stepWeight: number, excess: number): number {
    const { normal, meter } = this.cuts;
    normal.fill(0);
    normal[coordinate] = weight;
    normal[STEP] = stepWeight;
    meter.steps += 2 * this.vertex.size * (this.vertex.size + 8);
    return this.vertex.cut(normal, 0, excess);
  }

  private coordinateOf(tap: number): number {
    let coordinate = FIRST_TAP;
    while (this.realTaps[coordinate] !== tap) coordinate++;
    return coordinate;
  }
}
