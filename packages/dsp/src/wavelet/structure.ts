import { type Bank, mapFilters } from "./bank.ts";
import { factorLifting } from "./factor-lifting.ts";
import { factorLattice, type Lattice, latticeBank } from "./lattice.ts";
import { type Lifting, liftingBank } from "./lifting.ts";

export interface Taps extends Bank {
  readonly form: "taps";
}

/** A bank as the constants that hardware multiplies by. Once quantised, each is a whole number over a power of two. */
export type Structure = Taps | Lifting | Lattice;
export type Form = Structure["form"];
export type StructureOf<Wanted extends Form> = Extract<Structure, { form: Wanted }>;

export function bankOf(structure: Structure): Bank {
  if (structure.form === "taps") return mapFilters(structure, (taps) => taps);
  return structure.form === "lifting" ? liftingBank(structure) : latticeBank(structure);
}

/** The same bank in another form. Throws a `SpecError` if it has none. */
export function inForm<Wanted extends Form>(structure: Structure, form: Wanted): StructureOf<Wanted> {
  const convert = { taps: (bank: Bank) => ({ form, ...bank }), lifting: factorLifting, lattice: factorLattice };
  return (structure.form === form ? structure : convert[form](bankOf(structure))) as StructureOf<Wanted>;
}

/** Changes every constant; `ofInverse` marks those that only the inverse uses. */
export function mapConstants<Given extends Structure>(
  structure: Given,
  change: (constant: number, ofInverse: boolean) => number,
): Given {
  const given: Structure = structure;
  const shared = (values: readonly number[]) => values.map((value) => change(value, false));
  const inverse = (values: readonly number[]) => values.map((value) => change(value, true));
  switch (given.form) {
    case "taps": {
      const { decLo, decHi, recLo, recHi } = given;
      return { ...structure, decLo: shared(decLo), decHi: shared(decHi), recLo: inverse(recLo), recHi: inverse(recHi) };
    }
    case "lifting": {
      const steps = given.steps.map((step) => ({ ...step, taps: shared(step.taps) }));
      return { ...structure, steps, gains: shared(given.gains), inverseGains: inverse(given.inverseGains) };
    }
    case "lattice": {
      const alphas = shared(given.alphas);
      return { ...structure, alphas, gain: change(given.gain, false), inverseGain: change(given.inverseGain, true) };
    }
  }
}

export function constantsOf(structure: Structure): number[] {
  const constants: number[] = [];
  mapConstants(structure, (constant) => constants.push(constant));
  return constants;
}

/** Quantised constants as whole numbers over one power of two, the least that serves. */
export function asIntegers(constants: readonly number[]): { integers: number[]; shift: number } {
  let integers = [...constants];
  let shift = 0;
  for (; !integers.every(Number.isInteger); shift++) integers = integers.map((value) => 2 * value);
  return { integers, shift };
}

/** Whether integers come back exactly: lifting steps undo their own rounding, but a gain loses bits. */
export function isLossless(structure: Structure): boolean {
  if (structure.form !== "lifting") return false;
  return structure.gains.every((gain, band) => Math.abs(gain) === 1 && structure.inverseGains[band] === gain);
}
