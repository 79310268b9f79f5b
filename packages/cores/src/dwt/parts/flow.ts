// Streams inside a core, each with a handshake of its own, as levels run at different rates and finish frames alone.
import { BIT, type Builder, type Signal } from "@tapsmith/rtl";

export interface Flow {
  readonly valid: Signal;
  /** Beside `valid`, marks the end of a frame. */
  readonly last: Signal;
  readonly words: readonly Signal[];
  /** Ready runs against the data, so the reader supplies it later, once. That drives the registers upstream. */
  take(ready: Signal): void;
}

/** The module that flows are built in. */
export interface Circuit {
  readonly m: Builder;
  readonly reset: Signal;
}

export const withWords = (flow: Flow, ...words: readonly Signal[]): Flow => ({ ...flow, words });

/** Two callbacks, the later of which runs `then` on what both were given. */
export function whenBoth(then: (first: Signal, second: Signal) => void): ((signal: Signal) => void)[] {
  const given: (Signal | undefined)[] = [undefined, undefined];
  return given.map((_, index) => (signal) => {
    given[index] = signal;
    if (given[0] && given[1]) then(given[0], given[1]);
  });
}

/**
 * A rank of registers that loads whenever it is empty or being read.
 * @param labels what each word's register is called after `name`
 */
export function stage({ m, reset }: Circuit, name: string, flow: Flow, labels: readonly string[] = []): Flow {
  const valid = m.register(`${name}_valid_q`, BIT);
  const last = m.register(`${name}_last_q`, BIT);
  const words = flow.words.map(({ range }, k) => m.register([name, labels[k], "q"].filter(Boolean).join("_"), range));
  const take = (ready: Signal) => {
    const enable = m.named(`${name}_load`, m.or(m.not(valid), ready));
    valid.drive(flow.valid, { enable, reset });
    last.drive(flow.last, { enable });
    for (const [k, word] of words.entries()) word.drive(flow.words[k], { enable });
    flow.take(enable);
  };
  return { valid, last, words, take };
}

/** Samples as pairs `[even, odd]`. In a frame of odd length, the odd word of the last pair is noise. */
export function paired({ m, reset }: Circuit, name: string, flow: Flow, length: number): Flow {
  const [sample] = flow.words;
  const even = m.register(`${name}_even_q`, sample.range);
  const held = m.register(`${name}_held_q`, BIT);
  const alone = length % 2 === 1 ? m.register(`${name}_alone_q`, BIT) : undefined;
  const orAlone = (signal: Signal) => (alone ? m.or(alone, signal) : signal);
  const take = (ready: Signal) => {
    const enable = m.named(`${name}_ready`, m.or(m.not(held), ready));
    const starts = m.named(`${name}_starts`, orAlone(m.not(held)), "the next sample is an even one");
    held.drive(m.mux(starts, flow.valid, m.not(flow.valid)), { enable, reset });
    alone?.drive(m.and(starts, flow.valid, flow.last), { enable, reset });
    even.drive(sample, { enable: m.and(enable, starts) });
    flow.take(enable);
  };
  const valid = m.named(`${name}_valid`, m.and(held, orAlone(flow.valid)));
  return { valid, last: orAlone(flow.last), words: [even, sample], take };
}

/** Pairs as samples, without the noise that ends a frame of odd length. The second word is 1 for an odd sample. */
export function unpaired({ m, reset }: Circuit, name: string, pairs: Flow, length: number): Flow {
  const [even, odd] = pairs.words;
  const second = m.register(`${name}_odd_q`, BIT);
  const ends = length % 2 === 1 ? m.named(`${name}_ends_pair`, m.or(second, pairs.last)) : second;
  const take = (ready: Signal) => {
    second.drive(m.not(ends), { enable: m.and(pairs.valid, ready), reset });
    pairs.take(m.and(ready, ends));
  };
  const words = [m.named(name, m.mux(second, odd, even)), second];
  return { valid: pairs.valid, last: m.and(pairs.last, ends), words, take };
}
