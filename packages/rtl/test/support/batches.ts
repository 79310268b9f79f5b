import { AXI, BIT, beatBytes, readFields, runBatches, wiresOf } from "../../src/index.ts";

/** Beats as a machine reads them, in chunks of these lengths, over and over. */
export function* chunked(netlist, beats, lengths = [beats.length]) {
  const size = beatBytes(netlist, "s");
  for (let first = 0, turn = 0; first < beats.length; ) {
    const chunk = beats.slice(first, first + lengths[turn++ % lengths.length]);
    const bytes = chunk.flatMap((beat) =>
      Array.from({ length: size }, (_, k) => Number((beat >> BigInt(8 * k)) & 255n)),
    );
    first += chunk.length;
    yield { bytes: Uint8Array.from(bytes), size, count: chunk.length };
  }
}

/** A whole run: its output beats, and every wire's value on every clock. */
export function gather(netlist, beats, { lengths, probes = wiresOf(netlist), ...options }) {
  const run = { outputs: [], waves: Object.fromEntries(probes.map(({ name }) => [name, []])) };
  for (const batch of runBatches(netlist, chunked(netlist, beats, lengths), { probes, ...options })) {
    const whole = { offset: 0, lanes: 1, width: 8 * batch.outputs.size, signed: false };
    for (const beat of readFields(batch.outputs, whole)) run.outputs.push(BigInt(beat));
    for (const [index, { name }] of probes.entries()) run.waves[name].push(...Array.from(batch.probed(index), BigInt));
    Object.assign(run, { cycles: batch.firstClock + batch.clocks, compiled: batch.compiled });
  }
  return run;
}

/** Makes a core of any netlist: all its inputs are one beat, all its outputs another, and it never waits. */
function asCore(netlist) {
  const first = netlist.nets.length;
  const flag = { cell: { kind: "input" }, range: BIT, width: 1, signed: false, section: 0 };
  const handshake = [
    [AXI.resetN, "input", first],
    [AXI.inValid, "input", first + 1],
    [AXI.outReady, "input", first + 2],
    [AXI.outValid, "output", first + 1],
    [AXI.inReady, "output", first + 2],
  ];
  const ports = [
    ...netlist.ports.map((port) => ({ ...port, name: `${port.direction === "input" ? "s" : "m"}_axis_${port.name}` })),
    ...handshake.map(([name, direction, net]) => ({ name, direction, net, width: 1 })),
  ];
  return { ...netlist, nets: [...netlist.nets, flag, flag, flag], ports };
}

/** What `traceOutputs` gives, but from the compiled simulator. */
export function traceCompiled(netlist, rows) {
  const widths = (side) =>
    netlist.ports.filter(({ direction }) => direction === side).map(({ width }) => BigInt(width));
  const inputWidths = widths("input");
  const beats = rows.map((row) => row.reduceRight((high, value, index) => (high << inputWidths[index]) | value, 0n));
  const { outputs, compiled } = gather(asCore(netlist), beats, {
    outputs: rows.length,
    lengths: [7, 1, 20],
    probes: [],
  });
  if (!compiled) throw new Error("The netlist was not compiled.");
  return outputs.slice(1).map((beat) => {
    let rest = beat;
    const ports = widths("output").map((width) => {
      const value = BigInt.asUintN(Number(width), rest);
      rest >>= width;
      return value;
    });
    return ports.join(" ");
  });
}
