import { BIT, type Signal } from "@tapsmith/rtl";
import { counter } from "../../parts/counter.ts";
import { lookUp } from "../../parts/select.ts";
import type { Circuit } from "../parts/flow.ts";
import { WINDOW } from "./datapath.ts";
import type { FrameStore } from "./frame-store.ts";

/** What is read in this clock. */
export interface Scan {
  /** Counted from 0. */
  readonly level: Signal;
  /** Of the sample, in that level's input. */
  readonly index: Signal;
  /** Whether the sample completes a window. The flags below matter only then. */
  readonly completes: Signal;
  /** Whether that window is centred on an odd sample. */
  readonly odd: Signal;
  readonly endsLevel: Signal;
  /** To be called once, with the flag that says that a level's last result has left the datapath. */
  resume(flag: Signal): void;
}

const upTo = (most: number) => ({ min: 0n, max: BigInt(most) });

/**
 * Reads each level's n samples in the order n - 4, ..., n - 1, 0, ..., n - 1, 0, ..., 3, which needs no padding.
 * @param lengths of each level's input. An odd one repeats its last sample
 */
export function scan({ m, reset }: Circuit, store: FrameStore, lengths: readonly number[], advance: Signal): Scan {
  m.section("Scan: each level from four samples before its start to four after its end, wrapping around.");
  const periods = lengths.map((length) => length + (length % 2));
  const overhang = WINDOW - 1;
  const starts = periods.map((period) => (period - ((overhang / 2) % period)) % period);
  const [zero, one] = [m.constant(0n), m.constant(1n)];
  const level = counter(m, "level", lengths.length);
  const ofLevel = (name: string, value: (k: number) => number) =>
    lookUp(m, name, level.value, [...lengths.keys()].map(value));

  const count = m.register("count_q", upTo(periods[0] + overhang - 1));
  const address = m.register("address_q", upTo(periods[0] - 1), { initial: BigInt(starts[0]) });
  const draining = m.register("draining_q", BIT, { comment: "the next level's samples are still in the datapath" });
  const running = m.named("running", m.and(store.loaded, m.not(draining)));
  const enable = m.named("scans", m.and(running, advance));
  const lastCount = ofLevel("last_count", (k) => periods[k] + overhang - 1);
  const lastAddress = ofLevel("last_address", (k) => periods[k] - 1);
  const nextStart = ofLevel("next_start", (k) => starts[(k + 1) % starts.length]);
  const endsLevel = m.named("ends_level", m.equal(count, lastCount));
  const wraps = m.named("wraps", m.equal(address, lastAddress));
  const ended = m.named("level_scanned", m.and(enable, endsLevel));
  count.drive(m.mux(endsLevel, zero, m.add(count, one), count.range), { enable, reset });
  address.drive(m.mux(endsLevel, nextStart, m.mux(wraps, zero, m.add(address, one), address.range)), { enable, reset });
  level.run({ enable: ended, reset });
  store.release(m.named("frame_scanned", m.and(ended, level.isLast)));

  const withRepeat = () => {
    const isOdd = ofLevel("odd_length", (k) => lengths[k] % 2);
    const before = m.shiftRight(m.shiftRight(address, 1), -1);
    return m.named("index", m.mux(m.and(wraps, isOdd), before, address, upTo(lengths[0] - 1)));
  };
  return {
    level: level.value,
    index: lengths.some((length) => length % 2 === 1) ? withRepeat() : address,
    completes: m.named("completes", m.and(running, m.not(m.less(count, m.constant(BigInt(overhang)))))),
    odd: m.named("odd", m.bit(count, 0)),
    endsLevel,
    resume: (flag) => draining.drive(m.mux(draining, m.not(flag), m.and(ended, m.not(level.isLast))), { reset }),
  };
}
