import { measure, quantise, type RealFilter, roundTaps, type Verdict } from "@tapsmith/dsp";
import { signedWidth, spanning } from "@tapsmith/rtl";
import { type Problem, refuse } from "../../design/problems.ts";
import type { StageContext } from "../../stages/context.ts";
import { fingerprint, stillHolds } from "../../stages/fingerprint.ts";
import { blamingFilter, maskOf, toProblem } from "../filter/mask.ts";
import { givenGain, isDesigned, specOf } from "../filter/real-filter.ts";
import { fullScaleShift, keepsFullScale } from "../output-format.ts";
import type { FirDesign, FirFile } from "../schema.ts";

const BITS_WITHOUT_BANDS = 16;

interface IntegerTaps {
  readonly taps: number[];
  /** The response of the taps divided by this is what meets the bands. */
  readonly gain: number;
  readonly warnings: readonly Problem[];
}

/** The integer taps that are built, with the verdict measured on them. */
export interface Coefficients extends IntegerTaps {
  readonly bits: number;
  readonly verdict: Verdict;
  readonly basis: string;
}

const OUTDATED: Problem = {
  path: ["chosen", "coefficients"],
  message: "The stored taps were chosen for another specification, so new ones were chosen.",
};

/** The stored taps if they still hold, or else new ones. */
export async function chooseCoefficients(
  file: FirFile,
  design: FirDesign,
  real: RealFilter,
  { cache }: StageContext<Coefficients>,
): Promise<Coefficients> {
  const inputs = [file.filter, file.coefficients ?? {}, keepsFullScale(design)];
  const basis = fingerprint(inputs);
  const judged = (choice: IntegerTaps): Coefficients => {
    const { taps, gain } = fillingOutput(design, choice);
    const verdict = measure(maskOf(design.filter), taps, gain);
    return { taps, gain, bits: signedBits(taps), verdict, basis, warnings: choice.warnings };
  };

  const stored = design.chosen?.coefficients;
  if (stored && stillHolds(stored, basis)) {
    if (stored.taps.every((tap) => tap === 0)) refuse(["chosen", "coefficients", "taps"], "Every tap is 0.");
    return judged({ ...stored, warnings: [] });
  }
  const choice = await cache.remember("rounding", inputs, () =>
    blamingFilter(design.filter, () => round(design, real)),
  );
  return judged({ ...choice, warnings: [...(stored ? [OUTDATED] : []), ...choice.warnings] });
}

function round(design: FirDesign, real: RealFilter): IntegerTaps {
  const { filter, coefficients } = design;
  const { bits } = coefficients;
  const spec = specOf(filter);
  const given = !isDesigned(filter);
  if (given && real.taps.every(Number.isInteger)) {
    checkWidth(real.taps, bits);
    return { taps: real.taps, gain: givenGain(spec, real.taps), warnings: [] };
  }
  if (spec.bands.length === 0) {
    return { ...roundTaps(real.taps, { bits: bits ?? BITS_WITHOUT_BANDS, gain: "power-of-two" }), warnings: [] };
  }
  const scale = given ? givenGain(spec, real.taps) : 1;
  const unitGain = { ...real, taps: real.taps.map((tap) => tap / scale) };
  const { taps, gain, warnings } = quantise(spec, unitGain, {
    bits,
    gain: keepsFullScale(design) ? "power-of-two" : "free",
  });
  return { taps, gain, warnings: warnings.map((warning) => toProblem(filter, warning)) };
}

function signedBits(taps: readonly number[]): number {
  return signedWidth(spanning(...taps.map(BigInt)));
}

function checkWidth(taps: readonly number[], bits: number | undefined): void {
  const needed = signedBits(taps);
  if (bits === undefined || needed <= bits) return;
  const path = ["coefficients", "bits"];
  const message = `Integer taps are used as they are, and these need ${needed} bits, not ${bits}.`;
  refuse(path, message, { label: "Use the taps' own width", path, value: undefined });
}

/** Shifts the taps up, which costs no hardware, where the output is too wide for their gain to fill it. */
function fillingOutput(design: FirDesign, { taps, gain }: IntegerTaps): Pick<IntegerTaps, "taps" | "gain"> {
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
