/** What some hardware charges for integer taps. The search knows nothing else about hardware. */
export interface TapCost {
  /** The cost of a whole filter. Only finished candidates are asked about, so it may take a millisecond. */
  total(taps: readonly number[]): number;
  /** A tally with no tap chosen yet, for taps that will lie near these real ones. */
  tally(sketch: readonly number[]): Tally;
  /** About what it costs to give one mirrored pair of taps one more bit of precision. */
  readonly precisionCost: number;
}

/** A quick estimate of the cost while taps are chosen one by one. A tap is chosen together with its mirror image. */
export interface Tally {
  /** The cost so far. Before any tap is chosen, it is what the filter needs whatever its values: its delay line. */
  readonly cost: number;
  /** What this value would add, given the values chosen before it. */
  price(index: number, value: number): number;
  /** The tally once the value is chosen. This one is left as it is. */
  with(index: number, value: number): Tally;
}
