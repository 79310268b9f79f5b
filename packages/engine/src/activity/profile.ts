import { type NetId, ones } from "@tapsmith/rtl";
import type { Hardware } from "../kinds/hardware.ts";
import type { Job } from "../simulation/simulate.ts";
import type { SampleSource } from "../simulation/source.ts";
import { type BusActivity, busActivity, needsWords } from "./buses.ts";
import { netsByName, type Watched, watch } from "./watch.ts";

/** Less than this is only the start from reset. */
const LEAST_SHOWN = 0.01;

/** Toggles for each input sample. */
export interface ActivityProfile {
  readonly samples: number;
  readonly nets: number;
  /** Inside multipliers, taken as arrays with an AND gate for each pair of operand bits. */
  readonly partialProducts: number;
  /** By the sections of the HDL, the busiest first. */
  readonly parts: readonly { readonly label: string; readonly toggles: number }[];
  readonly buses: readonly BusActivity[];
}

/** On each clock, an operand's ones, and those that it keeps from the clock before. */
function onesOf(run: Watched, net: NetId): { now: number; kept: number }[] {
  const pieces = run.piecesOf(net);
  return pieces[0].words.map((_, clock) => ({
    now: pieces.reduce((count, { words }) => count + ones(words[clock]), 0),
    kept: pieces.reduce((count, { words }) => count + ones(words[clock] & words[Math.max(0, clock - 1)]), 0),
  }));
}

/** The gates that are high before an edge and after it toggle, but for those that are high on both sides. */
function arrayToggles(run: Watched, operands: readonly NetId[]): number {
  const [a, b] = operands.map((net) => onesOf(run, net));
  let toggles = 0;
  for (let clock = 1; clock < a.length; clock++) {
    toggles += a[clock - 1].now * b[clock - 1].now + a[clock].now * b[clock].now - 2 * a[clock].kept * b[clock].kept;
  }
  return toggles;
}

/** Sections that differ only in their numbers, such as those of several multipliers, count as one part. */
function partsOf({ core: { netlist } }: Hardware, run: Watched, samples: number): ActivityProfile["parts"] {
  const parts = new Map<string, number>();
  for (const [net, { section, cell }] of netlist.nets.entries()) {
    if (cell.kind === "slice" || cell.kind === "concat") continue;
    const label = netlist.sections[section].split(/[:.,]/)[0].replace(/ \d+$/, "") || "Ports";
    parts.set(label, (parts.get(label) ?? 0) + run.togglesOf(net) / samples);
  }
  return [...parts].map(([label, toggles]) => ({ label, toggles })).sort((a, b) => b.toggles - a.toggles);
}

/** Where a core toggles on some samples, from reset. Every clock is kept, so they should be an excerpt. */
export function* profileActivity(hardware: Hardware, source: SampleSource): Job<ActivityProfile> {
  const { netlist, buses = [] } = hardware.core;
  const names = netsByName(hardware);
  const wired = buses.map((bus) => ({ bus, nets: [...new Set(bus.wires.flatMap((wire) => names.get(wire) ?? []))] }));
  const products = netlist.nets.flatMap(({ cell }) => (cell.kind === "product" ? [[cell.left, cell.right]] : []));
  const recorded = [...products.flat(), ...wired.flatMap(({ bus, nets }) => (needsWords(bus) ? nets : []))];
  const run = yield* watch(hardware, source, recorded);
  const samples = source.length;
  return {
    samples,
    nets: run.toggles / samples,
    partialProducts: products.reduce((total, operands) => total + arrayToggles(run, operands), 0) / samples,
    parts: partsOf(hardware, run, samples).filter(({ toggles }) => toggles >= LEAST_SHOWN),
    buses: wired.map(({ bus, nets }) => busActivity(bus, nets, run, samples)),
  };
}
