// Which architecture suits a clock and a sample rate.
import { FIR_ARCHITECTURES, type FirArchitectureId, type FirTask } from "@tapsmith/cores";
import type { Problem } from "../../design/problems.ts";
import type { FirDesign } from "./schema.ts";
import { architectureOf, type HardwareSettings } from "./structure.ts";

/** More multipliers than this are seldom worth their DSP blocks when the taps are fixed. */
const FEW_MULTIPLIERS = 4;
/** Below this many clocks a sample, what digit-serial logic saves is spent on its carries and control. */
const FEWEST_SERIAL_CLOCKS = 3;

export interface Proposal {
  /** The keys of `hardware` to set. Absent where nothing can keep up. */
  readonly hardware?: Partial<HardwareSettings> & { readonly architecture: FirArchitectureId };
  readonly reason: string;
  /** Whether the design is that already. */
  readonly isAdopted: boolean;
}

const tidy = (value: number) => Number(value.toPrecision(3));

/** The clocks that there are for each input sample, those of every channel counted. */
function budgetOf({ hardware: { clock }, filter, rate }: FirDesign): number | undefined {
  return clock && (clock * rate.interpolate) / (filter.sampleRate * rate.channels);
}

function clocksPerSample(task: FirTask, settings: HardwareSettings): number {
  const architecture = architectureOf(settings);
  return architecture.whyNot?.(task, settings) ? Infinity : (architecture.clocksPerSample?.(task, settings) ?? 1);
}

function choose(task: FirTask, hardware: HardwareSettings, budget: number): Omit<Proposal, "isAdopted"> {
  type Choice = NonNullable<Proposal["hardware"]>;
  const least = (most: number, choiceOf: (value: number) => Choice) =>
    Array.from({ length: most }, (_, index) => choiceOf(index + 1)).find(
      (choice) => clocksPerSample(task, { ...hardware, ...choice }) <= budget,
    );
  const situation = `There are ${tidy(budget)} clocks for each input sample.`;
  const proposal = (choice: Choice | undefined, why: string) =>
    choice && { hardware: choice, reason: `${situation} ${why}` };

  const mustStore = task.reloadBits !== undefined;
  const mac = least(mustStore ? task.taps.length : FEW_MULTIPLIERS, (multipliers) => ({
    architecture: "mac",
    multipliers,
  }));
  const serial =
    budget >= FEWEST_SERIAL_CLOCKS
      ? least(64, (digitBits) => ({ architecture: "digit-serial", digitBits }))
      : undefined;
  const parallel = least(8, (lanes) => ({ architecture: "parallel", lanes: Math.max(2, lanes) }));
  const multipliers = mac?.multipliers === 1 ? "One multiplier gets" : `${mac?.multipliers} multipliers get`;
  return (
    proposal(mac, `${multipliers} through every product in that time, with little logic beside.`) ??
    proposal(
      serial,
      `That is too few for ${FEW_MULTIPLIERS} multipliers, but lets each adder take ${serial?.digitBits} bits a clock and not a whole word.`,
    ) ??
    proposal(
      least(1, () => ({ architecture: "transposed" })),
      "That leaves little to share in time, so the products should share adders.",
    ) ??
    proposal(parallel, `So ${parallel?.lanes} samples must be filtered on each clock.`) ?? {
      reason: `${situation} No architecture keeps up with that: raise the clock, or share the work among several cores.`,
    }
  );
}

/** Nothing is proposed until the design states its clock. */
export function proposeArchitecture(design: FirDesign, task: FirTask): { proposal?: Proposal; warnings: Problem[] } {
  const budget = budgetOf(design);
  if (!budget) return { warnings: [] };
  const { hardware: own } = design;
  const { hardware, reason } = choose(task, own, budget);
  const isAdopted =
    hardware !== undefined &&
    Object.entries(hardware).every(([key, value]) => own[key as keyof HardwareSettings] === value);
  const needed = clocksPerSample(task, own);
  const advice = hardware
    ? ` ${FIR_ARCHITECTURES[hardware.architecture].label} can keep up: set hardware to ${JSON.stringify(hardware)}.`
    : "";
  const tooSlow = {
    path: ["hardware", "clock"],
    message: `This core takes ${tidy(needed)} clocks for each input sample, and there are only ${tidy(budget)}.${advice}`,
  };
  return { proposal: { hardware, reason, isAdopted }, warnings: needed > budget ? [tooSlow] : [] };
}
