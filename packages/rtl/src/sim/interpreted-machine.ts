import type { Netlist } from "../netlist.ts";
import { interpret } from "./interpreter.ts";
import { allocate, CUE, type Layout, type Machine } from "./machine.ts";
import { StreamPins } from "./pins.ts";

function readWord(buffer: Uint8Array, offset: number, bytes: number): bigint {
  return buffer.subarray(offset, offset + bytes).reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
}

function writeWord(buffer: Uint8Array, offset: number, bytes: number, word: bigint): void {
  for (let byte = 0; byte < bytes; byte++) buffer[offset + byte] = Number((word >> BigInt(8 * byte)) & 0xffn);
}

/** The reference for the compiled machine, and its stand-in where a netlist cannot be compiled. */
export function interpretedMachine(netlist: Netlist, layout: Layout): Machine {
  const { inputBytes, outputBytes, traceBytes, probes } = layout;
  const simulator = interpret(netlist);
  const pins = new StreamPins(netlist, simulator);
  const buffers = allocate(layout, (bytes) => new Uint8Array(bytes));
  const { script, input, output, trace } = buffers;
  return {
    ...buffers,
    run(from) {
      const at = { ...from };
      while (at.clock < at.clockEnd && (at.sent < at.sentEnd || at.received < at.receivedEnd)) {
        const cue = script[at.clock];
        if (at.sent < at.sentEnd && cue & CUE.offer) at.offering = 1;
        const accepting = (cue & CUE.accept) !== 0;
        pins.holdReset((cue & CUE.running) === 0);
        pins.drive(at.offering ? readWord(input, at.sent * inputBytes, inputBytes) : 0n, at.offering === 1, accepting);
        for (const { net, low, width, offset } of probes) {
          writeWord(trace, at.clock * traceBytes + offset, Math.ceil(width / 8), simulator.get(net) >> BigInt(low));
        }

        at.clock++;
        const offered = pins.offered();
        if (offered !== undefined && accepting) {
          writeWord(output, at.received++ * outputBytes, outputBytes, offered);
          at.quietSince = at.clock;
        }
        if (at.offering && pins.ready()) {
          at.sent++;
          at.offering = 0;
          at.quietSince = at.clock;
        }
        simulator.tick();
      }
      return at;
    },
  };
}
