import type { Core } from "@tapsmith/cores";
import { AXI, laneWidth, RESET_CLOCK, type Samples, type Stalls, vcdChunks, type Wire, wiresOf } from "@tapsmith/rtl";
import type { Hardware } from "../kinds/hardware.ts";
import { driveCore, fractionSent, type Job } from "./simulate.ts";
import type { SampleSource } from "./source.ts";

/** The values of some wires on consecutive clocks, just before each edge. */
export interface Waves {
  readonly firstClock: number;
  /** Fewer than were asked for, at the end of the run. */
  readonly clocks: number;
  readonly values: Readonly<Record<string, Samples>>;
  /** The transfers before the first of these clocks. */
  readonly sent: number;
  readonly received: number;
}

interface WaveOptions {
  readonly stalls?: Stalls;
  /** From the first clock up to but not including the second. */
  readonly span: readonly [number, number];
}

/** Every named signal of a core, with `tdata` split into its lanes, each read as the number that it is. */
export function signalsOf({ netlist, input, output }: Core): Wire[] {
  const formats: Record<string, { bits: number; signed: boolean; lanes: number }> = {
    [AXI.inData]: input,
    [AXI.outData]: { ...output, signed: true },
  };
  return wiresOf(netlist).flatMap((wire) => {
    if (!Object.hasOwn(formats, wire.name)) return [wire];
    const { bits, signed, lanes } = formats[wire.name];
    return Array.from({ length: lanes }, (_, lane) => {
      const low = lane * laneWidth(bits);
      return {
        ...wire,
        name: lanes === 1 ? wire.name : `${wire.name}[${low + bits - 1}:${low}]`,
        low,
        width: bits,
        signed,
      };
    });
  });
}

function joined(pieces: readonly Samples[]): Samples {
  const values = pieces.flatMap((piece) => Array.from<number | bigint>(piece));
  return typeof values[0] === "bigint" ? values.map(BigInt) : Float64Array.from(values, Number);
}

/** Runs from reset to the end of a span. The four handshake signals come with whatever wires are named. */
export function* traceWaves(
  hardware: Hardware,
  source: SampleSource,
  names: readonly string[],
  { stalls, span: [from, to] }: WaveOptions,
): Job<Waves> {
  const wanted = new Set([...names, AXI.inValid, AXI.inReady, AXI.outValid, AXI.outReady]);
  const probes = signalsOf(hardware.core).filter(({ name }) => wanted.has(name));
  const pieces = probes.map((): Samples[] => []);
  const before = { sent: 0, received: 0 };
  let end = from;
  for (const batch of driveCore(hardware, source, { stalls, probes })) {
    const { firstClock, clocks, probed } = batch;
    if (firstClock + clocks <= from) {
      Object.assign(before, { sent: batch.sent, received: batch.received });
    } else {
      const skipped = Math.max(0, from - firstClock);
      end = Math.min(to, firstClock + clocks);
      for (const [index, gathered] of pieces.entries()) gathered.push(probed(index).slice(skipped, end - firstClock));
      const transfers = (...handshake: string[]) => {
        const [valid, ready] = handshake.map((pin) => probed(probes.findIndex(({ name }) => name === pin)));
        return Array.from({ length: skipped }, (_, clock) => valid[clock] && ready[clock]).filter(Boolean).length;
      };
      before.sent += transfers(AXI.inValid, AXI.inReady);
      before.received += transfers(AXI.outValid, AXI.outReady);
      if (end === to) break;
    }
    yield (firstClock + clocks) / to;
  }
  const values = Object.fromEntries(probes.map(({ name }, index) => [name, joined(pieces[index])]));
  return { firstClock: from, clocks: end - from, values, ...before };
}

/** The clocks that a run takes after reset, or the clock on which one of its output samples leaves. */
export function* clockOf(hardware: Hardware, source: SampleSource, stalls?: Stalls, output = Infinity): Job<number> {
  const { netlist, output: format } = hardware.core;
  const probes = wiresOf(netlist).filter(({ name }) => name === AXI.outValid || name === AXI.outReady);
  const beat = Math.floor(output / format.lanes);
  let end = 0;
  for (const batch of driveCore(hardware, source, { stalls, probes })) {
    end = batch.firstClock + batch.clocks;
    if (batch.received > beat) {
      const [valid, ready] = [batch.probed(0), batch.probed(1)];
      const transfers = Array.from({ length: batch.clocks }, (_, clock) => clock).filter((k) => valid[k] && ready[k]);
      return batch.firstClock + transfers[beat - (batch.received - transfers.length)];
    }
    yield fractionSent(hardware, source, batch);
  }
  return end;
}

/** A value change dump of the ports and of other wires: all of them, unless some are named. */
export function* vcdOf(
  hardware: Hardware,
  source: SampleSource,
  { stalls, span = [RESET_CLOCK, Infinity], names }: Partial<WaveOptions> & { names?: readonly string[] } = {},
): Generator<{ text: string; fraction: number }> {
  const { netlist } = hardware.core;
  const isPort = ({ kind }: Wire) => kind === "input" || kind === "output";
  const probes = wiresOf(netlist).filter((wire) => isPort(wire) || (names?.includes(wire.name) ?? true));
  let fraction = 0;
  function* batches() {
    for (const batch of driveCore(hardware, source, { stalls, probes })) {
      fraction = Math.max(
        fractionSent(hardware, source, batch),
        Math.min(1, (batch.firstClock + batch.clocks) / span[1]),
      );
      yield batch;
    }
  }
  for (const text of vcdChunks(netlist, probes, batches(), span)) yield { text, fraction };
}
