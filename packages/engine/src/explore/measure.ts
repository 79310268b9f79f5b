import { adderCount } from "@tapsmith/adder-graph";
import { type Estimates, estimate } from "@tapsmith/rtl";
import { togglesPerSample } from "../activity/toggles.ts";
import { DesignError } from "../design/problems.ts";
import type { DesignFile } from "../design/schema.ts";
import type { Hardware } from "../kinds/hardware.ts";
import { realise, type Solved, solve } from "../kinds/solve.ts";
import { compareWithIdeal } from "../simulation/comparison.ts";
import { stimulusSource } from "../simulation/stimuli.ts";
import type { StageCache } from "../stages/context.ts";
import { patched } from "./patch.ts";
import type { Candidate } from "./sweep.ts";

/** A candidate that was built. */
export interface Point extends Candidate {
  readonly meetsSpec: boolean;
  /** Of a wavelet. Architectures differ in it, and so in their coefficients. */
  readonly boundary?: string;
  readonly graphAdders: number;
  readonly latency: number;
  readonly clocksPerSample: number;
  readonly estimate: Estimates;
  /** On white noise. These two are left out where a frame is too long to simulate for every point. */
  readonly togglesPerSample?: number;
  /** Beside the ideal filter or transform; null where there is no error. */
  readonly snrDb?: number | null;
}

export interface Refusal extends Candidate {
  readonly reason: string;
}

export const isRefusal = (result: Point | Refusal): result is Refusal => "reason" in result;

/** Most of what a search gains, it gains this early. */
const SWEEP_EFFORT = 0.1;
const LONGEST_SIMULATED_FRAME = 2 ** 14;
const NOISE_SAMPLES = 256;

function simulatedFigures(hardware: Hardware): Pick<Point, "togglesPerSample" | "snrDb"> {
  const { settling, frameLength = 1 } = hardware.behaviour;
  if (frameLength > LONGEST_SIMULATED_FRAME) return {};
  const length = frameLength * Math.ceil((settling + NOISE_SAMPLES) / frameLength);
  // Low enough that an output which maps full scale to full scale does not clip.
  const noise = stimulusSource(hardware, "noise", { length, levelDb: -6 });
  const snrDb = [...compareWithIdeal(hardware, noise)].at(-1)?.figures.snrDb ?? null;
  return {
    togglesPerSample: Math.round(togglesPerSample(hardware)),
    snrDb: snrDb && Math.round(10 * snrDb) / 10,
  };
}

/** @param base a design with its choices frozen, which stand wherever the candidate leaves them alone */
export function solveCandidate(base: DesignFile, { patch }: Candidate, cache?: StageCache): Promise<Solved> {
  return solve(patched(base, patch), { cache, mostEffort: SWEEP_EFFORT });
}

export async function measure(base: DesignFile, candidate: Candidate, cache?: StageCache): Promise<Point | Refusal> {
  try {
    const solved = await solveCandidate(base, candidate, cache);
    const hardware = realise(solved);
    const { netlist, latency, clocksPerInput, input } = hardware.core;
    return {
      ...candidate,
      meetsSpec: solved.meetsSpec,
      ...(solved.kind === "dwt" && { boundary: solved.task.boundary }),
      graphAdders: adderCount(solved.multiplier.graph),
      latency,
      clocksPerSample: clocksPerInput / input.lanes,
      estimate: estimate(netlist),
      ...simulatedFigures(hardware),
    };
  } catch (error) {
    if (error instanceof DesignError) return { ...candidate, reason: error.problems[0].message };
    throw error;
  }
}
