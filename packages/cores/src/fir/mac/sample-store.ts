// Where a time-shared filter keeps its samples, and with that, when it takes them and starts its steps.
import { BIT, formatOf, type MemoryPorts, rangeOf, type Signal } from "@tapsmith/rtl";
import type { Obstacle } from "../../architecture.ts";
import { type Block, counted } from "../../diagram.ts";
import { onlyWhen } from "../../parts/counter.ts";
import { negated } from "../../parts/scaled-sum.ts";
import { lookUp, select } from "../../parts/select.ts";
import { changesRate, ratioOf } from "../polyphase.ts";
import type { Rate } from "../request.ts";
import { type FirShell, unscaled } from "../shell.ts";
import type { Programme } from "./programme.ts";
import type { Sequencer } from "./sequencer.ts";

export interface SampleStore {
  readonly block: Block;
  /** The step at stage 0. */
  readonly step: Signal;
  /** Of the reads so far. */
  readonly addresses: readonly Signal[];
  /** The clocks from the first input to the start of the first step. */
  readonly wait: number;
  /** At stage 1, the sample of the delay that each step names. Where one names none, any sample will do. */
  read(name: string, delays: readonly (number | undefined)[]): Signal;
}

/** With no more steps than this, a multiplexer costs less than a RAM for each multiplier. */
const MOST_STEPS_ON_REGISTERS = 4;
/** Yosys builds a small RAM with more read ports from flip-flops, so the buffer is copied. */
const READS_PER_COPY = 2;
const MOST_BUFFER_WORDS = 65_536;

/** @param sample what is stored for each input, which must be zero for an input of zero */
export function sampleStore(
  shell: FirShell,
  programme: Programme,
  sequencer: Sequencer,
  rate: Rate,
  sample = shell.pipeline.samples[0],
): SampleStore {
  const store = !changesRate(rate) && programme.steps <= MOST_STEPS_ON_REGISTERS ? shiftRegister : circularBuffer;
  return store(shell, programme, sequencer, rate, sample);
}

/** The words of the circular buffer that hold history, and those that let the input run ahead. */
function bufferPlan({ longestDelay, outputs }: Programme, rate: Rate) {
  const { channels } = rate;
  const history = longestDelay * channels;
  const room = (ratioOf(rate).down + 1) * channels + 2;
  /** From the last channel of one output to the first of the next. */
  const strides = outputs.map(({ advance }) => advance * channels - (channels - 1));
  // A read that is under way, or the next output, may reach further back than this one.
  const least = history + room + Math.max(channels, ...strides);
  return { history, room, strides, words: 2 ** formatOf({ min: 0n, max: BigInt(least - 1) }).width };
}

export function whyNotBuffered(programme: Programme, rate: Rate): Obstacle | undefined {
  const { words } = bufferPlan(programme, rate);
  const reason = `Its samples would need a buffer of ${words} words, and ${MOST_BUFFER_WORDS} is the most.`;
  return words > MOST_BUFFER_WORDS ? { reason } : undefined;
}

function stepAtStage0({ m, pipeline }: FirShell, { step }: Sequencer): Signal {
  return step.range.max === 0n ? step : m.delay("slot_s0_q", step, pipeline.moving);
}

function shiftRegister(
  shell: FirShell,
  { longestDelay }: Programme,
  sequencer: Sequencer,
  { channels }: Rate,
  sample: Signal,
): SampleStore {
  const { m, pipeline, retimer } = shell;
  const isFirst =
    sequencer.step.range.max === 0n ? m.constant(1n) : m.named("wants_sample", m.equal(sequencer.step, m.constant(0n)));
  const start = pipeline.takeWhen(isFirst);
  sequencer.run(start);
  const step = stepAtStage0(shell, sequencer);

  m.section("Samples: a shift register, from which each multiplier picks by the slot.");
  const taking = onlyWhen(m, start, isFirst);
  const line = [m.delay("x_q", sample, taking)];
  for (let at = 1; at <= longestDelay * channels; at++) line.push(m.delay(`past${at}_q`, line[at - 1], taking));
  return {
    block: { label: "Shift register", detail: counted(line.length, "sample"), role: "storage" },
    step,
    addresses: [],
    wait: 0,
    read: (name, delays) =>
      retimer.register(
        select(
          m,
          step,
          delays.map((delay) => (delay === undefined ? undefined : line[delay * channels])),
        ),
        name,
      ),
  };
}

/** One write for each sample. The buffer is a queue too, so that inputs come while an output is worked out. */
function circularBuffer(
  shell: FirShell,
  programme: Programme,
  sequencer: Sequencer,
  rate: Rate,
  sample: Signal,
): SampleStore {
  const { m, pipeline, retimer } = shell;
  const { reset, advance } = pipeline;
  const { history, room, strides, words } = bufferPlan(programme, rate);
  const addressWord = formatOf({ min: 0n, max: BigInt(words - 1) });
  const wrapped = (signal: Signal) => m.slice(signal, 0, addressWord);
  const number = (value: number) => m.constant(BigInt(value));

  m.section("Samples: a circular buffer. After reset, zeros are written into it before any input is taken.");
  const written = m.register("write_address_q", rangeOf(addressWord));
  const newest = m.register("newest_q", rangeOf(addressWord), {
    initial: BigInt(history),
    comment: "the latest sample of this output",
  });
  const aheadRange = { min: BigInt(1 - Math.max(1, ...strides)), max: BigInt(room + rate.channels - 1) };
  const ahead = m.register("ahead_q", aheadRange, { comment: "the samples written from that one on" });
  const clearing = history > 0 ? m.register("clearing_q", BIT, { initial: 1n }) : undefined;
  clearing?.drive(number(0), { reset, enable: m.equal(written, number(history - 1)) });

  const ready = m.named("has_room", m.and(m.less(ahead, number(room)), clearing ? m.not(clearing) : number(1)));
  const accepting = m.named("accept", m.and(ready, pipeline.offered));
  const writing = clearing ? m.named("write", m.or(accepting, clearing)) : accepting;
  const stored = clearing ? m.named("stored", m.mux(clearing, number(0), sample)) : sample;
  let buffer: MemoryPorts;
  let reads = 0;
  const readPort = () => {
    if (reads++ % READS_PER_COPY === 0) {
      buffer = m.memory("samples", words, sample.range);
      buffer.write(written, stored, writing);
    }
    return buffer;
  };
  written.drive(wrapped(m.add(written, number(1))), { reset, enable: writing });

  const available = m.named("has_sample", m.less(number(0), ahead));
  const start = { enable: m.named("start", m.and(advance, available), "a step starts"), reset };
  pipeline.enter(available, ready);
  sequencer.run(start);
  const stride = m.mux(sequencer.channel.isLast, lookUp(m, "stride", sequencer.branch.value, strides), number(1));
  const moved = m.named("moved", m.mux(m.and(start.enable, sequencer.isLast), stride, number(0)));
  newest.drive(wrapped(m.add(newest, moved)), { reset });
  ahead.drive(m.sum([unscaled(ahead), unscaled(accepting), negated(unscaled(moved))]), { reset });

  const addresses: Signal[] = [];
  return {
    block: { label: "Circular buffer", detail: `RAM of ${counted(words, "sample")}`, role: "storage" },
    step: stepAtStage0(shell, sequencer),
    addresses,
    wait: 1,
    read(name, delays) {
      const back = lookUp(
        m,
        `${name}_back`,
        sequencer.step,
        delays.map((delay) => (delay ?? 0) * rate.channels),
      );
      const address = m.delay(
        `${name}_address_q`,
        wrapped(m.sum([unscaled(newest), negated(unscaled(back))])),
        pipeline.moving,
      );
      addresses.push(address);
      return retimer.place(m.delay(`${name}_s1_q`, readPort().read(address), pipeline.moving), 1);
    },
  };
}
