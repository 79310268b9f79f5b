import type { Leniency } from "../check-mask.ts";
import type { Finding, Mask } from "../spec.ts";

export const MAX_TAPS = 4096;

/** What every method is asked. */
export interface Request extends Mask {
  /** Left out: the shortest that meets the bands' limits. */
  readonly length?: number;
  /** Converts the finished design, keeping its length and magnitude. */
  readonly minimumPhase?: boolean;
}

/** What a method hands back. The verdict and the warnings are worked out from it, the same way for every method. */
export interface Draft {
  readonly taps: number[];
  /** Whether the taps are what the method promises, such as the minimax optimum. */
  readonly converged: boolean;
  readonly iterations: number;
  /** Set where double precision could make no use of more taps than this; the rest are zeros at the ends. */
  readonly usefulLength?: number;
  /**
   * Indices of the taps that must stay exactly `gain * taps[index]` as integers: the zeros of a half-band or Nyquist
   * filter, and its centre tap of 1 / L. Such a filter keeps its length too.
   */
  readonly fixedTaps?: readonly number[];
  /** The taps' shape is the point, or they have no linear phase, so they are only rounded and keep their length. */
  readonly keepsShape?: boolean;
  /** The settings that were left out, as the method chose them. */
  readonly settled?: { readonly beta?: number; readonly sidelobeDb?: number; readonly zeroSpacing?: number };
}

/** A way to design taps. It may assume that the mask has been checked and that the length suits it. */
export interface Method<Spec extends Request> extends Leniency {
  /** Whether it needs an odd length, or takes an even one only when that is asked for. */
  readonly centreTap?: "needed" | "preferred";
  /** It does not aim at the least peak error, so more taps can raise that. */
  readonly erratic?: boolean;
  /** The length where neither the designer nor any limit sets one. */
  usualLength?(spec: Spec): number;
  /** Why no length meets the limits, where the method itself is the likely cause. */
  outOfReach?(spec: Spec): Finding | undefined;
  /** What is doubtful in a finished design of this method. */
  warnings?(spec: Spec, draft: Draft): Finding[];
  /** Throws a SpecError for what this method, unlike others, cannot design. */
  check?(spec: Spec): void;
  design(spec: Spec, length: number): Draft;
  /**
   * A weighted error that no design of this length can beat, made only as tight as it takes to tell on which side of
   * `threshold` the best design lies. Being cheaper than a design, it steers the search for the shortest filter.
   */
  errorBound?(spec: Spec, length: number, threshold: number): number;
}
