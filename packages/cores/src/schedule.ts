/** A stretch of time in which a unit works on one thing, or a register holds one value. */
export interface Occupancy {
  readonly from: number;
  /** The first step after it. */
  readonly to: number;
  /** The level that it belongs to, which gives it its colour. 0 is the samples. */
  readonly level: number;
  /** What is computed or held, as in `a2[3]`. */
  readonly label: string;
}

/** A unit or a register. Its spans never overlap. */
export interface ScheduleRow {
  readonly name: string;
  readonly spans: readonly Occupancy[];
}

/** How a folded core shares its arithmetic and its registers among levels, without stalls. */
export interface Schedule {
  /** What time is counted in, as in `clock` or `slot`. */
  readonly step: string;
  /** The steps shown, as in an occupancy. A span may reach beyond them. */
  readonly from: number;
  readonly to: number;
  readonly units: readonly ScheduleRow[];
  readonly registers: readonly ScheduleRow[];
  /** A sentence or two under the chart. */
  readonly caption: string;
}
