import { AXI, payloadPorts } from "../../axi-stream.ts";
import { type Netlist, portNamed } from "../../netlist.ts";
import { allocate, type Buffers, CUE, type Layout, type Machine, type Position } from "../machine.ts";
import { assemble, type Code, i32, i64, PAGE_BYTES, repeatWhile, select, Variables, when } from "./binary.ts";
import { Circuit, loadLimbs, storeLimbs } from "./circuit.ts";
import { joined, shifted, sliced } from "./words.ts";

/** This package is checked without the types of either host. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (
    module: object,
  ) => { exports: { memory: { buffer: ArrayBuffer }; run(...position: number[]): number[] } };
};

const POSITION = [
  "clock",
  "clockEnd",
  "sent",
  "sentEnd",
  "received",
  "receivedEnd",
  "offering",
  "quietSince",
] as const satisfies (keyof Position)[];

/** The same steps as `interpretedMachine` takes, as one loop. */
function drivingLoop(
  netlist: Netlist,
  circuit: Circuit,
  variables: Variables,
  layout: Layout,
  offsets: Record<keyof Buffers, number>,
): Code {
  const [clock, clockEnd, sent, sentEnd, received, receivedEnd, offering, quietSince] = POSITION.map((_, index) =>
    variables.at(index),
  );
  const pin = (name: string) => portNamed(netlist, name).net;
  const drive = (name: string, flag: Code) => circuit.assign(pin(name), [i64.from32(flag)]);
  const cue = (bit: number) =>
    i32.isZero(i32.isZero(i32.and(i32.loadByte(clock.value, offsets.script), i32.constant(bit))));
  const next = (counter: Code) => i32.add(counter, i32.constant(1));
  const place = (index: Code, bytes: number) => i32.multiply(index, i32.constant(bytes));
  const hasInput = i32.less(sent.value, sentEnd.value);

  const beatIn = {
    limbs: loadLimbs(place(sent.value, layout.inputBytes), offsets.input, 8 * layout.inputBytes),
    signed: false,
  };
  let low = 0;
  const driveData = payloadPorts(netlist, "s").map(({ net, width }) => {
    const limbs = sliced(beatIn, low, { width, signed: false });
    low += width;
    return circuit.assign(
      net,
      limbs.map((limb) => select(offering.value, limb, i64.constant(0n))),
    );
  });
  const beatOut = joined(payloadPorts(netlist, "m").map(({ net, width }) => ({ word: circuit.word(net), width })));
  const record = layout.probes.map((probe) => {
    const limbs = shifted(circuit.word(probe.net), probe.low, probe.width);
    return storeLimbs(place(clock.value, layout.traceBytes), offsets.trace + probe.offset, limbs);
  });

  const unfinished = i32.or(hasInput, i32.less(received.value, receivedEnd.value));
  return repeatWhile(i32.and(i32.less(clock.value, clockEnd.value), unfinished), [
    offering.set(i32.or(offering.value, i32.and(hasInput, cue(CUE.offer)))),
    drive(AXI.resetN, cue(CUE.running)),
    drive(AXI.inValid, offering.value),
    drive(AXI.outReady, cue(CUE.accept)),
    driveData,
    circuit.settle(),
    record,
    circuit.tick(),
    clock.set(next(clock.value)),
    when(i32.and(circuit.narrow(pin(AXI.outValid)), circuit.narrow(pin(AXI.outReady))), [
      storeLimbs(place(received.value, layout.outputBytes), offsets.output, beatOut),
      received.set(next(received.value)),
      quietSince.set(clock.value),
    ]),
    when(i32.and(offering.value, circuit.narrow(pin(AXI.inReady))), [
      sent.set(next(sent.value)),
      offering.set(i32.constant(0)),
      quietSince.set(clock.value),
    ]),
  ]);
}

function instantiate(bytes: Uint8Array): InstanceType<typeof WebAssembly.Instance>["exports"] | undefined {
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  } catch {
    // The host has no WebAssembly, forbids it, or finds the function or its memory too large.
    return undefined;
  }
}

/** A core and its driver as WebAssembly, unless that cannot be had. It trusts the ranges that the netlist claims. */
export function compiledMachine(netlist: Netlist, layout: Layout): Machine | undefined {
  const variables = new Variables(POSITION.length);
  const circuit = new Circuit(
    netlist,
    variables,
    layout.probes.map(({ net }) => net),
  );

  let end = circuit.bytes;
  const offsets = allocate(layout, (bytes) => {
    end += bytes;
    return end - bytes;
  });
  const loop = drivingLoop(netlist, circuit, variables, layout, offsets);
  const instance = instantiate(assemble(variables, loop, circuit.subroutines, Math.ceil(end / PAGE_BYTES)));
  if (!instance) return undefined;

  const { buffer } = instance.memory;
  circuit.initialise(new DataView(buffer));
  return {
    script: new Uint8Array(buffer, offsets.script),
    input: new Uint8Array(buffer, offsets.input),
    output: new Uint8Array(buffer, offsets.output),
    trace: new Uint8Array(buffer, offsets.trace),
    run(from) {
      const results = instance.run(...POSITION.map((key) => from[key]));
      const to = { ...from };
      for (const [index, key] of POSITION.entries()) to[key] = results[index];
      return to;
    },
  };
}
