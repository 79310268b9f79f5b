import { amplitudeAt } from "../../response.ts";
import type { Finding, Mask } from "../../spec.ts";
import { hasLimit, wantsGain } from "../../target.ts";
import { deviationToAttenuationDb } from "../../units.ts";
import { countOf, refuse, tidy } from "../../wording.ts";
import { isAntisymmetric } from "../forced-zeros.ts";
import { withUsualSign } from "../linear-phase.ts";
import { type Draft, MAX_TAPS, type Method, type Request } from "../method.ts";
import { idealTaps, type Stretch, stretchesOf, wantedAt } from "./ideal.ts";
import { WINDOWS, type WindowId } from "./shapes.ts";
import { bestSetting } from "./tune.ts";

/** The ideal impulse response, cut to length by a window. */
export interface WindowSpec extends Request {
  readonly method: "window";
  readonly window: WindowId;
  /** Of the Kaiser and the Chebyshev window. Left out: what measures best. */
  readonly beta?: number;
  readonly sidelobeDb?: number;
  /** Where the ideal response steps, one between each two bands. Left out: the middles of the transitions. */
  readonly cutoffs?: readonly number[];
  /** Whether the gain is made exact at one frequency of the first pass band. */
  readonly scaled: boolean;
}

/** SciPy's and MATLAB's choice: 0 if that is passed, else half the sample rate if that is, else the band's middle. */
function referenceOf(mask: Mask, stretches: readonly Stretch[]): { frequency: number; gain: number } {
  const index = mask.bands.findIndex(wantsGain);
  const { target, from, to } = stretches[index];
  const ends = isAntisymmetric(mask) ? [] : [from, to].filter((end) => end === target.from || end === target.to);
  const rim = ends.find((end) => (end === 0 || end === 0.5) && Math.abs(wantedAt(target, end)[0]) > 1e-9);
  const middle = from > 0 && to < 0.5 ? (from + to) / 2 : (target.from + target.to) / 2;
  const frequency = rim ?? middle;
  return { frequency, gain: wantedAt(target, frequency)[0] };
}

function hasJump({ bands }: Mask): boolean {
  return bands
    .slice(1)
    .some(({ from, gain }, k) => from === bands[k].to && gain !== (bands[k].gainTo ?? bands[k].gain));
}

function design(spec: WindowSpec, length: number): Draft {
  const { values, adjustment } = WINDOWS[spec.window];
  const stretches = stretchesOf(spec, spec.cutoffs);
  const ideal = idealTaps(spec, stretches, length);
  const { frequency, gain } = referenceOf(spec, stretches);
  const tapsAt = (setting: number): number[] => {
    const taps = values(length, setting).map((value, n) => value * ideal[n]);
    const scale = spec.scaled ? gain / amplitudeAt(Float64Array.from(taps), isAntisymmetric(spec), frequency) : 1;
    return taps.map((tap) => (Number.isFinite(scale) && scale !== 0 ? tap * scale : tap) + 0);
  };
  const draftAt = (setting: number): Draft => ({
    taps: withUsualSign(spec, tapsAt(setting)),
    converged: true,
    iterations: 0,
  });
  const asked = adjustment && spec[adjustment.key];
  if (!adjustment || asked !== undefined) return draftAt(asked ?? 0);
  const setting = hasJump(spec) ? adjustment.usual : bestSetting(spec, adjustment, tapsAt);
  return { ...draftAt(setting), settled: { [adjustment.key]: setting } };
}

function check({ bands, cutoffs }: WindowSpec): void {
  if (!cutoffs) return;
  const mends = [{ label: "Use the middles of the transitions", path: ["cutoffs"], value: undefined }];
  if (cutoffs.length !== bands.length - 1) {
    const message = `There must be one cutoff between each two bands: ${bands.length - 1}, not ${cutoffs.length}.`;
    refuse(["cutoffs"], message, mends);
  }
  cutoffs.forEach((cutoff, index) => {
    const [from, to] = [bands[index].to, bands[index + 1].from];
    if (cutoff >= from && cutoff <= to) return;
    const transition = `the transition between bands ${index + 1} and ${index + 2}, ${tidy(from)} to ${tidy(to)}`;
    refuse(["cutoffs", index], `The cutoff ${tidy(cutoff)} lies outside ${transition}.`, mends);
  });
}

/** A window that cannot adapt to the limits, with the way to let it. */
function rigidity(spec: WindowSpec): Omit<Finding, "message"> | undefined {
  const key = WINDOWS[spec.window].adjustment?.key;
  if (!key) return { path: ["window"], mends: [{ label: "Use the Kaiser window", path: ["window"], value: "kaiser" }] };
  if (spec[key] === undefined) return undefined;
  return { path: [key], mends: [{ label: "Let it be chosen for the limits", path: [key], value: undefined }] };
}

function outOfReach(spec: WindowSpec): Finding | undefined {
  const cause = rigidity(spec);
  const message = `With this window no filter of up to ${MAX_TAPS} taps meets the limits: its side lobes are too high, or a transition is too narrow.`;
  return cause && { ...cause, message };
}

/** Kaiser's rule for the length, from the tightest limit and the narrowest transition. For advice only. */
function kaiserLength({ bands, sampleRate }: Mask): number {
  const attenuation = Math.max(21, ...bands.map(({ deviation = 1 }) => deviationToAttenuationDb(deviation)));
  const widths = bands.slice(1).map(({ from }, index) => (from - bands[index].to) / sampleRate);
  return (attenuation - 7.95) / 14.36 / Math.min(...widths.filter((width) => width > 0)) + 1;
}

function warnings(spec: WindowSpec, { taps }: Draft): Finding[] {
  const cause = rigidity(spec);
  const searched = spec.length === undefined && spec.type === "multiband" && spec.bands.every(hasLimit);
  const estimate = Math.round(kaiserLength(spec));
  if (!cause || !searched || estimate <= 1 || taps.length < 2 * estimate + 10) return [];
  const message = `This window takes ${countOf(taps.length, "tap")} to meet the limits, where a Kaiser window fitted to them takes about ${estimate}.`;
  return [{ ...cause, message }];
}

export const windowed: Method<WindowSpec> = { design, check, outOfReach, warnings, allowsJumps: true, erratic: true };
