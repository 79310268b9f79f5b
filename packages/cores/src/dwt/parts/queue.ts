import { BIT, type Range, type Signal } from "@tapsmith/rtl";
import { counter } from "../../parts/counter.ts";
import { type Circuit, type Flow, stage, whenBoth } from "./flow.ts";

/** A first-in, first-out store whose `room` comes straight from registers. It carries no ends of frames. */
export interface Queue {
  readonly room: Signal;
  readonly head: Flow;
  /** To be called once, with a flag that is set only while there is room. */
  push(flag: Signal, word: Signal): void;
}

/** Up to here a chain of registers, which needs no addresses and no multiplexer, is smaller than a RAM. */
const LONGEST_CHAIN = 6;

/** The wires by which `settleTiming` watches a queue fill. */
export const queueWires = (name: string) => ({ push: `${name}_push`, pop: `${name}_pop` });

export function queue(circuit: Circuit, name: string, depth: number, range: Range): Queue {
  const { m } = circuit;
  const { room, head, push } = (depth <= LONGEST_CHAIN ? chain : ring)(circuit, name, depth, range);
  const wires = queueWires(name);
  return {
    room: m.named(`${name}_room`, room),
    head: { ...head, take: (ready) => head.take(m.named(wires.pop, m.and(head.valid, ready))) },
    push: (flag, word) => push(m.named(wires.push, flag), word),
  };
}

function chain(circuit: Circuit, name: string, depth: number, range: Range): Queue {
  const { m, reset } = circuit;
  const valid = m.register(`${name}0_valid_q`, BIT);
  const first = m.register(`${name}0_q`, range);
  const [pushed, take] = whenBoth((push, ready) => valid.drive(m.mux(valid, m.not(ready), push), { reset }));
  let head: Flow = { valid, last: m.constant(0n), words: [first], take };
  for (let place = 1; place < depth; place++) head = stage(circuit, `${name}${place}`, head);
  const push = (flag: Signal, word: Signal) => {
    first.drive(word, { enable: flag });
    pushed(flag);
  };
  return { room: m.not(valid), head, push };
}

/** The RAM's read register is the head, and holds one of the words. */
function ring(circuit: Circuit, name: string, depth: number, range: Range): Queue {
  const { m, reset } = circuit;
  const ram = m.memory(`${name}_ram`, depth - 1, range);
  const [write, read] = ["write", "read"].map((port) => {
    const { value, isLast, run } = counter(m, `${name}_${port}`, depth - 1);
    const lap = m.register(`${name}_${port}_lap_q`, BIT);
    const step = (flag: Signal) => {
      run({ enable: flag, reset });
      lap.drive(m.not(lap), { enable: m.and(flag, isLast), reset });
    };
    return { address: value, lap, step };
  });
  const apart = m.named(`${name}_apart`, m.not(m.equal(write.address, read.address)));
  const lapped = m.named(`${name}_lapped`, m.xor(write.lap, read.lap));
  const stored = m.named(`${name}_stored`, m.or(apart, lapped));
  const valid = m.register(`${name}_valid_q`, BIT);
  const word = m.register(`${name}_q`, range);
  const take = (ready: Signal) => {
    const enable = m.named(`${name}_load`, m.or(m.not(valid), ready));
    const fetch = m.named(`${name}_fetch`, m.and(enable, stored));
    valid.drive(stored, { enable, reset });
    word.drive(ram.read(read.address), { enable: fetch });
    read.step(fetch);
  };
  const push = (flag: Signal, pushed: Signal) => {
    ram.write(write.address, pushed, flag);
    write.step(flag);
  };
  return { room: m.or(apart, m.not(lapped)), head: { valid, last: m.constant(0n), words: [word], take }, push };
}
