import { AXI, type Beat, payloadPorts } from "../axi-stream.ts";
import { type NetId, type Netlist, type Port, portNamed } from "../netlist.ts";
import type { Simulator } from "./interpreter.ts";

/** A core's two streams, as a sender and a receiver see them. */
export class StreamPins {
  readonly inputWidth: number;
  private readonly inputs: Port[];
  private readonly outputs: Port[];
  private readonly nets: Record<"resetN" | "inValid" | "inReady" | "outValid" | "outReady", NetId>;

  constructor(
    netlist: Netlist,
    private readonly simulator: Simulator,
  ) {
    const net = (name: string) => portNamed(netlist, name).net;
    this.inputs = payloadPorts(netlist, "s");
    this.outputs = payloadPorts(netlist, "m");
    this.inputWidth = this.inputs.reduce((total, { width }) => total + width, 0);
    this.nets = {
      resetN: net(AXI.resetN),
      inValid: net(AXI.inValid),
      inReady: net(AXI.inReady),
      outValid: net(AXI.outValid),
      outReady: net(AXI.outReady),
    };
  }

  reset(): void {
    this.holdReset(true);
    this.drive(0n, false, false);
    this.simulator.tick();
    this.holdReset(false);
  }

  holdReset(held: boolean): void {
    this.simulator.set(this.nets.resetN, held ? 0n : 1n);
  }

  drive(beat: Beat, valid: boolean, ready: boolean): void {
    let rest = beat;
    for (const { net, width } of this.inputs) {
      this.simulator.set(net, BigInt.asUintN(width, rest));
      rest >>= BigInt(width);
    }
    this.simulator.set(this.nets.inValid, valid ? 1n : 0n);
    this.simulator.set(this.nets.outReady, ready ? 1n : 0n);
    this.simulator.settle();
  }

  ready(): boolean {
    return this.simulator.get(this.nets.inReady) === 1n;
  }

  offered(): Beat | undefined {
    if (this.simulator.get(this.nets.outValid) === 0n) return undefined;
    return this.outputs.reduceRight(
      (high, { net, width }) => (high << BigInt(width)) | BigInt.asUintN(width, this.simulator.get(net)),
      0n,
    );
  }
}
