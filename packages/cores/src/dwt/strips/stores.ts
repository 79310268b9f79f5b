// The frame and its approximations, each shared among RAMs by column.
import { BIT, type Builder, type Clocking, formatOf, type Range, rangeOf, type Signal } from "@tapsmith/rtl";
import { counter } from "../../parts/counter.ts";
import type { FrameShell } from "../parts/frame-shell.ts";
import { BANK_BITS, BANKS, type StripLevel } from "./plan.ts";
import type { Level } from "./scan.ts";

export interface Store {
  readonly name: string;
  readonly depth: number;
  readonly rams: readonly ReturnType<Builder["memory"]>[];
  /** Those whose input it holds. */
  readonly levels: readonly StripLevel[];
}

function storeOf(m: Builder, name: string, levels: readonly StripLevel[], range: Range): Store {
  const depth = levels.reduce((sum, { groups, height }) => sum + groups * height, 0);
  const length = Math.min(BANKS, levels[0].width);
  return {
    name,
    depth,
    levels,
    rams: Array.from({ length }, (_, bank) => m.memory(`${name}${bank}_ram`, depth, range)),
  };
}

/** An address that is within the store whenever it is in use. */
export function within(m: Builder, { depth }: Store, address: Signal, inUse: Signal): Signal {
  return address.range.max < depth
    ? address
    : m.mux(inUse, address, m.constant(0n), { min: 0n, max: BigInt(depth - 1) });
}

function write(m: Builder, { name, rams }: Store, bank: Signal, address: Signal, word: Signal, flag: Signal): void {
  for (const [k, ram] of rams.entries()) {
    const isOwn =
      rams.length > 1 ? m.named(`${name}${k}_write`, m.and(flag, m.equal(bank, m.constant(BigInt(k))))) : flag;
    ram.write(address, word, isOwn);
  }
}

/** Takes a frame in raster order. The next waits until `release`. */
export function frameStore({ m, reset, input, position, user }: FrameShell, level: StripLevel) {
  m.section("Frame store: a periodic frame starts with its own end, so it is stored whole.");
  const store = storeOf(m, "frame", [level], input.words[0].range);
  const loaded = m.register("loaded_q", BIT);
  const room = m.named("room", m.not(loaded));
  input.take(room);
  const stores = m.named("stores", m.and(input.valid, room));
  const bank = counter(m, "frame_bank", store.rams.length);
  const address = counter(m, "frame_address", store.depth);
  bank.run({ enable: stores, reset });
  address.run({ enable: m.and(stores, bank.isLast), reset });
  write(m, store, bank.value, address.value, input.words[0], stores);
  return {
    ...{ store, loaded },
    /** The `tuser` that came with the frame's first sample. */
    user: m.delay("frame_user_q", user, { enable: m.and(stores, m.equal(position, m.constant(0n))) }),
    release: (flag: Signal) => loaded.drive(m.mux(loaded, m.not(flag), m.and(stores, input.last)), { reset }),
  };
}

/** A register that adds a stride, and is cleared before it is needed beyond `most`. */
function stepping(m: Builder, name: string, most: number, stride: Signal, clocking: Clocking): Signal {
  if (most === 0) return m.constant(0n);
  const format = formatOf({ min: 0n, max: BigInt(most) });
  const value = m.register(`${name}_q`, rangeOf(format));
  value.drive(m.slice(m.add(value, stride), 0, format), clocking);
  return value;
}

/** One word holds a sample of every tree. */
export function approximationStore(m: Builder, levels: readonly StripLevel[], trees: number, range: Range) {
  const format = formatOf(range);
  const packed = trees > 1 ? { width: trees * format.width, signed: false } : format;
  const store = storeOf(m, "approximation", levels.slice(1), rangeOf(packed));

  /** The words come down each column in turn. `turns` marks the end of one, with its last word or after it. */
  function keep(level: Level, words: readonly Signal[], flag: Signal, turns: Signal): void {
    m.section("The approximations that the next level scans.");
    const { width, groups, height } = levels[1];
    const [stride, base] = (["groups", "base"] as const).map((key) =>
      level.lookUp(`kept_${key}`, (_, k) => levels[Math.min(k + 1, levels.length - 1)][key]),
    );
    const column = stepping(m, "kept_column", width - 1, m.constant(1n), { enable: turns, reset: level.idle });
    const row = stepping(m, "kept_row", groups * (height - 1), stride, {
      enable: flag,
      reset: m.or(level.idle, turns),
    });
    const offsets = [base, m.shiftRight(column, BANK_BITS)].filter((offset) => offset.range.max > 0n);
    const address = m.named("kept_address", within(m, store, m.add(row, ...offsets), flag));
    const bank = width > BANKS ? m.slice(column, 0, { width: BANK_BITS, signed: false }) : column;
    const fields = words.map((signal) => ({ signal, width: format.width }));
    const word = trees > 1 ? m.concat(fields) : m.slice(words[0], 0, format);
    write(m, store, bank, address, m.named("kept", word), flag);
  }
  const unpacked = (word: Signal, tree: number) => (trees > 1 ? m.slice(word, tree * format.width, format) : word);
  return { store, keep, unpacked };
}
