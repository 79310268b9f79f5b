// How a bank's errors, constants and samples are written.
import { asIntegers, type LiftingStep } from "@tapsmith/dsp";
import type { SolvedDwt } from "@tapsmith/engine";

/** Below this is only the rounding of doubles. */
const NEGLIGIBLE = 1e-13;
const LONGEST_PLAIN_SHIFT = 13;

/** To two digits. */
export function errorText(error: number): string {
  if (error < NEGLIGIBLE) return "0";
  return error < 0.01 ? error.toExponential(1) : `${Number(error.toPrecision(2))}`;
}

export const signed = (value: number): string => `${value}`.replace(/^-/, "−");

/** As in `128` and `2²⁰`. */
export function powerOfTwo(shift: number): string {
  return shift <= LONGEST_PLAIN_SHIFT ? `${2 ** shift}` : `2${[...`${shift}`].map((d) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[+d]).join("")}`;
}

/** A quantised constant, exactly, as in `−203/128`. */
export function fractionText(constant: number): string {
  const { integers, shift } = asIntegers([constant]);
  return signed(integers[0]) + (shift > 0 ? `/${powerOfTwo(shift)}` : "");
}

/** The sum of the samples that some taps of a step read, as in `e[n] + e[n+1]`. */
export function neighboursText({ kind, from }: LiftingStep, taps: readonly number[]): string {
  const place = (offset: number) => (offset === 0 ? "" : offset > 0 ? `+${offset}` : signed(offset));
  return taps.map((tap) => `${kind === "predict" ? "e" : "o"}[n${place(from + tap)}]`).join(" + ");
}

/** Steps of each kind are counted apart, as the hardware's names do. */
export function stepNumber(steps: readonly LiftingStep[], index: number): number {
  return steps.slice(0, index + 1).filter(({ kind }) => kind === steps[index].kind).length;
}

/** The first tap of this size, in the filters that the design's direction uses. */
function tapName({ task: { structure, direction } }: SolvedDwt, size: number): string | undefined {
  if (structure.form !== "taps") return undefined;
  const names = direction === "forward" ? (["decLo", "decHi"] as const) : (["recLo", "recHi"] as const);
  const { length } = structure.decLo;
  const { integers } = asIntegers(names.flatMap((name) => structure[name]));
  const place = integers.findIndex((tap) => Math.abs(tap) === Math.abs(size));
  return place < 0 ? undefined : `${names[Math.floor(place / length)]}[${place % length}]`;
}

/** An output of the adder graph goes by the constant that it serves, as in `predict 1` or `decLo[3]`. */
export function outputNames(solved: SolvedDwt): readonly string[] {
  const { blocks, laneSums } = solved;
  if (laneSums) return laneSums.names;
  return blocks.flatMap(({ name, constants }) =>
    constants.map((constant, index) => {
      if (constants.length === 1) return name;
      return (blocks.length === 1 && tapName(solved, constant)) || `${name} #${index + 1}`;
    }),
  );
}
