// A window's columns lie in different RAMs, in an order that turns as the scan moves from strip to strip.
import type { Builder, Signal } from "@tapsmith/rtl";
import { lookUp, select } from "../../parts/select.ts";
import { BANK_BITS, BANKS, type StripLevel, type StripShape } from "./plan.ts";
import type { Level, Scan } from "./scan.ts";
import { type Store, within } from "./stores.ts";

/** The window starts in one of so many pairs of RAMs, which is its place. */
const PLACES = BANKS / 2;
const PLACE_BITS = BANK_BITS - 1;

/** Of the row's group of columns in which the window starts and, where a row has several, of the next. */
function addressesOf(m: Builder, level: Level, { pair, row }: Scan): Signal[] {
  if (level.all[0].groups === 1) return [row];
  const group = m.named("group", m.shiftRight(pair, PLACE_BITS));
  const lastGroup = level.lookUp("last_group", ({ groups }) => groups - 1);
  const here = m.named("address", m.add(row, group));
  return [here, m.named("next_address", m.mux(m.equal(group, lastGroup), row, m.add(here, m.constant(1n))))];
}

/** Gives what reads a store at the scan, and a step later has the window's columns from the left. */
export function windowReader(m: Builder, shape: StripShape, level: Level, scan: Scan, step: Signal) {
  const { pair } = scan;
  const parity = shape.before % 2;
  const place = pair.width > PLACE_BITS ? m.slice(pair, 0, { width: PLACE_BITS, signed: false }) : pair;
  const addresses = addressesOf(m, level, scan);
  const held = place.range.max > 0n ? m.delay("place_q", place, { enable: step }) : place;
  const places = Array.from({ length: 2 ** held.width }, (_, at) => at);

  /** A RAM to the left of the window's first column holds one of its later columns, in the next group. */
  function isPassed(bank: number): Signal {
    const lastPlace = (bank - parity) >> 1;
    if (lastPlace < 0 || lastPlace === PLACES - 1) return m.constant(BigInt(lastPlace < 0));
    return m.less(m.constant(BigInt(lastPlace)), place);
  }

  /** The multiplexer of one column. Even columns lie only in even RAMs. */
  function column({ name, levels }: Store, words: readonly Signal[], k: number): Signal {
    const candidates = words.filter((_, bank) => bank % 2 === (k + parity) % 2);
    const choices = ({ strips }: StripLevel) =>
      places.map((at) => (at + ((k + parity) >> 1)) % Math.min(strips, PLACES));
    if (levels.length === 1 || levels.every(({ width }) => width >= BANKS)) {
      const turned = choices(levels[0]).map((choice) => candidates[choice]);
      return select(m, held, turned);
    }
    // A level that is narrower than the RAMs wraps around sooner.
    const index = m.sum([held, level.value].map((signal, high) => ({ signal, shift: high * held.width, sign: 1 })));
    const table = level.all.flatMap((each) => choices(levels.includes(each) ? each : levels[0]));
    return select(m, lookUp(m, `${name}_choice${k}`, index, table), candidates);
  }

  return (store: Store, inUse: Signal): Signal[] => {
    const { name, rams, levels } = store;
    m.section(`Reading the ${name}: a word from every RAM, sorted into the window's columns.`);
    const [here, next] = addresses.map((address) => within(m, store, address, inUse));
    const words = rams.map((ram, bank) => {
      const address = levels[0].groups > 1 ? m.mux(isPassed(bank), next, here) : here;
      return m.delay(`${name}${bank}_q`, ram.read(address), { enable: step });
    });
    if (shape.bands.length === 1) return words;
    return Array.from({ length: shape.window }, (_, k) => m.named(`${name}_column${k}`, column(store, words, k)));
  };
}
