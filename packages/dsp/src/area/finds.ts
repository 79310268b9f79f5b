import type { ScaledTaps } from "../quantise/rounding.ts";
import type { TapCost } from "./cost.ts";
import type { Relaxation } from "./relaxation.ts";
import type { Draft, Space } from "./space.ts";
import type { Pattern } from "./zeros.ts";

const KEPT = 24;
const STEPS_PER_COSTED_TAP = 15_000;

/** A filter that meets the limits, and the pattern of zeros that it grew from. */
export interface Find extends Draft {
  readonly cost: number;
  readonly pattern?: Pattern;
}

/** The filters found so far. Nothing enters without being measured on the continuous bands and costed in full. */
export class Finds {
  /** Cheapest first. */
  ranking: readonly Find[] = [];
  best: ScaledTaps | undefined;
  private bestCost = Infinity;
  private readonly seen = new Set<string>();

  /** @param first taps that are known to meet the limits */
  constructor(
    private readonly space: Space,
    private readonly cost: TapCost,
    first: ScaledTaps | undefined,
  ) {
    if (!first) return;
    this.best = first;
    this.bestCost = cost.total(first.taps);
    const draft = space.draftOf(first);
    if (draft) this.ranking = [{ ...draft, cost: this.bestCost }];
  }

  /**
   * Takes the best of the first `count` new filters that meet the limits.
   * @param parent the find that they are variants of, whose place one takes if it is no worse
   */
  *offer(ends: readonly Relaxation[], count: number, pattern?: Pattern, parent?: Find): Generator<void> {
    const finds: Find[] = [];
    for (const end of ends) {
      const find = this.judge(end);
      if (find && finds.push({ ...find, pattern }) >= count) break;
      yield;
    }
    const [cheapest] = finds.sort(byCost);
    if (!cheapest || cheapest.cost > (parent?.cost ?? Number.MAX_VALUE)) return;
    this.ranking = [cheapest, ...this.ranking.filter((find) => find !== parent)].sort(byCost).slice(0, KEPT);
  }

  /** Keeps a long search's memory small. */
  forgetRejects(): void {
    this.seen.clear();
  }

  private judge({ cuts, values, gains }: Relaxation): Find | undefined {
    const { space, seen } = this;
    const taps = space.tapsOf({ cuts, values });
    const key = taps.join();
    if (seen.has(key)) return undefined;
    seen.add(key);
    const filter = space.verified(taps, gains);
    if (!filter) return undefined;
    const cost = this.cost.total(taps);
    space.meter.steps += STEPS_PER_COSTED_TAP * taps.length;
    if (cost < this.bestCost) {
      this.best = space.reduced(filter);
      this.bestCost = cost;
    }
    return { cuts, values, gain: filter.gain, cost };
  }
}

const byCost = (a: Find, b: Find) => a.cost - b.cost;
