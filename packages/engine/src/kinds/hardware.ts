import type { Core } from "@tapsmith/cores";
import type { FpgaEstimate } from "@tapsmith/rtl";
import type { Behaviour } from "../simulation/behaviour.ts";

/** A labelled line of a data sheet. */
export type Fact = readonly [label: string, text: string];

/** What takes the place of a core's own `sideband` and `model` in its test vectors. */
interface ModeBench {
  readonly sideband: Behaviour["sideband"];
  model(samples: readonly bigint[]): bigint[];
  /** The same samples and modes, as the software models read them. */
  softwareInput(samples: readonly bigint[]): bigint[];
}

/** The start of a frame. The core is sent the first inputs and never the rest, and must give just the first outputs. */
interface Excerpt {
  /** Makes the software models take the stimulus's size, as in `MODEL_ROWS=27`. */
  readonly setting: string;
  sent(stimulus: readonly bigint[]): bigint[];
  readonly outputs: number;
  /** As `Hardware.model`, for frames of the stimulus's size. */
  model(samples: readonly bigint[]): bigint[];
}

/** A generated core with all that is needed to check it, explain it and ship it. Each kind of design supplies one. */
export interface Hardware {
  readonly core: Core;
  /** One sentence on what the core computes. */
  readonly purpose: string;
  /** What only this kind of design has to say; ports and timing are added for all. */
  readonly facts: readonly Fact[];
  readonly manifest: Readonly<Record<string, unknown>>;
  /** Where the kind has a closer estimate than the netlist gives. */
  readonly ice40?: Partial<FpgaEstimate>;
  /** What the simulation bench needs: the ideal, the count of outputs, the framing. */
  readonly behaviour: Behaviour;
  /** Samples that take the arithmetic to its limits, and noise. */
  stimulus(): bigint[];
  /** The clocks for each input on a stimulus that is too short to show the core's mean rate. */
  readonly stimulusPace?: number;
  /** Set where a frame is too large for a bench. The stimulus is then a smaller image. */
  readonly excerpt?: Excerpt;
  /** The outputs that some samples determine, from plain integer arithmetic that knows no hardware. */
  model(samples: readonly bigint[]): bigint[];
  /** For a core with modes, which its test bench takes in turn where a simulation keeps to one. */
  readonly bench?: ModeBench;
  /** The bundle's software models and coefficient files, by path. */
  files(): Record<string, string>;
}
