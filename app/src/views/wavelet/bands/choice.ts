import type { Boundary, HalfDelay } from "@tapsmith/dsp";
import { create } from "zustand";
import { useBench } from "../../simulate/bench.ts";
import type { SignalId } from "../jobs/signals.ts";

interface Choice {
  readonly study: "decomposition" | "shifts";
  /** The file is the simulation bench's, so that it is chosen once for both. */
  readonly signal: SignalId | "file";
  /** Left out, the design's. */
  readonly boundary?: Boundary;
  readonly delay: HalfDelay;
  /** Left out, the coarsest details. */
  readonly band?: string;
}

/** No part of the design: it lasts for the visit. */
export const useBandsChoice = create<Choice>(() => ({ study: "decomposition", signal: "pieces", delay: "b-spline" }));

useBench.subscribe(({ file }, before) => file?.id !== before.file?.id && useBandsChoice.setState({ signal: "file" }));
