// The designs worth trying beside a user's own.
import { type Architecture, DWT_ARCHITECTURES, FIR_ARCHITECTURES } from "@tapsmith/cores";
import { z } from "zod";
import type { SolvedDwt } from "../kinds/dwt/solve.ts";
import { keepsFullScale } from "../kinds/fir/output-format.ts";
import type { SolvedFir } from "../kinds/fir/solve.ts";
import type { Solved } from "../kinds/solve.ts";
import type { Requirement } from "./figures.ts";
import type { Patch } from "./patch.ts";

/** What a candidate changes. The design as it stands changes nothing. */
export type Change = "none" | "architecture" | "graph" | "taps" | "widths";

export interface Candidate {
  readonly change: Change;
  readonly architecture: string;
  /** The architecture's label. */
  readonly family: string;
  /** What sets it apart within its family, in words. */
  readonly options: string;
  readonly patch: Patch;
}

type Explorable = SolvedFir | SolvedDwt;
type Entry = Architecture<never, z.ZodRawShape, Explorable["task"]>;
type Variation = readonly [options: string, patch: Patch];

const TABLES: Readonly<Record<Explorable["kind"], Readonly<Record<string, Entry>>>> = {
  fir: FIR_ARCHITECTURES,
  dwt: DWT_ARCHITECTURES,
};
/** These change what a core does and not how, so every candidate keeps them. */
const FUNCTIONAL_OPTIONS = ["reload", "continuous"];

export const canExplore = (solved: Solved): solved is Explorable => solved.kind in TABLES;

/** A design that states its clock has said what it needs. */
export function statedRequirement({ design }: Explorable): Requirement {
  if (design.kind !== "fir" || !design.hardware.clock) return {};
  const { filter, rate, hardware } = design;
  return { clock: hardware.clock, sampleRate: (filter.sampleRate * rate.channels) / rate.interpolate };
}

function inWords({ options }: Entry, settings: Patch): string {
  const words = Object.entries(settings).map(([key, value]) => {
    const title = (z.globalRegistry.get(options[key])?.title ?? key).replace(/^[A-Z](?![A-Z])/, (first) =>
      first.toLowerCase(),
    );
    return value === true ? title : `${title}: ${value === false ? "off" : value}`;
  });
  return words.join(", ");
}

function architectures({ kind, file, design, task }: Explorable): Candidate[] {
  const table = TABLES[kind];
  const written: Patch = file.hardware ?? {};
  const isOption = (key: string) => Object.values(table).some(({ options }) => key in options);
  const needed = FUNCTIONAL_OPTIONS.filter((key) => written[key]);
  const stale = Object.keys(written).filter((key) => isOption(key) && !FUNCTIONAL_OPTIONS.includes(key));
  const cleared = Object.fromEntries(stale.map((key) => [key, null]));
  const settle = (entry: Entry, settings: object) => JSON.stringify(z.object(entry.options).parse(settings));

  return Object.entries(table).flatMap(([architecture, entry]) => {
    const own = table[design.hardware.architecture];
    if (entry !== own && (entry.standsAlone || own.standsAlone)) return [];
    if (!needed.every((key) => key in entry.options)) return [];
    const kept = Object.fromEntries(needed.map((key) => [key, true]));
    const isOwn = (settings: object) =>
      architecture === design.hardware.architecture &&
      settle(entry, { ...kept, ...settings }) === settle(entry, written);
    return (entry.sweep?.(task) ?? [{}])
      .filter((settings) => !isOwn(settings))
      .map((settings) => ({
        change: "architecture",
        architecture,
        family: entry.label,
        options: inWords(entry, settings),
        patch: { hardware: { ...cleared, architecture, ...settings } },
      }));
  });
}

function graphs({ kind, design: { optimiser }, multiplier }: Explorable): Variation[] {
  if (multiplier.graph.nodes.length === 0) return [];
  const variations: [boolean, string, Patch][] = [
    [multiplier.objective !== "adders", "fewest adders", { objective: "adders" }],
    [multiplier.objective !== "full-adders", "fewest full adders", { objective: "full-adders" }],
    [kind === "fir" && multiplier.objective !== "registers", "registered graph", { objective: "registers" }],
    [optimiser.maxDepth !== "min", "least depth", { maxDepth: "min" }],
    [optimiser.maxDepth !== undefined, "any depth", { maxDepth: null }],
    [optimiser.adderInputs === 2, "three-input adders", { adderInputs: 3 }],
    [optimiser.adderInputs === 3, "two-input adders", { adderInputs: 2 }],
    [optimiser.algorithm !== "default", "the default search", { algorithm: null }],
  ];
  return variations.flatMap(([applies, words, change]) => (applies ? [[words, { optimiser: change }] as const] : []));
}

function taps(solved: Explorable): Variation[] {
  const onlyRounded = solved.kind === "fir" && solved.design.coefficients.search === "round";
  if (!onlyRounded || solved.coefficients.obstacle) return [];
  return [["taps chosen for area", { coefficients: { search: null }, chosen: { coefficients: null } }]];
}

function firWidths({ design, output, coefficients }: SolvedFir): Variation[] {
  // Starting or ceasing to map full scale to full scale would take other taps.
  const dropped = (bits: number) => (keepsFullScale(design) ? null : output.droppedBits + output.bits - bits);
  const topBits = (bits: number, rounding: string): Variation => [
    `${bits}-bit output, ${rounding}`,
    { output: { bits, droppedBits: dropped(bits), rounding } },
  ];
  const narrower = [design.input.bits + 4, design.input.bits].filter((bits) => bits < output.bits && bits > 1);
  const canCut = output.droppedBits > 0 && output.rounding !== "faithful";
  const hasRealTaps = design.filter.taps?.some((tap) => !Number.isInteger(tap));
  const tapBits = hasRealTaps ? [2, 4].map((less) => coefficients.bits - less).filter((bits) => bits >= 4) : [];
  return [
    ...narrower.flatMap((bits) => [topBits(bits, "half-up"), topBits(bits, "faithful")]),
    ...(canCut ? [["faithful rounding", { output: { rounding: "faithful" } }] as const] : []),
    ...tapBits.map((bits): Variation => [`${bits}-bit taps`, { coefficients: { bits } }]),
  ];
}

function dwtWidths({ task: { fractionBits: own }, design }: SolvedDwt): Variation[] {
  if (own === 0) return [];
  const looser = { reconstructionError: 0.004, dcLeakage: 0.004, bandError: 0.01 };
  return [
    ...[0, 2, 4, 6]
      .filter((fractionBits) => fractionBits !== own)
      .map((fractionBits): Variation => [`${fractionBits} fraction bits`, { bands: { fractionBits } }]),
    ...(design.coefficients.bandError < looser.bandError
      ? [["constants within 1 %", { coefficients: looser }] as const]
      : []),
  ];
}

/** The design itself, then every architecture over its options, then its own with one thing changed. */
export function sweep(solved: Explorable): Candidate[] {
  const { architecture } = solved.design.hardware;
  const entry = TABLES[solved.kind][architecture];
  const written = Object.entries(solved.file.hardware ?? {}).filter(([key]) => key in entry.options);
  const own = inWords(entry, Object.fromEntries(written));
  const varied = (change: Change, variations: readonly Variation[]) =>
    variations.map(([words, patch]) => {
      return { change, architecture, family: entry.label, options: [own, words].filter(Boolean).join(", "), patch };
    });
  return [
    ...varied("none", [["", {}]]),
    ...architectures(solved),
    ...varied("graph", graphs(solved)),
    ...varied("widths", solved.kind === "fir" ? firWidths(solved) : dwtWidths(solved)),
    ...varied("taps", taps(solved)),
  ];
}
