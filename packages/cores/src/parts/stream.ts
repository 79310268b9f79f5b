import { AXI, BIT, Builder, type Clocking, inAxiOrder, laneWidth, type Register, type Signal } from "@tapsmith/rtl";
import type { Core } from "../core.ts";
import type { InputFormat } from "../formats.ts";

type Finished = Pick<Core, "netlist" | "latency">;

interface Ending {
  /** The stage that the results belong to. */
  readonly stage: number;
  /** Whether a step of that stage gives an output, where not every step does. */
  readonly when?: Signal;
}

/**
 * The AXI4-Stream shell of a core. Work enters in steps, at most one a clock, and the whole pipeline moves when its last
 * register is free. A valid bit travels beside each step. Stage 0 is what the first registers hold.
 */
export class StreamPipeline {
  readonly m: Builder;
  readonly reset: Signal;
  readonly advance: Signal;
  /** The sender's valid, and its samples by lane, straight from the ports. */
  readonly offered: Signal;
  readonly samples: readonly Signal[];
  private readonly outReady: Signal;
  private readonly outValid: Register;
  private readonly skidValid?: Register;
  private entry?: { readonly starting: Signal; readonly ready: Signal };
  private readonly valids: Signal[] = [];
  private readonly histories: Clocking[] = [];

  constructor(name: string, input: InputFormat, { lanes = 1, skidBuffer = false } = {}) {
    const m = new Builder(name, AXI.clock);
    const resetN = m.input(AXI.resetN, 1);
    const data = m.input(AXI.inData, lanes * laneWidth(input.bits));
    const word = { width: input.bits, signed: input.signed };
    this.m = m;
    this.samples = Array.from({ length: lanes }, (_, lane) => m.slice(data, lane * laneWidth(input.bits), word));
    this.offered = m.input(AXI.inValid, 1);
    this.outReady = m.input(AXI.outReady, 1);

    const free = skidBuffer ? "the skid buffer is empty" : "the output register is empty or being read";
    m.section(`Flow control: everything moves together, whenever ${free}.`);
    this.outValid = m.register("y_valid_q", BIT);
    this.skidValid = skidBuffer ? m.register("skid_valid_q", BIT) : undefined;
    this.reset = m.named("reset", m.not(resetN));
    this.advance = m.named(
      "advance",
      this.skidValid ? m.not(this.skidValid) : m.or(m.not(this.outValid), this.outReady),
    );
  }

  /** Starts a step for each transfer, and gives the samples at stage 0. */
  takeEveryClock(): Signal[] {
    const { m, samples } = this;
    m.section("Input register.");
    const held = samples.map((sample, lane) => m.delay(samples.length > 1 ? `x${lane}_q` : "x_q", sample, this.moving));
    this.enter(this.offered, this.advance);
    return held;
  }

  /**
   * Starts a step on every clock, except while one waits for the sample that it wants.
   * @returns the clocking of whatever counts steps as they start
   */
  takeWhen(wanted: Signal): Clocking {
    const { m } = this;
    const starting = m.named("can_start", m.or(this.offered, m.not(wanted)));
    this.enter(starting, m.and(this.advance, wanted));
    return { enable: m.named("start", m.and(this.advance, starting), "a step starts"), reset: this.reset };
  }

  /** For a core that takes samples and starts steps by rules of its own. */
  enter(starting: Signal, ready: Signal): void {
    this.entry = { starting, ready };
    this.valid(0);
  }

  /** For registers that only pass data along. They need no reset, as the valid bit beside them has one. */
  get moving(): Clocking {
    return { enable: this.advance };
  }

  /** For a stage's registers that remember earlier steps: they move only with a valid one, and reset clears them. */
  history(stage: number): Clocking {
    const { m } = this;
    const name = this.histories.some(Boolean) ? `step${stage}` : "step";
    this.histories[stage] ??= {
      enable: m.named(name, m.and(this.advance, this.valid(stage)), "valid data moves on"),
      reset: this.reset,
    };
    return this.histories[stage];
  }

  /** Adds the output register, a lane for each result, and closes the module. */
  finish(results: readonly Signal[], bits: number, { stage, when }: Ending): Finished {
    this.m.section("Output register.");
    const name = (lane: number) => (results.length > 1 ? `y${lane}_q` : "y_q");
    const held = results.map((result, lane) => this.m.delay(name(lane), result, this.moving));
    return this.finishHere(held, bits, { stage: stage + 1, when });
  }

  /** Closes the module on results that come straight from registers. `when` belongs to the stage before theirs. */
  finishHere(results: readonly Signal[], bits: number, { stage, when }: Ending): Finished {
    const { m } = this;
    const arriving = this.valid(stage - 1);
    this.outValid.drive(when ? m.and(arriving, when) : arriving, { enable: this.advance, reset: this.reset });
    const { words, valid } = this.skidValid
      ? this.skid(results, this.skidValid)
      : { words: results, valid: this.outValid };
    m.output(AXI.inReady, this.entered.ready);
    m.output(AXI.outData, m.concat(words.map((signal) => ({ signal, width: laneWidth(bits) }))));
    m.output(AXI.outValid, valid);
    return { netlist: inAxiOrder(m.finish()), latency: stage + 1 };
  }

  private skid(results: readonly Signal[], full: Register): { words: Signal[]; valid: Signal } {
    const { m } = this;
    m.section("Skid buffer: it keeps the word that a stall catches, so that ready never passes straight through.");
    const valid = m.named("out_valid", m.or(this.outValid, full));
    full.drive(m.and(valid, m.not(this.outReady)), { reset: this.reset });
    const words = results.map((result) => m.named("out", m.mux(full, m.delay("skid_q", result, this.moving), result)));
    return { words, valid };
  }

  private get entered(): { starting: Signal; ready: Signal } {
    if (!this.entry) throw new Error("The pipeline has not been told how steps start.");
    return this.entry;
  }

  /** Whether a stage holds a step. */
  private valid(stage: number): Signal {
    if (stage < 0) return this.entered.starting;
    const name = stage === 0 ? "x_valid_q" : `stage${stage}_valid_q`;
    this.valids[stage] ??= this.m.delay(name, this.valid(stage - 1), { enable: this.advance, reset: this.reset });
    return this.valids[stage];
  }
}
