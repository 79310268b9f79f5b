import { formatOf, rangeOf, type Signal } from "@tapsmith/rtl";
import { lookUp } from "../../parts/select.ts";
import type { FirTask } from "../request.ts";
import type { FirShell } from "../shell.ts";
import type { Programme } from "./programme.ts";

/** The ports of a core whose taps can be reloaded. */
export const RELOAD = { write: "tap_write", address: "tap_address", data: "tap_data" } as const;

/**
 * At stage 1, the tap that each multiplier needs on the step of stage 0.
 * @param task with the taps as they are stored
 */
export function tapStore(shell: FirShell, task: FirTask, programme: Programme, step: Signal): Signal[] {
  const { m, retimer } = shell;
  const tables = programme.slots.map((slots) => slots.map((slot) => BigInt(slot ? task.taps[slot.index] : 0)));
  if (task.reloadBits === undefined) {
    m.section("Taps: a table for each multiplier, read by the slot.");
    return tables.map((table, unit) => retimer.register(lookUp(m, `h${unit}`, step, table)));
  }

  m.section(
    `Taps: a RAM for each multiplier. With ${RELOAD.write} high, ${RELOAD.data} replaces the tap at ${RELOAD.address}.`,
  );
  const word = { width: task.reloadBits, signed: true };
  const write = m.input(RELOAD.write, 1);
  const address = m.input(RELOAD.address, formatOf({ min: 0n, max: BigInt(task.taps.length - 1) }).width);
  const data = m.slice(m.input(RELOAD.data, word.width), 0, word);
  const places = new Map(
    programme.slots.flatMap((slots, unit) =>
      slots.flatMap((slot, at) => (slot ? [[slot.index, { unit, at }] as const] : [])),
    ),
  );
  const decoded = Array.from({ length: 2 ** address.width }, (_, index) => places.get(index));
  const unitAddressed = lookUp(
    m,
    "reload_unit",
    address,
    decoded.map((place) => place?.unit ?? tables.length),
  );
  const slotAddressed = lookUp(
    m,
    "reload_slot",
    address,
    decoded.map((place) => place?.at ?? 0),
  );
  return tables.map((table, unit) => {
    const ram = m.memory(`h${unit}_ram`, table.length, rangeOf(word), table);
    const isAddressed =
      unitAddressed.range.max === 0n ? m.constant(1n) : m.equal(unitAddressed, m.constant(BigInt(unit)));
    ram.write(slotAddressed, data, m.and(write, isAddressed));
    return retimer.register(ram.read(step), `h${unit}`);
  });
}
