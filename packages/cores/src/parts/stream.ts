import { AXI, BIT, Builder, type Clocking, inAxiOrder, laneWidth, type Register, type Signal } from "@tapsmith/rtl";
import type { Core } from "../core.ts";
import type { InputFormat } from "../formats.ts";

type Finished = Pick<Core, "netlist" | "latency" | "clocksPerInput">;

/**
 * The AXI4-Stream shell of a core that takes a transfer on every clock. The whole pipeline moves when its last register
 * is free, and a valid bit travels beside the data.
 */
export class StreamPipeline {
  readonly m: Builder;
  /** The registered input sample. */
  readonly x: Signal;
  private readonly reset: Signal;
  private readonly advance: Signal;
  private readonly outValid: Register;
  /** The valid bit of the data that enters the latest registers. Only the next stage knows if those are the last. */
  private entering: Signal;
  private leaving: Signal | undefined;
  private stages = 1;

  constructor(name: string, input: InputFormat) {
    const m = new Builder(name, AXI.clock);
    const resetN = m.input(AXI.resetN, 1);
    const data = m.input(AXI.inData, laneWidth(input.bits));
    this.entering = m.input(AXI.inValid, 1);
    const outReady = m.input(AXI.outReady, 1);

    m.section("Flow control: everything moves together, whenever the output register is empty or being read.");
    this.outValid = m.register("y_valid_q", BIT);
    this.reset = m.named("reset", m.not(resetN));
    this.advance = m.named("advance", m.or(m.not(this.outValid), outReady));

    m.section("Input register.");
    this.x = m.delay("x_q", m.slice(data, 0, { width: input.bits, signed: input.signed }), this.moving);
    this.m = m;
    this.valid();
  }

  /** For registers that only pass data along. They need no reset, as the valid bit beside them has one. */
  get moving(): Clocking {
    return { enable: this.advance };
  }

  /** Notes that the data has passed another rank of such registers. */
  nextStage(): void {
    this.entering = this.valid();
    this.leaving = undefined;
    this.stages++;
  }

  /** For registers that remember past samples: they move only with a valid sample, and reset clears them. */
  history(): Clocking {
    const step = this.m.named("step", this.m.and(this.advance, this.valid()), "a sample moves on");
    return { enable: step, reset: this.reset };
  }

  /** Adds the output register, a lane for each result, and closes the module. */
  finish(results: readonly Signal[], bits: number): Finished {
    this.m.section("Output register.");
    const name = (lane: number) => (results.length > 1 ? `y${lane}_q` : "y_q");
    const held = results.map((result, lane) => this.m.delay(name(lane), result, this.moving));
    this.nextStage();
    return this.finishHere(held, bits);
  }

  /** Closes the module on results that come straight from the latest registers. */
  finishHere(results: readonly Signal[], bits: number): Finished {
    const { m } = this;
    this.outValid.drive(this.entering, { enable: this.advance, reset: this.reset });
    m.output(AXI.inReady, this.advance);
    m.output(AXI.outData, m.concat(results.map((signal) => ({ signal, width: laneWidth(bits) }))));
    m.output(AXI.outValid, this.outValid);
    return { netlist: inAxiOrder(m.finish()), latency: this.stages, clocksPerInput: 1 };
  }

  /** Whether the latest registers hold a sample. */
  private valid(): Signal {
    const name = this.stages === 1 ? "x_valid_q" : `stage${this.stages - 1}_valid_q`;
    this.leaving ??= this.m.delay(name, this.entering, { enable: this.advance, reset: this.reset });
    return this.leaving;
  }
}
