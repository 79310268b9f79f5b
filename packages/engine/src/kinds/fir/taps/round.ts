import {
  bandsGuideRounding,
  type Finding,
  type IntegerFilter,
  measure,
  quantise,
  type RealFilter,
  roundAround,
  roundTaps,
  SpecError,
} from "@tapsmith/dsp";
import { signedWidth, spanning } from "@tapsmith/rtl";
import { LIMITS } from "../../../design/limits.ts";
import { DesignError, type Problem, refuse } from "../../../design/problems.ts";
import { toProblem } from "../filter/mask.ts";
import { givenGain, isDesigned, specOf } from "../filter/real-filter.ts";
import type { FirDesign } from "../schema.ts";
import { gainRuleOf, hasGivenIntegers, locksOf } from "./settings.ts";

const BITS_WITHOUT_BANDS = 16;
/** More bits are tried where a pulse would miss its stop band in the usual number. */
const WIDTHS_WITHOUT_BANDS = Array.from({ length: 17 }, (_, more) => BITS_WITHOUT_BANDS + more);
const OPTIONS: readonly unknown[] = ["bits", "gain", "locked"];

export function signedBits(taps: readonly number[]): number {
  return signedWidth(spanning(...taps.map(BigInt)));
}

/** The real taps at the gain that the bands ask for, which given taps need not have. */
export function atUnitGain({ filter }: FirDesign, real: RealFilter): RealFilter {
  const scale = isDesigned(filter) ? 1 : givenGain(specOf(filter), real.taps);
  return { ...real, taps: real.taps.map((tap) => tap / scale) };
}

/** The first answer: the real taps, rounded at the best scale. Its warnings have paths in the design file. */
export function round(design: FirDesign, real: RealFilter): IntegerFilter {
  try {
    const rounded = roundUnlocated(design, real);
    return { ...rounded, warnings: rounded.warnings.map((warning) => locate(design, warning)) };
  } catch (error) {
    throw error instanceof SpecError ? new DesignError([locate(design, error.finding)]) : error;
  }
}

function roundUnlocated(design: FirDesign, real: RealFilter): IntegerFilter {
  const spec = specOf(design.filter);
  const options = { bits: design.coefficients.bits, gain: gainRuleOf(design), locks: locksOf(design) };
  const judged = (taps: number[], gain: number): IntegerFilter => ({
    ...{ taps, gain, bits: signedBits(taps) },
    verdict: measure(spec, taps, gain),
    warnings: [],
  });
  if (hasGivenIntegers(design)) {
    checkWidth(real.taps, options.bits);
    return judged(real.taps, givenGain(spec, real.taps));
  }
  if (bandsGuideRounding(spec)) return quantise(spec, atUnitGain(design, real), options);
  const meetsAt = (bits: number): boolean => {
    const { taps, gain } = roundTaps(real.taps, { ...options, bits });
    return judged(taps, gain).verdict.meetsSpec;
  };
  const widths = real.verdict.meetsSpec ? WIDTHS_WITHOUT_BANDS : [];
  const unbounded = { ...options, bits: options.bits ?? widths.find(meetsAt) ?? BITS_WITHOUT_BANDS };
  const plain = roundTaps(real.taps, unbounded);
  if (!options.locks) return judged(plain.taps, plain.gain);
  // With no bands to meet, a lock has no say in the gain.
  const gain = { from: plain.gain, to: plain.gain };
  return judged(roundAround(real, options.locks, { ...unbounded, gain }, plain.gain).taps, plain.gain);
}

/** A finding about one of the rounding's options points into `coefficients`, and any other into `filter`. */
function locate({ filter }: FirDesign, finding: Finding): Problem {
  if (!OPTIONS.includes(finding.path[0])) return toProblem(filter, finding);
  const { path, message, mends = [] } = finding;
  return {
    path: ["coefficients", ...path],
    message,
    mends: mends.map((mend) => ({ ...mend, path: ["coefficients", ...mend.path] })),
  };
}

function checkWidth(taps: readonly number[], bits: number | undefined): void {
  const wide = taps.find((tap) => Math.abs(tap) >= 2 ** LIMITS.constantBits);
  if (wide !== undefined)
    refuse(["filter", "taps"], `The tap ${wide} has more than ${LIMITS.constantBits} bits. Use a coarser scale.`);
  const needed = signedBits(taps);
  if (bits === undefined || needed <= bits) return;
  const path = ["coefficients", "bits"];
  const message = `Integer taps are used as they are, and these need ${needed} bits, not ${bits}.`;
  refuse(path, message, { label: "Use the taps' own width", path, value: undefined });
}
