import { BIT, type Signal } from "@tapsmith/rtl";
import type { FrameShell } from "../parts/frame-shell.ts";

/** Two frames, so that one can arrive while the other is transformed. */
export interface FrameStore {
  /** Whether a whole frame waits. What follows is of that frame. */
  readonly loaded: Signal;
  /** The `tuser` that came with its first sample. */
  readonly mode: Signal;
  read(index: Signal): Signal;
  /** To be called once, with the flag that frees it. */
  release(flag: Signal): void;
}

export function frameStore({ m, reset, input, position, user }: FrameShell, length: number): FrameStore {
  m.section("Frame store: a periodic frame starts with its own end, so it is stored whole. Two take turns.");
  const [sample] = input.words;
  const ram = m.memory("frames_ram", 2 * length, sample.range);
  const address = (index: Signal, half: Signal) =>
    m.sum([index, half].map((signal, k) => ({ signal, shift: 1 - k, sign: 1 })));
  const [writing, reading] = ["write", "read"].map((port) => m.register(`${port}_half_q`, BIT));
  const full = [0, 1].map((half) => m.register(`full${half}_q`, BIT));
  const isHalf = (pointer: Signal, half: number) => (half === 1 ? pointer : m.not(pointer));

  const room = m.named("room", m.not(m.mux(writing, full[1], full[0])));
  input.take(room);
  const stores = m.named("stores", m.and(input.valid, room));
  const [starts, fills] = [m.equal(position, m.constant(0n)), input.last].map((flag) => m.and(stores, flag));
  ram.write(address(position, writing), sample, stores);
  writing.drive(m.not(writing), { enable: fills, reset });
  const modes = [0, 1].map((half) => m.delay(`mode${half}_q`, user, { enable: m.and(starts, isHalf(writing, half)) }));

  return {
    loaded: m.named("loaded", m.mux(reading, full[1], full[0])),
    mode: m.named("mode", m.mux(reading, modes[1], modes[0])),
    read: (index) => ram.read(address(index, reading)),
    release(flag) {
      reading.drive(m.not(reading), { enable: flag, reset });
      for (const [half, isFull] of full.entries()) {
        const [freed, filled] = [m.and(flag, isHalf(reading, half)), m.and(fills, isHalf(writing, half))];
        isFull.drive(m.mux(isFull, m.not(freed), filled), { reset });
      }
    },
  };
}
