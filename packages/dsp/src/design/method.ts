import type { Mask } from "../spec.ts";

export const MAX_TAPS = 4096;

/** What a method hands back. The verdict and the warnings are worked out from it, the same way for every method. */
export interface Draft {
  readonly taps: number[];
  /** Whether the taps are what the method promises, such as the minimax optimum. */
  readonly converged: boolean;
  readonly iterations: number;
  /** Set where double precision could make no use of more taps than this; the rest are zeros at the ends. */
  readonly usefulLength?: number;
}

/** A way to design taps. It may assume that the mask has been checked and that the length suits it. */
export interface Method<Spec extends Mask> {
  /** Throws a SpecError for what this method, unlike others, cannot design. */
  check?(spec: Spec): void;
  design(spec: Spec, length: number): Draft;
  /**
   * A weighted error that no design of this length can beat, made only as tight as it takes to tell on which side of
   * `threshold` the best design lies. Being cheaper than a design, it steers the search for the shortest filter.
   */
  errorBound?(spec: Spec, length: number, threshold: number): number;
}
