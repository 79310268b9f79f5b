import type { Format, Range } from "./range.ts";

/** The index of a net in its netlist. */
export type NetId = number;

/** `sign * value(net) * 2^shift`. */
export interface Addend {
  readonly net: NetId;
  readonly shift: number;
  readonly sign: 1 | -1;
}

/** At a rising clock edge, reset wins over enable. Without a reset, the first value is unknown in hardware. */
export interface RegisterCell {
  readonly kind: "register";
  readonly next: NetId;
  readonly enable?: NetId;
  readonly reset?: NetId;
  readonly initial: bigint;
  /** The section that holds the assignment, which may come after the declaration's. */
  readonly drivenIn: number;
}

/** Cells compute on integers, exactly. Only `slice` and `concat` can lose bits. */
export type Cell =
  | { readonly kind: "input" }
  | { readonly kind: "constant"; readonly value: bigint }
  | { readonly kind: "sum"; readonly addends: readonly Addend[] }
  | { readonly kind: "product"; readonly left: NetId; readonly right: NetId }
  | { readonly kind: "and" | "or" | "xor"; readonly operands: readonly NetId[] }
  | { readonly kind: "not"; readonly operand: NetId }
  | { readonly kind: "equal" | "less"; readonly left: NetId; readonly right: NetId }
  | { readonly kind: "mux"; readonly select: NetId; readonly whenSet: NetId; readonly whenClear: NetId }
  /** The operand's bits from `low` up, as many as the net is wide. A negative `low` shifts zeros in. */
  | { readonly kind: "slice"; readonly operand: NetId; readonly low: number }
  /** Fields side by side, the first lowest, read in the net's format. */
  | { readonly kind: "concat"; readonly fields: readonly { readonly net: NetId; readonly width: number }[] }
  | { readonly kind: "read"; readonly memory: number; readonly address: NetId }
  | RegisterCell;

/** A cell and the word that it drives, which is the narrowest that holds its range. */
export interface Net extends Format {
  readonly cell: Cell;
  readonly range: Range;
  readonly section: number;
  /** A net without a name is written into the expression that reads it. */
  readonly name?: string;
  readonly comment?: string;
}

/** RAM, or ROM when it has contents and no write port. A read sees what was stored before the clock edge. */
export interface Memory extends Format {
  readonly name: string;
  readonly depth: number;
  readonly section: number;
  readonly contents?: readonly bigint[];
  /** Set for one that the core's user supplies. */
  readonly outside?: boolean;
  readonly write?: {
    readonly address: NetId;
    readonly data: NetId;
    readonly enable: NetId;
    readonly drivenIn: number;
  };
}

/** An output port may be wider than its net, which is then extended. */
export interface Port {
  readonly name: string;
  readonly direction: "input" | "output";
  readonly width: number;
  readonly net: NetId;
}

/** One module on one clock. Only registers read later nets, so there is no combinational loop. */
export interface Netlist {
  readonly name: string;
  readonly clock: string;
  readonly ports: readonly Port[];
  readonly nets: readonly Net[];
  readonly memories: readonly Memory[];
  /** For each part of the design, in the order of the data, a line on what it does and why. */
  readonly sections: readonly string[];
}

/** The same cell reading other nets. */
export function rewire(cell: Cell, to: (net: NetId) => NetId): Cell {
  const optional = (net: NetId | undefined) => (net === undefined ? undefined : to(net));
  switch (cell.kind) {
    case "input":
    case "constant":
      return cell;
    case "sum":
      return { ...cell, addends: cell.addends.map((addend) => ({ ...addend, net: to(addend.net) })) };
    case "product":
    case "equal":
    case "less":
      return { ...cell, left: to(cell.left), right: to(cell.right) };
    case "and":
    case "or":
    case "xor":
      return { ...cell, operands: cell.operands.map((net) => to(net)) };
    case "not":
    case "slice":
      return { ...cell, operand: to(cell.operand) };
    case "mux":
      return { ...cell, select: to(cell.select), whenSet: to(cell.whenSet), whenClear: to(cell.whenClear) };
    case "concat":
      return { ...cell, fields: cell.fields.map((field) => ({ ...field, net: to(field.net) })) };
    case "read":
      return { ...cell, address: to(cell.address) };
    case "register":
      return { ...cell, next: to(cell.next), enable: optional(cell.enable), reset: optional(cell.reset) };
  }
}

export function operandsOf(cell: Cell): NetId[] {
  const operands: NetId[] = [];
  rewire(cell, (net) => {
    operands.push(net);
    return net;
  });
  return operands;
}

/** The nets that are read by something other than a cell: output ports and the memories' write ports. */
function sinksOf({ ports, memories }: Netlist): NetId[] {
  return [
    ...ports.filter(({ direction }) => direction === "output").map(({ net }) => net),
    ...memories.flatMap(({ write }) => (write ? [write.address, write.data, write.enable] : [])),
  ];
}

/** How many cells and ports read each net. */
export function fanouts(netlist: Netlist): number[] {
  const counts = netlist.nets.map(() => 0);
  for (const net of [...netlist.nets.flatMap(({ cell }) => operandsOf(cell)), ...sinksOf(netlist)]) counts[net]++;
  return counts;
}

export function portNamed(netlist: Netlist, name: string): Port {
  const port = netlist.ports.find((each) => each.name === name);
  if (!port) throw new Error(`${netlist.name} has no port ${name}.`);
  return port;
}
