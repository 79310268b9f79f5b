import type { Core } from "@tapsmith/cores";
import { asIntegers, BANK_ERRORS, BOUNDARIES, FILTER_NAMES, type Structure } from "@tapsmith/dsp";
import { withMemoryPorts } from "@tapsmith/rtl";
import type { FilterDesign } from "../../library/api.d.ts";
import type { Fact } from "../hardware.ts";
import { ERROR_LABELS, type QuantisedBank } from "./quantised.ts";
import type { SolvedDwt } from "./solve.ts";

/** Two digits; less than a double's rounding reads as 0. */
const brief = (value: number) => (value < 1e-13 ? "0" : `${Number(value.toPrecision(2))}`);

/** As in `(3, -1) / 4`. */
export function fractions(constants: readonly number[]): string {
  const { integers, shift } = asIntegers(constants);
  const list = integers.join(", ");
  return shift === 0 ? list : `${integers.length > 1 ? `(${list})` : list} / ${1n << BigInt(shift)}`;
}

function constantFacts(structure: Structure): Fact[] {
  const each = (constants: readonly number[]) => constants.map((constant) => fractions([constant])).join(", ");
  switch (structure.form) {
    case "taps":
      return FILTER_NAMES.map((name) => [`Taps ${name}`, fractions(structure[name])]);
    case "lattice":
      return [
        ["Lattice", each(structure.alphas)],
        ["Gain", `${each([structure.gain])} forward, and ${each([structure.inverseGain])} in the inverse`],
      ];
    case "lifting":
      return [
        ...structure.steps.map(({ kind, from, taps }, index): Fact => {
          const source = `${kind === "predict" ? "even" : "odd"}[n${from === 0 ? "" : from > 0 ? `+${from}` : from}]`;
          return [`Step ${index + 1}`, `${kind} by ${fractions(taps)}, from ${source} on`];
        }),
        ["Gains", `low and high: ${each(structure.gains)} forward, and ${each(structure.inverseGains)} in the inverse`],
      ];
  }
}

/** An unquantised wavelet, for people. */
export function waveletFacts(wavelet: NonNullable<FilterDesign["wavelet"]>): Fact[] {
  const { analysis, synthesis } = wavelet.vanishingMoments;
  return [
    ["Bank", wavelet.orthogonal ? "orthogonal" : "biorthogonal"],
    ["Vanishing moments", `${analysis} in analysis, ${synthesis} in synthesis`],
    ["Coding gain", `${wavelet.codingGainDb.toFixed(2)} dB, where neighbouring samples correlate by 0.95`],
    [ERROR_LABELS.reconstructionError, brief(wavelet.reconstructionError)],
    [ERROR_LABELS.dcLeakage, brief(wavelet.dcLeakage)],
    ...FILTER_NAMES.map((name): Fact => [name, wavelet[name].join(" ")]),
  ];
}

/** What quantising the constants costs, beside the limits. */
export function bankErrorFacts({ errors, limits }: QuantisedBank): Fact[] {
  return BANK_ERRORS.map((key) => {
    const misses = errors[key] > Math.max(limits[key], 1e-13);
    const limit = limits[key] < Infinity ? ` (${misses ? "MISSES the " : ""}limit ${brief(limits[key])})` : "";
    return [ERROR_LABELS[key], `${brief(errors[key])} a level${limit}`];
  });
}

export function dwtFacts({ task, quantised }: SolvedDwt): Fact[] {
  const { boundary, fractionBits, structure } = task;
  const unit = `${fractionBits} fraction bits: divide by ${1n << BigInt(fractionBits)} for the unit of the samples`;
  return [
    ...constantFacts(structure),
    ...bankErrorFacts(quantised),
    ["Boundary", `${boundary}. ${BOUNDARIES[boundary].summary}`],
    ["Band format", fractionBits === 0 ? "whole numbers, in the unit of the samples" : unit],
  ];
}

/** Counted in the netlist. */
export function storageFacts(core: Core): Fact[] {
  const netlist = withMemoryPorts(core.netlist);
  const registerBits = netlist.nets.reduce((bits, { cell, width }) => bits + (cell.kind === "register" ? width : 0), 0);
  const rams = netlist.memories.filter(({ write }) => write).map(({ depth, width }) => `${depth} x ${width}`);
  return [
    ["Storage", `${registerBits} register bits, and ${rams.length > 0 ? `RAM of ${rams.join(", ")} bits` : "no RAM"}`],
  ];
}
