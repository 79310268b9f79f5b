// Where the levels of a 1-D tree meet: a level's details wait in a queue while its approximation goes through the rest.
import type { Signal } from "@tapsmith/rtl";
import type { Circuit, Flow } from "./flow.ts";
import type { Queue } from "./queue.ts";

export const queueName = (level: number): string => `d${level}_wait`;

/** The low words go on, while the high ones enter a queue. */
export function forked({ m }: Circuit, name: string, pairs: Flow, details: Queue, length: number): Flow {
  const valid = m.named(`${name}_low_valid`, m.and(pairs.valid, details.room));
  const take = (ready: Signal) => {
    details.push(m.and(valid, ready, ...(length % 2 === 1 ? [m.not(pairs.last)] : [])), pairs.words[1]);
    pairs.take(m.and(ready, details.room));
  };
  return { valid, last: pairs.last, words: [pairs.words[0]], take };
}

/** Pairs each low word with a detail. The last of an odd frame has none. */
export function joined({ m }: Circuit, name: string, lows: Flow, details: Flow, length: number): Flow {
  const alone = length % 2 === 1 ? [lows.last] : [];
  const valid = m.named(`${name}_pair_valid`, m.and(lows.valid, m.or(details.valid, ...alone)));
  const take = (ready: Signal) => {
    const taken = m.named(`${name}_pair_taken`, m.and(valid, ready));
    details.take(m.and(taken, ...alone.map((flag) => m.not(flag))));
    lows.take(taken);
  };
  return { valid, last: lows.last, words: [lows.words[0], details.words[0]], take };
}
