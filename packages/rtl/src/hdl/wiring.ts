import type { NetId, Netlist } from "../netlist.ts";
import type { Expression } from "./syntax.ts";

/** Where a bit comes from once shifts, slices, concatenations and extensions are seen through. */
export type BitSource = 0 | 1 | { readonly net: NetId; readonly index: number };

/**
 * The sources of `width` bits of a net from bit `low` up. Below the word there are zeros, and above it its extension.
 * @param isOpaque nets not to look through, as they have a wire of their own
 */
export function traceBits(
  { nets }: Netlist,
  id: NetId,
  low: number,
  width: number,
  isOpaque: (net: NetId) => boolean = () => false,
): BitSource[] {
  const trace = (net: NetId, position: number): BitSource => {
    const { cell, signed, width: wordWidth } = nets[net];
    if (position < 0 || (position >= wordWidth && !signed)) return 0;
    const index = Math.min(position, wordWidth - 1);
    if (isOpaque(net)) return { net, index };
    if (cell.kind === "constant") return (cell.value >> BigInt(index)) & 1n ? 1 : 0;
    if (cell.kind === "slice") return trace(cell.operand, cell.low + index);
    if (cell.kind === "concat") {
      let start = 0;
      for (const field of cell.fields) {
        if (index < start + field.width) return trace(field.net, index - start);
        start += field.width;
      }
    }
    return { net, index };
  };
  return Array.from({ length: width }, (_, offset) => trace(id, low + offset));
}

/** Writes bits, lowest first, as few literals, part selects and repeated signs as will do. */
export function joinBits(
  bits: readonly BitSource[],
  select: (net: NetId, low: number, width: number) => Expression,
): Expression {
  const parts: Expression[] = [];
  for (let start = 0; start < bits.length; start += parts[0].width) {
    const first = bits[start];
    const runOf = (continues: (bit: BitSource, offset: number) => boolean) => {
      let length = 1;
      while (start + length < bits.length && continues(bits[start + length], length)) length++;
      return length;
    };
    if (typeof first === "number") {
      const width = runOf((bit) => typeof bit === "number");
      const digits = bits.slice(start, start + width).reverse();
      parts.unshift({ kind: "literal", value: BigInt(`0b${digits.join("")}`), width });
      continue;
    }
    const stepping = (step: number) =>
      runOf(
        (bit, offset) => typeof bit !== "number" && bit.net === first.net && bit.index === first.index + step * offset,
      );
    const repeats = stepping(0);
    parts.unshift(
      repeats > 1
        ? { kind: "repeat", bit: select(first.net, first.index, 1), width: repeats }
        : select(first.net, first.index, stepping(1)),
    );
  }
  return parts.length === 1 ? parts[0] : { kind: "concat", parts, width: bits.length };
}
