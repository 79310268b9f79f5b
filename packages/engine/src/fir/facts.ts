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
  const overall = gain / Number(1n << BigInt(output.droppedBits));
  const exponent = Math.round(Math.log2(gain));
  const kind = gain === 2 ** exponent ? `2^${exponent}` : "not a power of two";
  const exact = `${rounded(gain, 10)} (${kind}): the taps divided by this are the ${design.filter.bands.length > 0 ? "specified" : "given"} filter`;
  const dropped = output.droppedBits === 0 ? "As no bits are dropped" : "With the dropped bits";
  const fullScale = keepsFullScale(design) ? ", so full scale in is full scale out" : "";
  return [
    "Gain",
    `${exact}. ${dropped}, a gain of 1 takes one input unit to ${rounded(overall, 10)} at the output${fullScale}`,
  ];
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
    ...savingFacts(solved),
  ];
}
