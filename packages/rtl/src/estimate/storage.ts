// Where synthesis puts each memory.
import type { Memory } from "../netlist.ts";
import type { Fabric } from "./fabric.ts";

export type Placement =
  | { readonly in: "logic" }
  /** `count` blocks, or look-up tables, for each read port. A macro is an ASIC's RAM, whose area is not counted. */
  | { readonly in: "blocks" | "luts" | "macro"; readonly count: number };

function fewest(shapes: readonly (readonly [number, number])[], depth: number, width: number): number {
  return Math.min(...shapes.map(([deep, wide]) => Math.ceil(depth / deep) * Math.ceil(width / wide)));
}

/** @param clocked whether every read has a register next to it, as a block needs */
export function place(memory: Memory, ports: number, clocked: boolean, { blockRam, lutRam }: Fabric): Placement {
  const { depth, width, write } = memory;
  if (!blockRam) return write ? { in: "macro", count: 0 } : { in: "logic" };
  const count = fewest(blockRam.shapes, depth, width);
  const worth = write ? blockRam.worthRamBits : blockRam.worthRomBits;
  if (clocked && depth * width > worth * count * (write && lutRam ? 1 : ports)) return { in: "blocks", count };
  return write && lutRam && depth > 1 ? { in: "luts", count: 4 * fewest(lutRam, depth, width) } : { in: "logic" };
}
