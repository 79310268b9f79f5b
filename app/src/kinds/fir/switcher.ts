import type { FilterType } from "@tapsmith/dsp";
import {
  type BandSettings,
  FILTER_METHODS,
  type FirFile,
  keysInUse,
  METHOD_KEYS,
  type MethodId,
  methodOf,
} from "@tapsmith/engine";
import { tidy } from "../../kit/quantity.ts";
import { valueAt, withValue } from "../../store/paths.ts";
import { allHaveLimits, type Goal, suitableBands, suitableLength, usualBands } from "./suitable-bands.ts";

type Filter = FirFile["filter"];
type Bands = readonly BandSettings[];

const USUAL_CIC = { stages: 4, rateChange: 16 };
const USUAL_LENGTH = 31;
const LOCKS = ["coefficients", "locked"];

/** Methods that take any bands share them. Each of the others has its own. */
function bandsKey({ method, type }: Pick<Goal, "method" | "type">): string {
  return FILTER_METHODS[method].bands === "free" ? type : method;
}

function goalOf(filter: Filter, sampleRate: number): Goal {
  return { method: methodOf(filter), type: filter.type ?? "multiband", sampleRate, zeroSpacing: filter.zeroSpacing };
}

function defined<T extends object>(settings: T): T {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined)) as T;
}

interface LeftBands {
  readonly bands: Bands;
  readonly sampleRate: number;
  /** They went on into the next method, so the present bands are a later state of them. */
  carried: boolean;
}

/**
 * Changes a design's method or type to one that works. Whatever that has to remove or replace is set aside here, and
 * comes back with the method that it belongs to.
 */
export class Switcher {
  /** The design as it was last left, by method and type. */
  private readonly designs = new Map<string, FirFile>();
  private readonly bands = new Map<string, LeftBands>();
  private type?: FilterType;
  private minimumPhase?: boolean;
  /** The taps that a switch to `given` supplied. Unless they are edited, they are not worth keeping. */
  private supplied?: string;

  /** @param shownTaps the integer taps on screen, which become the user's own on a switch to `given` */
  toMethod(file: FirFile, sampleRate: number, method: MethodId, shownTaps: readonly number[]): FirFile {
    const from = goalOf(file.filter, sampleRate);
    if (from.method !== "given" && FILTER_METHODS[from.method].anyType) this.type = from.type;
    const remembered = from.type === "multiband" ? this.type : from.type;
    const type = method === "given" ? from.type : (FILTER_METHODS[method].anyType && remembered) || "multiband";
    return this.switched(file, from, { method, type, sampleRate }, shownTaps);
  }

  toType(file: FirFile, sampleRate: number, type: FilterType): FirFile {
    const from = goalOf(file.filter, sampleRate);
    if (from.method === "given") return withValue(file, ["filter", "type"], type);
    return this.switched(file, from, { ...from, type }, []);
  }

  private switched(file: FirFile, from: Goal, to: Goal, shownTaps: readonly number[]): FirFile {
    const present = file.filter;
    const keyOf = ({ method, type }: Goal) => (method === "given" ? method : `${method} ${type}`);
    if (from.method === "given" && String(present.taps) === this.supplied) this.designs.delete(keyOf(from));
    else this.designs.set(keyOf(from), file);
    const earlier = this.designs.get(keyOf(to));
    const own = earlier?.filter;
    const goal = { ...to, type: to.method === "given" && own ? (own.type ?? "multiband") : to.type };

    const bands = touchingAgain(
      this.bandsFor(present.bands ?? [], from, { ...goal, zeroSpacing: own?.zeroSpacing }),
      goal,
      own?.bands,
    );
    // Related methods, such as the pulses, hand on the settings that they share.
    const source = own ?? present;
    const used = keysInUse({ method: goal.method, window: source.window });
    const settings: Filter = Object.fromEntries(
      METHOD_KEYS.map((key) => [key, used.includes(key) ? source[key] : undefined]),
    );
    if (JSON.stringify(bands) !== JSON.stringify(source.bands)) settings.cutoffs = undefined;
    if (goal.method === "cic-compensation") settings.cic ??= USUAL_CIC;
    if (goal.method === "given") settings.taps = own?.taps ?? [...shownTaps];
    if (goal.method === "given" && !own) this.supplied = String(shownTaps);

    const filter = defined({
      method: own ? own.method : goal.method,
      type: goal.type === "multiband" && own?.type !== "multiband" ? undefined : goal.type,
      sampleRate: present.sampleRate,
      bands: bands.length > 0 ? [...bands] : undefined,
      length: lengthFor(bands, goal, present, own),
      minimumPhase: this.phaseFor(present, from, goal, own),
      ...settings,
    });
    // Locks and choices were made on particular taps, so they come and go with the method.
    return defined(withValue({ ...file, filter, chosen: earlier?.chosen }, LOCKS, valueAt(earlier, LOCKS)));
  }

  private bandsFor(present: Bands, from: Goal, to: Goal): Bands {
    const restored = (key: string): Bands | undefined => {
      const left = this.bands.get(key);
      const rescaled = (edge: number) =>
        left?.sampleRate === to.sampleRate ? edge : tidy((edge * to.sampleRate) / (left?.sampleRate ?? 1), 15);
      return left?.bands.map((band) => ({ ...band, from: rescaled(band.from), to: rescaled(band.to) }));
    };
    this.bands.set(bandsKey(from), { bands: present, sampleRate: from.sampleRate, carried: true });
    const base = from.type === to.type && (present.length > 0 || to.method === "given") ? present : restored(to.type);
    const adapted = suitableBands(base ?? usualBands([], to), to);
    const carries = adapted === present && this.bands.get(bandsKey(to))?.carried !== false;
    if (carries) return present;
    for (const left of this.bands.values()) left.carried = false;
    const earlier = restored(bandsKey(to));
    if (!earlier || (to.method === "given" && !this.designs.has("given"))) return adapted;
    return FILTER_METHODS[to.method].bands === "free" ? suitableBands(earlier, to) : earlier;
  }

  /** Minimum phase stays with the design, and waits through the types and taps that cannot have it. */
  private phaseFor(present: Filter, from: Goal, to: Goal, own: Filter | undefined): boolean | undefined {
    if (from.type === "multiband" && from.method !== "given") this.minimumPhase = present.minimumPhase;
    if (to.method === "given") return own?.minimumPhase;
    return to.type === "multiband" ? this.minimumPhase : undefined;
  }
}

/** Bands that touched had to be parted for equiripple. If that is all that has happened to them, it is undone. */
function touchingAgain(bands: Bands, goal: Goal, earlier: Bands | undefined): Bands {
  if (!earlier || FILTER_METHODS[goal.method].bands !== "free") return bands;
  const parted = suitableBands(earlier, { ...goal, method: "equiripple" });
  return JSON.stringify(parted) === JSON.stringify(bands) ? earlier : bands;
}

/** A length that suits one method would miss the limits with another, so it goes on only where there are none. */
function lengthFor(bands: Bands, goal: Goal, present: Filter, own: Filter | undefined): number | undefined {
  const role = FILTER_METHODS[goal.method].bands;
  if (role === "check") return own?.length;
  const needed = allHaveLimits(bands) ? undefined : (present.length ?? present.taps?.length ?? USUAL_LENGTH);
  if (own?.length !== undefined) return role === "free" ? suitableLength(own.length, bands, goal) : own.length;
  return needed && suitableLength(needed, bands, goal);
}
