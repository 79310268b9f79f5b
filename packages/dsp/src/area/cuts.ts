import type { Grid } from "./limits.ts";
import type { Vertex } from "./vertex.ts";

export const COORDINATES = { MARGIN: 0, STEP: 1, FIRST_TAP: 2 } as const;
const { MARGIN, STEP, FIRST_TAP } = COORDINATES;

/** Counts work in steps of about one multiplication and addition, so that a search is the same on every machine. */
export interface Meter {
  steps: number;
}

/** How far a sample can lie below the peak beside it. */
const SAMPLING_LOSS = 0.08;
/** Scales up a gap's constraints, so that the tolerance that suits a band's error is small beside a whole gain. */
const GAP_STRICTNESS = 10;

/**
 * Constraint generation. Of all the frequencies only the peaks of the error can bind, so each peak at or near its limit
 * becomes a constraint, interpolated between three grid points. All relaxations of a grid share this workspace.
 */
export class Cuts {
  /** Room for one constraint of the caller's own. */
  readonly normal: Float64Array;
  private readonly errors: Float64Array;
  private readonly normals: Float64Array;
  private readonly bounds: Float64Array;
  private count = 0;

  constructor(
    readonly grid: Grid,
    readonly meter: Meter,
  ) {
    const size = FIRST_TAP + grid.columns.length;
    this.normal = new Float64Array(size);
    this.errors = new Float64Array(grid.wanted.length);
    this.bounds = new Float64Array(2 * size + 4 * grid.spans.length);
    this.normals = new Float64Array(size * this.bounds.length);
  }

  collect(vertex: Vertex, realTaps: Int32Array, settled: Float64Array): void {
    const { errors } = this;
    const margin = vertex.point[MARGIN];
    this.trace(vertex, realTaps, settled);
    this.count = 0;
    for (const { first, last, isGap } of this.grid.spans) {
      const near = (isGap ? 1 : 1 - 1.3 * margin) - SAMPLING_LOSS;
      for (let at = first; at <= last && this.count < this.bounds.length; at++) {
        const height = Math.abs(errors[at]);
        if (height < near) continue;
        const sign = errors[at] < 0 ? -1 : 1;
        const before = at > first ? height - sign * errors[at - 1] : Infinity;
        const after = at < last ? height - sign * errors[at + 1] : Infinity;
        if (before <= 0 || after < 0) continue;
        const offset = before + after < Infinity ? (before - after) / (2 * (before + after)) : 0;
        this.add(at, offset, sign, isGap, vertex.size, realTaps, settled);
      }
    }
    this.meter.steps += errors.length * (0.6 * vertex.size + 6) + 5 * this.count * vertex.size;
  }

  /** Makes the most broken of the collected constraints tight, if any is broken by more than `tolerance`. */
  applyWorst(vertex: Vertex, tolerance: number): "applied" | "none" | "impossible" {
    const { normals, bounds, count } = this;
    const { size, point } = vertex;
    let worst = -1;
    let most = tolerance;
    for (let cut = 0; cut < count; cut++) {
      let excess = -bounds[cut];
      for (let c = 0, at = cut * size; c < size; c++) excess += normals[at + c] * point[c];
      if (excess > most) {
        most = excess;
        worst = cut;
      }
    }
    this.meter.steps += count * (size + 4);
    if (worst < 0) return "none";
    this.meter.steps += 2 * size * (size + 8);
    return vertex.cut(normals, worst * size, most) < 0 ? "impossible" : "applied";
  }

  /** The weighted error at every point. Four taps at a time, since memory is the bottleneck. */
  private trace({ point, size }: Vertex, realTaps: Int32Array, settled: Float64Array): void {
    const { errors } = this;
    const { columns, wanted } = this.grid;
    const step = point[STEP];
    const count = errors.length;
    for (let at = 0; at < count; at++) errors[at] = step * settled[at] - wanted[at];
    let c = FIRST_TAP;
    for (; c + 3 < size; c += 4) {
      const p = columns[realTaps[c]];
      const q = columns[realTaps[c + 1]];
      const r = columns[realTaps[c + 2]];
      const s = columns[realTaps[c + 3]];
      const w = point[c];
      const x = point[c + 1];
      const y = point[c + 2];
      const z = point[c + 3];
      for (let at = 0; at < count; at++) errors[at] += w * p[at] + x * q[at] + (y * r[at] + z * s[at]);
    }
    for (; c < size; c++) {
      const column = columns[realTaps[c]];
      const value = point[c];
      for (let at = 0; at < count; at++) errors[at] += value * column[at];
    }
  }

  /** The limit at `offset` grid steps from a point, by a parabola through that point and its neighbours. */
  private add(
    at: number,
    offset: number,
    sign: number,
    isGap: boolean,
    size: number,
    realTaps: Int32Array,
    settled: Float64Array,
  ): void {
    const { normals } = this;
    const { rows, wanted, columns } = this.grid;
    const low = offset === 0 ? at : at - 1;
    const high = offset === 0 ? at : at + 1;
    const stretch = isGap ? sign * GAP_STRICTNESS : sign;
    const lowShare = (stretch * offset * (offset - 1)) / 2;
    const share = stretch * (1 - offset * offset);
    const highShare = (stretch * offset * (offset + 1)) / 2;
    const start = this.count * size;
    const width = columns.length;
    normals[start + MARGIN] = isGap ? 0 : 1;
    normals[start + STEP] = lowShare * settled[low] + share * settled[at] + highShare * settled[high];
    for (let c = FIRST_TAP; c < size; c++) {
      const tap = realTaps[c];
      normals[start + c] =
        lowShare * rows[low * width + tap] + share * rows[at * width + tap] + highShare * rows[high * width + tap];
    }
    this.bounds[this.count++] =
      Math.abs(stretch) + lowShare * wanted[low] + share * wanted[at] + highShare * wanted[high];
  }
}
