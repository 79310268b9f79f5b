// Words that travel a few bits a clock, the least significant digit first.
import { type Builder, type Clocking, rangeOf, type Signal } from "@tapsmith/rtl";
import { type Counter, counter } from "./counter.ts";
import type { StreamPipeline } from "./stream.ts";

export interface Digits {
  readonly digitBits: number;
  /** In a word, and so the clocks that it takes. */
  readonly count: number;
}

/** Which digit of a word a stage holds. */
export type Place = Pick<Counter, "value" | "isFirst" | "isLast">;

export function lowDigit(m: Builder, word: Signal, digitBits: number): Signal {
  return m.slice(word, 0, { width: digitBits, signed: false });
}

/** Counts the steps of a word, and takes a sample on the first. */
export function digitSteps(
  pipeline: StreamPipeline,
  count: number,
): { next: Counter; start: Clocking; placeAtStage0(): Place } {
  const { m } = pipeline;
  const next = counter(m, "next_digit", count);
  const start = pipeline.takeWhen(next.isFirst);
  next.run(start);
  function placeAtStage0(): Place {
    // The count has moved on by the time that a step is in stage 0.
    const value = count > 1 ? m.delay("digit_q", next.value, { enable: start.enable }) : next.value;
    const isFirst = count > 1 ? m.named("digit_first", m.equal(value, m.constant(0n))) : next.isFirst;
    return { value, isFirst, isLast: next.isFirst };
  }
  return { next, start, placeAtStage0 };
}

/**
 * Takes a word at the start of every `count` steps and gives its digits at stage 0, extended by its sign.
 * @returns also which digit of the word that is
 */
export function serialInput(
  pipeline: StreamPipeline,
  word: Signal,
  { digitBits, count }: Digits,
): { digit: Signal; place: Place } {
  const { m } = pipeline;
  m.section(`Input: a sample leaves this register over ${count} steps, lowest digit first.`);
  const { next, start, placeAtStage0 } = digitSteps(pipeline, count);
  const x = m.register("x_q", word.range);
  x.drive(m.mux(next.isFirst, word, m.shiftRight(x, digitBits)), { enable: start.enable });
  const place = placeAtStage0();
  return { digit: m.named("x_digit", lowDigit(m, x, digitBits)), place };
}

/** A register into whose top a digit shifts on each step. Its lowest digit is the one of a word before. */
export function wordRegister(
  m: Builder,
  name: string,
  digit: Signal,
  { digitBits, count }: Digits,
  clocking: Clocking,
  initial = 0n,
): Signal {
  const word = m.register(name, rangeOf({ width: digitBits * count, signed: false }), { initial });
  const kept = count > 1 ? [{ signal: m.shiftRight(word, digitBits), width: digitBits * (count - 1) }] : [];
  word.drive(m.concat([...kept, { signal: digit, width: digitBits }]), clocking);
  return word;
}

/** The same digit of the word that came so many words before. */
export function wordsBefore(
  m: Builder,
  name: string,
  digit: Signal,
  words: number,
  digits: Digits,
  clocking: Clocking,
  initial = 0n,
): Signal {
  let delayed = digit;
  for (let word = 1; word <= words; word++) {
    const register = wordRegister(
      m,
      word < words ? `${name}_d${word}_q` : `${name}_q`,
      delayed,
      digits,
      clocking,
      initial,
    );
    delayed = lowDigit(m, register, digits.digitBits);
  }
  return delayed;
}
