import {
  type AreaUpdate,
  holdsLocks,
  type IntegerFilter,
  measure,
  type RealFilter,
  type ScaledTaps,
  searchArea,
  type Verdict,
} from "@tapsmith/dsp";
import { type Problem, refuse } from "../../../design/problems.ts";
import { forStage, type StageContext } from "../../../stages/context.ts";
import { stillHolds } from "../../../stages/fingerprint.ts";
import { maskOf } from "../filter/mask.ts";
import { specOf } from "../filter/real-filter.ts";
import { fullScaleShift, keepsFullScale } from "../output-format.ts";
import type { FirDesign, FirFile } from "../schema.ts";
import { architectureOf } from "../structure.ts";
import { quieterTaps } from "./quiet.ts";
import { atUnitGain, round, signedBits } from "./round.ts";
import { basisOf, gainRuleOf, locksOf, obstacleToSearch, tapCostOf } from "./settings.ts";

/** The integer taps that are built, with the verdict measured on them. */
export interface Coefficients extends ScaledTaps {
  readonly bits: number;
  readonly verdict: Verdict;
  readonly basis: string;
  /** Why these taps cannot be chosen for area, as a clause. */
  readonly obstacle?: string;
  /** The cost of these taps and of plain rounding, where the search is on and both meet the bands. */
  readonly costs?: { readonly chosen: number; readonly rounded: number };
  readonly warnings: readonly Problem[];
}

const OUTDATED: Problem = {
  path: ["chosen", "coefficients"],
  message: "The stored taps were chosen for another specification, so new ones were chosen.",
};

const NO_TAP_BUS: Problem = {
  path: ["coefficients", "cost"],
  message: "Only a multiply-accumulate core has taps that toggle, so these were chosen for hardware bits.",
  mends: [{ label: "Count bits", path: ["coefficients", "cost"], value: undefined }],
};

/** The stored taps if they still hold, or else new ones: rounded at once, and then ever cheaper ones. */
export async function chooseCoefficients(
  file: FirFile,
  design: FirDesign,
  real: RealFilter,
  context: StageContext<Coefficients>,
): Promise<Coefficients> {
  const { filter, coefficients } = design;
  const locks = locksOf(design);
  const basis = basisOf(file, design);
  const obstacle = obstacleToSearch(design, real);
  const searches = !obstacle && coefficients.search !== "round";
  const { cost } = tapCostOf(design);
  const rounding = (locked: typeof coefficients.locked) =>
    context.cache.remember("rounding", [filter, coefficients.bits, gainRuleOf(design), locked], () =>
      round({ ...design, coefficients: { ...coefficients, locked } }, real),
    );
  const baseline = searches ? await rounding(undefined) : undefined;
  const rounded = baseline?.verdict.meetsSpec ? cost.total(baseline.taps) : Infinity;
  const judged = (choice: ScaledTaps, warnings: readonly Problem[]): Coefficients => {
    const { taps, gain } = fillingOutput(design, choice);
    const verdict = measure(maskOf(filter), taps, gain);
    const costs = rounded < Infinity && verdict.meetsSpec ? { chosen: cost.total(taps), rounded } : undefined;
    return { taps, gain, bits: signedBits(taps), verdict, basis, obstacle, costs, warnings };
  };

  const stored = design.chosen?.coefficients;
  if (stored && stillHolds(stored, basis) && (!locks || holdsLocks(stored.taps, locks))) {
    if (stored.taps.every((tap) => tap === 0)) refuse(["chosen", "coefficients", "taps"], "Every tap is 0.");
    return judged(stored, []);
  }

  const first = await rounding(locks && coefficients.locked);
  const notes = [
    ...(stored ? [OUTDATED] : []),
    ...(obstacle && coefficients.search === "area" ? [onlyRounded(obstacle)] : []),
    ...(coefficients.cost === "toggles" && !architectureOf(design.hardware).tapToggles ? [NO_TAP_BUS] : []),
  ];
  const judgements = new Map<ScaledTaps, Coefficients>();
  const found = (choice: ScaledTaps = first): Coefficients => {
    const judgement =
      judgements.get(choice) ?? judged(choice, choice === first ? [...notes, ...first.warnings] : notes);
    judgements.set(choice, judgement);
    return judgement;
  };
  const asked = searches ? (coefficients.effort ?? design.optimiser.effort) : 0;
  const effort = Math.min(asked, context.mostEffort ?? asked);
  if (effort === 0) return found();
  const stage = forStage(context, found);
  const smallest = await search(design, real, first, effort, stage);
  const quietens = coefficients.cost === "toggles" && found(smallest).verdict.meetsSpec;
  return found(quietens ? await quieten(design, real, smallest ?? first, effort, stage) : smallest);
}

async function quieten(
  design: FirDesign,
  real: RealFilter,
  start: ScaledTaps,
  effort: number,
  { cache, stop, pause, report }: StageContext<ScaledTaps | undefined>,
): Promise<ScaledTaps> {
  async function run(): Promise<ScaledTaps> {
    let quietest = start;
    for (const { best, progress } of quieterTaps(design, real, start, { effort }) ?? []) {
      quietest = best;
      report(best, { activity: "Choosing quieter taps", fraction: progress });
      await pause();
      if (stop()) break;
    }
    return quietest;
  }
  return cache.remember(
    "quieter taps",
    [{ ...design, name: undefined, chosen: undefined }, start, effort],
    run,
    () => !stop(),
  );
}

function onlyRounded(obstacle: string): Problem {
  const path = ["coefficients", "search"];
  const message = `The taps were not chosen for area, as ${obstacle}.`;
  return { path, message, mends: [{ label: "Search only where it can", path, value: undefined }] };
}

/** The cheapest taps found that meet the bands, if any do. */
function search(
  design: FirDesign,
  real: RealFilter,
  first: IntegerFilter,
  effort: number,
  { cache, stop, pause, report }: StageContext<ScaledTaps | undefined>,
): Promise<ScaledTaps | undefined> {
  const { filter, coefficients, optimiser } = design;
  const { cost, inputs } = tapCostOf(design);
  const options = {
    bits: coefficients.bits,
    gain: gainRuleOf(design),
    locks: locksOf(design),
    effort,
    seed: optimiser.seed,
  };
  async function run(): Promise<ScaledTaps | undefined> {
    const updates = searchArea(specOf(filter), atUnitGain(design, real), first, { ...options, cost });
    for (let latest: AreaUpdate = { best: undefined, progress: 0 }; ; ) {
      report(latest.best, { activity: "Choosing taps", fraction: latest.progress });
      await pause();
      const next = stop() ? undefined : updates.next();
      if (!next || next.done) return latest.best;
      latest = next.value;
    }
  }
  return cache.remember("taps for area", [filter, options, inputs], run, () => !stop());
}

/** Shifts the taps up, which costs no hardware, where the output is too wide for their gain to fill it. */
function fillingOutput(design: FirDesign, { taps, gain }: ScaledTaps): ScaledTaps {
  const missing = keepsFullScale(design) ? -fullScaleShift(design, gain) : 0;
  if (missing <= 0) return { taps, gain };
  const spare = signedBits(taps) + missing - 32;
  if (spare > 0) {
    const path = ["output", "bits"];
    const message = "The taps would need more than 32 bits to fill an output this wide.";
    refuse(path, message, { label: "Keep full precision", path, value: undefined });
  }
  const factor = Number(1n << BigInt(missing));
  return { taps: taps.map((tap) => tap * factor), gain: gain * factor };
}
