import { AXI, BIT, Builder, formatOf, inAxiOrder, laneWidth, type Netlist, type Signal } from "@tapsmith/rtl";
import type { InputFormat } from "../../formats.ts";
import { counter } from "../../parts/counter.ts";
import { type Circuit, type Flow, stage } from "./flow.ts";

type Results = Omit<Flow, "take">;

/** The width of a `tuser` that numbers so many bands from 0. */
export const bandBits = (bands: number): number => formatOf({ min: 0n, max: BigInt(bands - 1) }).width;

/**
 * The AXI4-Stream shell of a core that works on frames of a fixed length. It counts the words itself, so `tlast` may be
 * tied low. An early `tlast` makes it fill the frame with zeros, which brings it back into step with the sender.
 */
export class FrameShell implements Circuit {
  readonly m: Builder;
  readonly reset: Signal;
  /** Whole frames, not yet registered, with a word for each lane. */
  readonly input: Flow;
  /** Where in its frame the word of `input` stands. */
  readonly position: Signal;
  /** `s_axis_tuser`, or 0 where there is none. */
  readonly user: Signal;
  private readonly outReady: Signal;

  /** @param userBits the width of an `s_axis_tuser` to accept. An inverse ignores it, as the position implies the band */
  constructor(name: string, format: InputFormat & { lanes?: number }, length: number, userBits = 0) {
    const { bits, signed, lanes = 1 } = format;
    const m = new Builder(name, AXI.clock);
    const resetN = m.input(AXI.resetN, 1);
    const data = m.input(AXI.inData, lanes * laneWidth(bits));
    const last = m.input(AXI.inLast, 1);
    this.user = userBits > 0 ? m.input(AXI.inUser, userBits) : m.constant(0n);
    const offered = m.input(AXI.inValid, 1);
    this.outReady = m.input(AXI.outReady, 1);
    this.m = m;

    m.section(
      `Framing: every ${length} ${lanes > 1 ? "transfers" : "words"} are a frame, and one that tlast ends early is filled with zeros.`,
    );
    this.reset = m.named("reset", m.not(resetN));
    const position = counter(m, "position", length);
    const filling = m.register("filling_q", BIT);
    const valid = m.named("word_valid", m.or(offered, filling));
    const words = Array.from({ length: lanes }, (_, lane) => {
      const word = m.slice(data, lane * laneWidth(bits), { width: bits, signed });
      return m.named(lanes > 1 ? `word${lane}` : "word", m.mux(filling, m.constant(0n), word));
    });
    const take = (ready: Signal) => {
      const step = m.named("word_taken", m.and(valid, ready));
      position.run({ enable: step, reset: this.reset });
      filling.drive(m.and(m.or(filling, last), m.not(position.isLast)), { enable: step, reset: this.reset });
      m.output(AXI.inReady, m.and(ready, m.not(filling)));
    };
    this.position = position.value;
    this.input = { valid, last: position.isLast, words, take };
  }

  /** Adds the output register and closes the module. A second word goes to `tuser`. */
  finish(results: Flow, bits: number): Netlist {
    const { m } = this;
    m.section("Output register.");
    const output = stage(this, "y", results, ["", "band"]);
    m.section("Handshakes, from the output back to the input: a register loads when it is empty or being read.");
    output.take(this.outReady);
    return this.close(output, bits);
  }

  /** For a core whose registers all move together, by `advance`. It ends with this `finish`, and not the one above. */
  inLockstep(): { advance: Signal; finish(results: Results, bits: number, lanes?: number): Netlist } {
    const { m, reset } = this;
    m.section("Flow control: everything moves together, whenever the output register is empty or being read.");
    const valid = m.register("y_valid_q", BIT);
    const enable = m.named("advance", m.or(m.not(valid), this.outReady));
    const finish = (results: Results, bits: number, lanes = 1) => {
      m.section("Output register.");
      valid.drive(results.valid, { enable, reset });
      const last = m.delay("y_last_q", results.last, { enable });
      const label = (k: number) => (k >= lanes ? "_band" : lanes > 1 ? k : "");
      const words = results.words.map((word, k) => m.delay(`y${label(k)}_q`, word, { enable }));
      if (lanes === 1) return this.close({ valid, last, words }, bits);
      const data = m.concat(words.slice(0, lanes).map((signal) => ({ signal, width: laneWidth(bits) })));
      return this.close({ valid, last, words: [data, ...words.slice(lanes)] }, data.width);
    };
    return { advance: enable, finish };
  }

  private close({ valid, last, words }: Results, bits: number): Netlist {
    const { m } = this;
    m.output(AXI.outData, words[0], laneWidth(bits));
    m.output(AXI.outLast, last);
    if (words.length > 1) m.output(AXI.outUser, words[1]);
    m.output(AXI.outValid, valid);
    return inAxiOrder(m.finish());
  }
}
