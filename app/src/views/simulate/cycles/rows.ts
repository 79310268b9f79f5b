import type { Waves } from "@tapsmith/engine";
import { AXI, type Wire } from "@tapsmith/rtl";
import type { Brief } from "../jobs/brief.ts";
import type { Radix } from "./scope.ts";

const USUAL_PROBES = 3;
/** Further lanes can be probed. */
const USUAL_LANES = 4;

export interface Stream {
  readonly title: string;
  readonly valid: string;
  readonly ready: string;
  readonly counted: "sent" | "received";
}

export const INPUT: Stream = { title: "Input", valid: AXI.inValid, ready: AXI.inReady, counted: "sent" };
export const OUTPUT: Stream = { title: "Output", valid: AXI.outValid, ready: AXI.outReady, counted: "received" };

export interface Row {
  readonly wire: Wire;
  /** The stream whose payload this is. */
  readonly stream?: Stream;
  /** Its id in the adder graph. */
  readonly node?: number;
  /** A probe can be removed, and a selected node kept as a probe. */
  readonly offer?: "remove" | "keep";
}

export type Rows = Readonly<Record<"control" | "input" | "probes" | "output", readonly Row[]>>;

const isPort = ({ kind }: Wire) => kind === "input" || kind === "output";

function streamOf({ name }: Wire): Stream | undefined {
  if (/_t(valid|ready)$/.test(name)) return undefined;
  return name.startsWith("s_axis_") ? INPUT : name.startsWith("m_axis_") ? OUTPUT : undefined;
}

/** The signals that are not always shown. */
export function probeable({ wires }: Brief): Wire[] {
  const lanes = new Map<string, number>();
  return wires.filter((wire) => {
    const [port] = wire.name.split("[");
    lanes.set(port, (lanes.get(port) ?? 0) + 1);
    return !isPort(wire) || (lanes.get(port) ?? 0) > USUAL_LANES;
  });
}

/** The probes that this design has. */
export function probesIn(brief: Brief, probes: readonly string[] = brief.nodeWires.slice(0, USUAL_PROBES)): string[] {
  const names = new Set(probeable(brief).map(({ name }) => name));
  return probes.filter((name) => names.has(name));
}

export function rowsOf(brief: Brief, chosen: readonly string[] | undefined, selection: readonly number[]): Rows {
  const optional = new Map(probeable(brief).map((wire) => [wire.name, wire]));
  const ports = brief.wires.filter(({ name }) => !optional.has(name)).map((wire) => ({ wire, stream: streamOf(wire) }));
  const portsOf = (prefix: string) => ports.filter(({ wire }) => wire.name.startsWith(prefix));
  const probes = probesIn(brief, chosen);
  const inside = [...new Set([...probes, ...selection.map((id) => brief.nodeWires[id])])].flatMap((name): Row[] => {
    const [wire, node] = [optional.get(name), brief.nodeWires.indexOf(name)];
    if (!wire) return [];
    const stream = isPort(wire) ? streamOf(wire) : undefined;
    return [{ wire, stream, node: node < 0 ? undefined : node, offer: probes.includes(name) ? "remove" : "keep" }];
  });
  const control = ports.filter(({ wire }) => !/^[sm]_axis_/.test(wire.name));
  return { control, input: portsOf("s_axis_"), probes: inside, output: portsOf("m_axis_") };
}

export function valueAt(waves: Waves | undefined, name: string, clock: number): number | bigint | undefined {
  return waves && Object.hasOwn(waves.values, name) ? waves.values[name][clock - waves.firstClock] : undefined;
}

export function spell(value: number | bigint, width: number, radix: Radix): string {
  if (radix === "dec" || width === 1) return `${value}`.replace("-", "−");
  const bits = BigInt.asUintN(width, BigInt(value));
  return radix === "hex"
    ? bits
        .toString(16)
        .toUpperCase()
        .padStart(Math.ceil(width / 4), "0")
    : bits.toString(2).padStart(width, "0");
}

/** On each clock of some waves: the number of the transfer, or that a word waits, or nothing. */
export function handshakes(waves: Waves, { valid, ready, counted }: Stream): (number | "stall" | undefined)[] {
  let count = waves[counted];
  return Array.from({ length: waves.clocks }, (_, index) => {
    if (!waves.values[valid][index]) return undefined;
    return waves.values[ready][index] ? count++ : "stall";
  });
}
