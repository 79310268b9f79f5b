import { pow } from "../plain-math.ts";
import { absoluteSum, type Bank, dcLeakage, paddedBank, reconstructionError } from "./bank.ts";
import { latticeEnergy } from "./lattice.ts";
import { asIntegers, bankOf, constantsOf, mapConstants, type Structure } from "./structure.ts";

/** What quantising costs a bank. Each is a fraction of the signal, for one level. */
export interface BankErrors {
  readonly reconstructionError: number;
  /** Beyond what the unquantised bank leaks. */
  readonly dcLeakage: number;
  /** The most by which a band can differ from the unquantised bank's, against the most that it can be. */
  readonly bandError: number;
}

export interface BankQuantising {
  readonly limits: BankErrors;
  /** The most fraction bits that a constant may have. */
  readonly bits: number;
  /** The adders that multiply by one whole number. */
  adders(constant: number): number;
}

export const BANK_ERRORS = ["reconstructionError", "dcLeakage", "bandError"] as const;

/** Roughly, multiplications that the search may spend on measuring candidates. */
const BUDGET = 6e7;
const FINER_STARTS = 3;

export function bankErrors(built: Bank, ideal: Bank): BankErrors {
  const length = Math.max(built.decLo.length, ideal.decLo.length);
  const [a, b] = [paddedBank(built, length), paddedBank(ideal, length)];
  const miss = (name: keyof Bank) => absoluteSum(a[name].map((tap, k) => tap - b[name][k])) / absoluteSum(b[name]);
  return {
    reconstructionError: reconstructionError(built),
    dcLeakage: Math.max(0, dcLeakage(built) - dcLeakage(ideal)) || 0,
    bandError: Math.max(miss("decLo"), miss("decHi")),
  };
}

/** The worst error as a multiple of its limit: at most 1 where all are met. */
export function limitsUsed(errors: BankErrors, limits: BankErrors): number {
  const limited = BANK_ERRORS.filter((key) => limits[key] < Infinity);
  const used = Math.max(0, ...limited.map((key) => errors[key] / Math.max(limits[key], 1e-14)));
  return Number.isNaN(used) ? Infinity : used;
}

/** Each constant at its nearest value with so many fraction bits. */
export function roundedBank<Given extends Structure>(ideal: Given, bits: number): Given {
  const unit = pow(2, bits);
  return mapConstants(ideal, (constant) => (Math.sign(constant) * Math.round(Math.abs(constant) * unit)) / unit + 0);
}

/** Constants of one size stay of one size, which keeps symmetry and lets them share adders. */
const sizeOf = (constant: number) => Number(Math.abs(constant).toPrecision(11));

/** What the inverse should multiply by, now that the forward constants are fixed. */
function withTrueInverse<Given extends Structure>(structure: Given): Given {
  const given: Structure = structure;
  if (given.form === "lifting") return { ...structure, inverseGains: given.gains.map((gain) => 1 / gain) };
  if (given.form === "lattice") return { ...structure, inverseGain: 1 / (given.gain * latticeEnergy(given.alphas)) };
  return structure;
}

interface Candidate<Given> {
  readonly sizes: readonly number[];
  readonly structure: Given;
  readonly used: number;
  readonly cost: number;
}

/**
 * Constants within the limits that take few adders, or the finest allowed if none are. From each of several plain
 * roundings, one constant after another moves to a cheaper neighbour, and another may move to make up for it. Both
 * directions are counted, so that a forward core and its inverse agree.
 */
export function quantiseBank<Given extends Structure>(ideal: Given, { limits, bits, adders }: BankQuantising): Given {
  const idealBank = bankOf(ideal);
  const follows = (ofInverse: boolean) => ofInverse && ideal.form !== "taps";
  const free = mapConstants(ideal, (constant, ofInverse) => (follows(ofInverse) ? 0 : constant));
  const exact = [...new Set(constantsOf(free).map(sizeOf))].filter((size) => size > 0);
  const costOf = (size: number) => {
    const { integers, shift } = asIntegers([size]);
    return adders(integers[0]) + shift / 64;
  };
  const onGrid = (size: number, places: number) => Math.round(size * pow(2, places)) / pow(2, places);
  let spent = 0;

  function measured(sizes: readonly number[]): Candidate<Given> {
    const chosen = new Map(exact.map((size, k) => [size, sizes[k]]));
    const forward = mapConstants(ideal, (constant) => Math.sign(constant) * (chosen.get(sizeOf(constant)) ?? 0) + 0);
    // An inverse gain follows the forward constants, on the coarsest grid that reconstructs well enough.
    const structure = mapConstants(withTrueInverse(forward), (constant, ofInverse) => {
      if (!follows(ofInverse)) return constant;
      if (!Number.isFinite(constant)) return 0;
      const allowed = (Math.abs(constant) * limits.reconstructionError) / 2;
      let places = 0;
      while (places < bits && Math.abs(onGrid(constant, places) - constant) > allowed) places++;
      return onGrid(constant, places);
    });
    const bank = bankOf(structure);
    spent += 40 * bank.decLo.length * bank.decLo.length + 2000;
    const cost = [...new Set(constantsOf(structure).map(Math.abs))].reduce((sum, size) => sum + costOf(size), 0);
    return { sizes, structure, used: limitsUsed(bankErrors(bank, idealBank), limits), cost };
  }

  /** The cheaper values for one constant that lie nearest to it, on any grid. */
  function movesOf(from: Candidate<Given>, k: number, costBelow: number, count: number): Candidate<Given>[] {
    const size = from.sizes[k];
    const near = Array.from({ length: bits + 1 }, (_, places) =>
      [-1, 0, 1].map((units) => onGrid(size, places) + units * pow(2, -places)),
    );
    const span = (other: number) => Math.abs(other - size) + Math.abs(other - exact[k]);
    return [...new Set(near.flat())]
      .filter((other) => other >= 0 && other !== size && costOf(other) < costBelow)
      .sort((a, b) => span(a) - span(b))
      .slice(0, count)
      .map((other) => measured(from.sizes.with(k, other)));
  }

  function improved(from: Candidate<Given>): Candidate<Given> | undefined {
    if (spent > BUDGET) return undefined;
    const isBetter = ({ used, cost }: Candidate<Given>) => used <= 1 && cost < from.cost;
    const cheaper = from.sizes.flatMap((size, k) => movesOf(from, k, costOf(size), 3)).sort((a, b) => a.used - b.used);
    const single = cheaper.find(isBetter);
    if (single) return single;
    for (const near of cheaper.slice(0, 6)) {
      for (const [k, size] of near.sizes.entries()) {
        if (spent > BUDGET) return undefined;
        const pair = movesOf(near, k, costOf(size) + from.cost - near.cost, 4).find(isBetter);
        if (pair) return pair;
      }
    }
    return undefined;
  }

  const rounded = (places: number) => measured(exact.map((size) => onGrid(size, places)));
  const starts: Candidate<Given>[] = [];
  for (let places = 0; places <= bits && starts.length <= FINER_STARTS; places++) {
    const start = rounded(places);
    if (start.used <= 1) starts.push(start);
  }
  spent = 0;
  const ends = starts.map(function descend(from): Candidate<Given> {
    const next = improved(from);
    return next ? descend(next) : from;
  });
  return (ends.sort((a, b) => a.cost - b.cost).at(0) ?? rounded(bits)).structure;
}
