import type { Netlist } from "../netlist.ts";
import type { Batch } from "./batches.ts";
import type { Probe } from "./machine.ts";

const ONES = Uint8Array.from({ length: 256 }, (_, byte) => byte.toString(2).replaceAll("0", "").length);

/** Every net that something drives. Slices and concatenations are other nets' wires, and constants never move. */
export function drivenNets({ nets }: Netlist): Probe[] {
  return nets.flatMap(({ cell: { kind }, width, signed }, net) =>
    kind === "slice" || kind === "concat" || kind === "constant" ? [] : [{ net, low: 0, width, signed }],
  );
}

/** Counts, for each probe of a run, the bits that differ from one clock to the next. */
export class ToggleCounter {
  readonly toggles: Float64Array;
  /** For each byte of a clock's trace: the probe that it belongs to, and the bits that are that probe's. */
  private readonly owners: number[] = [];
  private readonly masks: number[] = [];
  private previous?: Uint8Array;

  constructor(probes: readonly Probe[]) {
    this.toggles = new Float64Array(probes.length);
    for (const [index, { width }] of probes.entries()) {
      for (let left = width; left > 0; left -= 8) {
        this.owners.push(index);
        this.masks.push((1 << Math.min(8, left)) - 1);
      }
    }
  }

  /** Takes the batches of one run, in order. */
  add({ trace: { bytes, size, count } }: Batch): void {
    const { toggles, owners, masks } = this;
    this.previous ??= bytes.slice(0, size);
    const { previous } = this;
    for (let clock = 0, at = 0; clock < count; clock++) {
      for (let byte = 0; byte < size; byte++, at++) {
        toggles[owners[byte]] += ONES[(bytes[at] ^ previous[byte]) & masks[byte]];
        previous[byte] = bytes[at];
      }
    }
  }
}
