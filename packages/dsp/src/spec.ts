/** Edges are in the unit of the specification's sample rate. */
export interface Band {
  readonly from: number;
  readonly to: number;
  readonly gain: number;
  /** The gain at `to`, for a band that slopes. */
  readonly gainTo?: number;
  /** The largest linear error allowed. A band without one sets no limit and cannot be missed. */
  readonly deviation?: number;
  /** Left out: 1 / deviation, or else 1. */
  readonly weight?: number;
}

/**
 * - `multiband`: symmetric taps.
 * - `hilbert`: antisymmetric taps that lag by 90 degrees, as in the textbooks: the tap after the centre is positive.
 * - `differentiator`: antisymmetric taps that lead by 90 degrees with a magnitude of gain * f, for f in cycles per
 *   sample; a gain of 2 pi gives the derivative per sample. Where the gain is not 0 the error is divided by f.
 */
export type FilterType = "multiband" | "hilbert" | "differentiator";

/** A cascaded integrator-comb filter, at whose low rate the FIR filter runs. */
export interface Cic {
  readonly stages: number;
  readonly rateChange: number;
  readonly differentialDelay: number;
}

/** What a filter must do, whatever method designs it. */
export interface Mask {
  readonly sampleRate: number;
  readonly type: FilterType;
  readonly bands: readonly Band[];
  /** Pass bands then describe the two filters together. Stop bands still describe the FIR filter alone. */
  readonly cic?: Cic;
}

/** A change that would put a specification right. */
export interface Mend {
  readonly label: string;
  readonly path: FieldPath;
  readonly value: number | string | boolean | undefined;
}

/** Where in the specification, as in `["bands", 1, "from"]`. */
export type FieldPath = readonly (string | number)[];

/** Something wrong or doubtful in a specification, in the designer's terms. */
export interface Finding {
  readonly path: FieldPath;
  readonly message: string;
  readonly mends?: readonly Mend[];
}

/** The specification cannot be designed. */
export class SpecError extends Error {
  override readonly name = "SpecError";

  constructor(readonly finding: Finding) {
    super(finding.message);
  }
}
