import { type Rate, RELOAD } from "@tapsmith/cores";
import { symmetryOf, type Verdict } from "@tapsmith/dsp";
import type { Fact } from "../hardware.ts";
import { methodFact } from "./filter/facts.ts";
import { asWrittenLimit, bandGain } from "./filter/mask.ts";
import type { BandSettings } from "./filter/schema.ts";
import { keepsFullScale } from "./output-format.ts";
import type { SolvedFir } from "./solve.ts";
import { savingOf } from "./taps/saving.ts";

const LIMIT_WORDS = {
  rippleDb: ["ripple", " dB"],
  attenuationDb: ["attenuation", " dB"],
  deviation: ["deviation", ""],
};

/** Few enough digits that the last bits of a logarithm cannot show. */
const rounded = (value: number, digits = 4) => `${Number(value.toPrecision(digits))}`;

/** For each band, what was asked and what was reached, and then the margin. */
export function verdictFacts(bands: readonly BandSettings[], verdict: Verdict): Fact[] {
  const facts = bands.map((band, index): Fact => {
    const { deviation, meets } = verdict.bands[index];
    const { key, value } = asWrittenLimit(band, deviation);
    const [limit, unit] = LIMIT_WORDS[key];
    const gain = band.gainTo === undefined ? bandGain(band) : `${bandGain(band)} to ${band.gainTo}`;
    const asked = band[key] === undefined ? "" : ` (${meets ? "" : "MISSES the "}limit ${band[key]}${unit})`;
    return [`Band ${index + 1}`, `${band.from} to ${band.to}, gain ${gain}: ${limit} ${rounded(value)}${unit}${asked}`];
  });
  if (verdict.marginDb === null) return facts;
  const margin = `${Math.abs(verdict.marginDb).toFixed(2)} dB`;
  return [...facts, ["Specification", verdict.meetsSpec ? `met with ${margin} to spare` : `MISSED by ${margin}`]];
}

function gainFact({ design, coefficients: { gain }, output }: SolvedFir): Fact {
  const overall = gain / design.rate.interpolate / Number(1n << BigInt(output.droppedBits));
  const exponent = Math.round(Math.log2(gain));
  const kind = gain === 2 ** exponent ? `2^${exponent}` : "not a power of two";
  const exact = `${rounded(gain, 10)} (${kind}): the taps divided by this are the ${design.filter.bands.length > 0 ? "specified" : "given"} filter`;
  const dropped = output.droppedBits === 0 ? "As no bits are dropped" : "With the dropped bits";
  const fullScale =
    keepsFullScale(design) && 2 ** Math.round(Math.log2(overall)) === overall
      ? ", so full scale in is full scale out"
      : "";
  return [
    "Gain",
    `${exact}. ${dropped}, a gain of 1 takes one input unit to ${rounded(overall, 10)} at the output${fullScale}`,
  ];
}

function rateFacts({ interpolate, decimate, channels }: Rate): Fact[] {
  const changes = [
    ...(interpolate > 1
      ? [`${interpolate - 1} zero${interpolate > 2 ? "s are" : " is"} stuffed after each input sample, which makes x`]
      : []),
    ...(decimate > 1 ? [`the outputs are y[0], y[${decimate}], y[${2 * decimate}] and so on`] : []),
  ];
  const turns = `${channels}, which take turns sample by sample in both streams, counted from reset`;
  return [
    ...(changes.length > 0 ? [["Rate change", `${interpolate}/${decimate}: ${changes.join("; ")}`] as const] : []),
    ...(channels > 1 ? [["Channels", turns] as const] : []),
  ];
}

function reloadFacts({ task, structure }: SolvedFir): Fact[] {
  if (task.reloadBits === undefined) return [];
  const folding = structure.settings.fold
    ? " Where the taps above are folded, write the earlier of each mirrored pair: it sets both, and the later address is ignored."
    : "";
  const text =
    `on a clock with ${RELOAD.write} high, ${RELOAD.data} (${task.reloadBits} bits, two's complement) replaces h[${RELOAD.address}]. ` +
    `An output under way may mix old and new taps. The taps above are there from power-up, and reset does not bring them back.${folding}`;
  return [["Reloading", text]];
}

function savingFacts(solved: SolvedFir): Fact[] {
  const saving = savingOf(solved);
  return saving && saving.share > 0 ? [["Choice of taps", `${saving.headline}: ${saving.detail}`]] : [];
}

export function firFacts(solved: SolvedFir): Fact[] {
  const { design, coefficients } = solved;
  const { taps, bits, verdict } = coefficients;
  const symmetry = symmetryOf(taps);
  const phase =
    symmetry === "none" ? "" : `, ${symmetry}: linear phase, with a delay of ${(taps.length - 1) / 2} samples`;
  return [
    methodFact(design.filter, solved.real),
    ...(design.filter.bands.length > 0
      ? [["Sample rate", `${design.filter.sampleRate}, in the unit of the bands`] as const]
      : []),
    ...verdictFacts(design.filter.bands, verdict),
    ["Length", `${taps.length} taps of ${bits} bits${phase}`],
    ["Taps h", taps.join(", ")],
    gainFact(solved),
    ...rateFacts(design.rate),
    ...reloadFacts(solved),
    ...savingFacts(solved),
  ];
}
