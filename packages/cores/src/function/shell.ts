import { type Signal, spanning } from "@tapsmith/rtl";
import type { Core } from "../core.ts";
import { StreamPipeline } from "../parts/stream.ts";
import { addressBits, type FunctionRequest } from "./request.ts";

/** A signal, and the stage of the pipeline that it belongs to. */
export interface Staged {
  readonly signal: Signal;
  readonly stage: number;
}

const unsigned = (width: number) => ({ width, signed: false });

export function rangeOfTable(table: Iterable<number>) {
  const values = Array.from(table);
  return spanning(BigInt(values.reduce((a, b) => Math.min(a, b))), BigInt(values.reduce((a, b) => Math.max(a, b))));
}

/** The ports of a function's core, the way from its input to an address, and from its lanes' values to its output. */
export class FunctionShell {
  readonly pipeline: StreamPipeline;
  readonly address: Staged;
  private readonly x: Signal;

  constructor(private readonly request: FunctionRequest) {
    this.pipeline = new StreamPipeline(request.name, request.input);
    [this.x] = this.pipeline.takeEveryClock();
    this.address = request.octants ? this.foldedAngle() : { signal: this.offsetInput(), stage: 0 };
  }

  laneName(lane: number): string {
    return this.request.octants ? ["sin", "cos"][lane] : "f";
  }

  /** The same signal at a later stage. */
  carried(name: string, { signal, stage }: Staged, to: number): Signal {
    let held = signal;
    for (let at = stage + 1; at <= to; at++)
      held = this.pipeline.m.delay(`${name}_s${at}_q`, held, this.pipeline.moving);
    return held;
  }

  /** @param values of each lane, before any register */
  finish(values: readonly Staged[], droppedBits: number): Core {
    const { input, octants, outputBits: bits } = this.request;
    const stage = Math.max(...values.map((value) => value.stage)) + (octants ? 1 : 0);
    const level = values.map((value, lane) => this.carried(this.laneName(lane), value, stage));
    return {
      ...this.pipeline.finish(octants ? this.unfolded(level, stage) : level, bits, { stage }),
      clocksPerInput: 1,
      input: { ...input, lanes: 1 },
      output: { bits, lanes: values.length, droppedBits, rounding: "floor", overflow: "wrap" },
      nodeWires: [],
    };
  }

  private offsetInput(): Signal {
    const { m } = this.pipeline;
    const { bits, signed } = this.request.input;
    if (!signed) return this.x;
    const offset = m.xor(m.slice(this.x, 0, unsigned(bits)), m.constant(1n << BigInt(bits - 1)));
    return m.named("address", offset, "counts from the lowest input");
  }

  private foldedAngle(): Staged {
    const { m, moving } = this.pipeline;
    m.section("Octant folding: in every other octant the angle is measured back from the end of its quadrant.");
    const width = addressBits(this.request);
    const low = m.named("in_quadrant", m.slice(this.x, 0, unsigned(width)));
    const back = m.named("from_end", m.slice(m.sum([{ signal: low, shift: 0, sign: -1 }]), 0, unsigned(width)));
    const angle = m.mux(m.bit(low, width - 1), back, low, spanning(0n, 1n << BigInt(width - 1)));
    return { signal: m.delay("angle_q", angle, moving), stage: 1 };
  }

  private unfolded([sine, cosine]: readonly Signal[], stage: number): Signal[] {
    const { m } = this.pipeline;
    m.section("Octant unfolding: the top three bits of the angle swap the two values and give them their signs.");
    const top = m.slice(this.x, this.request.input.bits - 3, unsigned(3));
    const octant = this.carried("octant", { signal: top, stage: 0 }, stage);
    const [odd, quarter, half] = [0, 1, 2].map((index) => m.bit(octant, index));
    const swap = m.named("swap", m.xor(quarter, odd));
    const signed = (name: string, size: Signal, negative: Signal) => {
      const magnitude = m.named(`${name}_size`, size);
      return m.named(name, m.mux(negative, m.sum([{ signal: magnitude, shift: 0, sign: -1 }]), magnitude));
    };
    return [
      signed("sine", m.mux(swap, cosine, sine), half),
      signed("cosine", m.mux(swap, sine, cosine), m.xor(half, quarter)),
    ];
  }
}
