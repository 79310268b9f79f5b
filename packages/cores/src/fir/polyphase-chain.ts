// The tap chain of a transposed filter that changes the rate. Each adder serves another tap on every step.
import {
  type Builder,
  type Range,
  type Scaled,
  type Signal,
  scaledRange,
  signedWidth,
  summed,
  union,
} from "@tapsmith/rtl";
import { counter, onlyWhen } from "../parts/counter.ts";
import { DelayLines } from "../parts/delay-line.ts";
import { lookUp, select } from "../parts/select.ts";
import type { StreamPipeline } from "../parts/stream.ts";
import { everyNth, type Ratio, ratioOf } from "./polyphase.ts";
import type { Rate } from "./request.ts";
import { type FirShell, unscaled } from "./shell.ts";

/** The steps for each input: one for each output that it can complete. */
export function slotsOf(rate: Rate): number {
  return Math.ceil(rate.interpolate / rate.decimate);
}

/** Gives each sample for `slots` steps. With channels, a whole frame comes round again. */
export function repeatedSamples(pipeline: StreamPipeline, slots: number, channels: number): Signal {
  const { m } = pipeline;
  const [sample] = pipeline.samples;
  m.section(`Input: each sample is used on ${slots} steps, one for each output that it can complete.`);
  const [channel, slot] = [counter(m, "in_channel", channels), counter(m, "in_slot", slots)];
  const start = pipeline.takeWhen(slot.isFirst);
  channel.run(start);
  slot.run(onlyWhen(m, start, channel.isLast));
  const x = m.register("x_q", sample.range);
  const again = channels > 1 ? new DelayLines(m, channels - 1, start).delay("frame", x) : x;
  x.drive(m.mux(slot.isFirst, sample, again), { enable: start.enable });
  return x;
}

interface Schedule {
  readonly phases: number;
  /** The taps between one adder's and the next one's. */
  readonly spacing: number;
  tapOf(adder: number, phase: number): number | undefined;
  givesOutput(phase: number): boolean;
}

function scheduleOf({ up, down }: Ratio, slots: number): Schedule {
  /** From an input to the first output that is not before it, at the high rate. */
  const lag = (input: number) => (down - ((input * up) % down)) % down;
  if (up < down) {
    return {
      phases: down,
      spacing: down,
      tapOf: (adder, input) => lag(input) + adder * down,
      givesOutput: (input) => lag(input) < up,
    };
  }
  const branchOf = (phase: number) => lag(Math.floor(phase / slots)) + (phase % slots) * down;
  return {
    phases: down * slots,
    spacing: up,
    tapOf(adder, phase) {
      const branch = branchOf(phase + adder * slots);
      return branch < up ? branch + adder * up : undefined;
    },
    givesOutput: (phase) => branchOf(phase) < up,
  };
}

/** The terms that add whichever product the phase names. A negative one is its complement plus a carry. */
function selectedProduct(m: Builder, name: string, phase: Signal, products: readonly (Scaled | null)[]): Scaled[] {
  const present = products.filter((product) => product !== null);
  if (present.length === 0) return [];
  const shift = Math.min(...present.map((product) => product.shift));
  const mixed = present.some(({ sign }) => sign !== present[0].sign);
  const words = new Map<string, Signal>();
  const wordOf = (product: Scaled | null) => {
    const key = product ? `${product.signal.id} ${product.shift} ${product.sign}` : "zero";
    const known = words.get(key);
    if (known) return known;
    let word = product ? m.shiftRight(product.signal, shift - product.shift) : m.constant(0n);
    if (mixed && product?.sign === -1) word = m.not(m.slice(word, 0, { width: signedWidth(word.range), signed: true }));
    words.set(key, word);
    return word;
  };
  const chosen = m.named(name, select(m, phase, products.map(wordOf)));
  if (!mixed) return [{ signal: chosen, shift, sign: present[0].sign }];
  const carry = lookUp(
    m,
    `${name}_negated`,
    phase,
    products.map((product) => (product?.sign === -1 ? 1 : 0)),
  );
  return [chosen, carry].map((signal) => ({ signal, shift, sign: 1 }));
}

/** @param allProducts one for each tap, at the stage given */
export function polyphaseChain(
  shell: FirShell,
  stage: number,
  allProducts: readonly (Scaled | null)[],
  rate: Rate,
): { sum: Scaled; when: Signal; adders: number } {
  const { m, pipeline } = shell;
  const ratio = ratioOf(rate);
  const slots = slotsOf(rate);
  const { phases, spacing, tapOf, givesOutput } = scheduleOf(ratio, slots);
  const used = everyNth(allProducts, ratio.stride);
  const shift = Math.min(...used.flatMap((product) => product?.shift ?? []));
  const products = used.map((product) => product && { ...product, shift: product.shift - shift });
  // What an output has gathered by the time that it has had tap k.
  const gathered: Range[] = [];
  for (let k = products.length - 1; k >= 0; k--) {
    const product = products[k];
    gathered[k] = summed([gathered[k + ratio.up] ?? NOTHING, product ? scaledRange(product) : NOTHING]);
  }

  const decimates = ratio.up < ratio.down;
  m.section(
    decimates
      ? "Polyphase chain: sumK gathers the Kth output to come, and the sums move up when the first is complete."
      : "Polyphase chain: sumK holds what the samples so far add to the outputs of the Kth input to come.",
  );
  const [channel, phase] = [counter(m, "channel", rate.channels), counter(m, "phase", phases)];
  channel.run(pipeline.history(stage));
  phase.run(onlyWhen(m, pipeline.history(stage), channel.isLast));
  const each = Array.from({ length: phases }, (_, index) => index);
  const flag = (name: string, holds: (phase: number) => boolean) =>
    lookUp(
      m,
      name,
      phase.value,
      each.map((index) => Number(holds(index))),
    );
  const movesUp = decimates ? flag("moves_up", (index) => givesOutput((index + phases - 1) % phases)) : undefined;

  const adders = Math.floor(products.findLastIndex((product) => product !== null) / spacing) + 1;
  let [sum, later]: (Signal | undefined)[] = [];
  for (let adder = adders - 1; adder >= 0; adder--) {
    const taps = each.map((index) => tapOf(adder, index) ?? products.length);
    const range = union(...taps.map((k) => gathered[k] ?? NOTHING));
    const line = shell.delays(stage, slots).open(`sum${adder}`, range);
    const earlier = movesUp ? m.mux(movesUp, later ?? m.constant(0n), line.output) : later;
    const terms = selectedProduct(
      m,
      `product${adder}`,
      phase.value,
      taps.map((k) => products[k] ?? null),
    );
    sum = m.named(`sum${adder}`, m.sum([...(earlier ? [unscaled(earlier)] : []), ...terms], range));
    line.feed(sum);
    later = line.output;
  }
  return { sum: { signal: sum as Signal, shift, sign: 1 }, when: flag("gives_output", givesOutput), adders };
}

const NOTHING: Range = { min: 0n, max: 0n };
