import type { FirFile } from "../kinds/fir/schema.ts";
import { realise, type Solved, solve } from "../kinds/solve.ts";
import { finished } from "../simulation/jobs.ts";
import type { SampleSource } from "../simulation/source.ts";
import { StageCache } from "../stages/context.ts";
import { CANDIDATES, type Candidate } from "./candidates.ts";
import { excerptOf } from "./excerpt.ts";
import { type ActivityProfile, profileActivity } from "./profile.ts";

/** A smaller saving is not worth the hardware that buys it. */
const LEAST_SAVING = 0.01;

interface Measured {
  readonly before: number;
  readonly after: number;
}

/** One option, built and simulated on the same samples as the design. Savings of several do not add up. */
export interface LowPowerChange extends Pick<Candidate, "title" | "summary"> {
  readonly id: keyof typeof CANDIDATES;
  /** The design with the change made and its choices frozen. */
  readonly file: FirFile;
  /** For each input sample, of the whole core: its nets, and the partial products in its multipliers. */
  readonly toggles: Measured;
  /** The share of those that it saves, which is negative where it adds to them. */
  readonly saving: number;
  readonly bus: Measured & { readonly label: string };
  readonly clocksPerSample: Measured;
  /** Whether it makes the core too slow for the design's clock. */
  readonly tooSlow: boolean;
  /** Whether it should be offered. */
  readonly helps: boolean;
}

const totalOf = ({ nets, partialProducts }: ActivityProfile) => nets + partialProducts;
const isTooSlow = ({ warnings }: Solved) => warnings.some(({ path }) => path.at(-1) === "clock");

/**
 * Measures each low-power option that applies to a design, those that lose included.
 * @param source left out, seeded white noise; of a long one only the start is used
 */
export async function* lowPowerChanges(solved: Solved, source?: SampleSource): AsyncGenerator<LowPowerChange> {
  if (solved.kind !== "fir") return;
  const hardware = realise(solved);
  if (!hardware.core.buses) return;
  const excerpt = excerptOf(hardware, source);
  const samples = [...excerpt.pieces(excerpt.length)].flatMap((piece) =>
    Array.from<number | bigint, bigint>(piece, BigInt),
  );
  const before = finished(profileActivity(hardware, excerpt));
  const cache = new StageCache();
  for (const id of Object.keys(CANDIDATES) as LowPowerChange["id"][]) {
    const { title, summary, bus: label, change }: Candidate = CANDIDATES[id];
    const file = change(solved, samples);
    const changed = file && (await solve(file, { cache }));
    if (changed?.kind !== "fir") continue;
    const built = realise(changed);
    const after = finished(profileActivity(built, excerpt));
    const onBus = ({ buses }: ActivityProfile) => buses.find((bus) => bus.label === label)?.toggles ?? 0;
    const saving = 1 - totalOf(after) / totalOf(before);
    const tooSlow = isTooSlow(changed) && !isTooSlow(solved);
    yield {
      ...{ id, title, summary, file: changed.file, saving, tooSlow, helps: saving >= LEAST_SAVING && !tooSlow },
      toggles: { before: totalOf(before), after: totalOf(after) },
      bus: { label, before: onBus(before), after: onBus(after) },
      clocksPerSample: { before: hardware.core.clocksPerInput, after: built.core.clocksPerInput },
    };
  }
}
