import { fanouts, type NetId, type Netlist } from "../netlist.ts";
import { formatOf, signedWidth, union } from "../range.ts";
import { NameTable } from "./names.ts";
import type { Expression } from "./syntax.ts";
import { joinBits, traceBits } from "./wiring.ts";

const WIRING = new Set(["constant", "slice", "concat"]);

/** Turns nets into expressions, and keeps count of which nets needed a wire and which of their bits were read. */
export class Expressions {
  private readonly names: NameTable;
  private readonly wires: (string | undefined)[];
  private readonly bitsRead: bigint[];
  private readonly fanouts: number[];

  constructor(private readonly netlist: Netlist) {
    const { name, clock, ports, memories, nets } = netlist;
    const taken = [...ports, ...memories, ...nets].flatMap((each) => each.name ?? []);
    this.names = new NameTable([name, clock, ...taken]);
    this.wires = nets.map((net) => net.name);
    this.bitsRead = nets.map(() => 0n);
    this.fanouts = fanouts(netlist);
  }

  /** A net's name, if it has one so far. Only later nets, registers and ports can make it need one. */
  wireOf(id: NetId): string | undefined {
    return this.wires[id];
  }

  freshName(wish: string): string {
    return this.names.claim(wish);
  }

  /** A net's value times 2^shift, cut or extended to a width. */
  read(id: NetId, width: number, shift = 0): Expression {
    if (shift === 0 && this.canInline(id, width)) return this.define(id, width);
    const wrapped = shift === 0 && this.wires[id] === undefined && this.fanouts[id] <= 1 && this.wrapped(id, width);
    if (wrapped) return wrapped;
    return this.wiring(id, -shift, width, (net) => this.wires[net] !== undefined);
  }

  /** What drives a net, computed modulo 2^width. */
  define(id: NetId, width: number): Expression {
    const { nets, memories } = this.netlist;
    const { cell } = nets[id];
    switch (cell.kind) {
      case "sum": {
        const terms = cell.addends.map(({ net, shift, sign }) => ({ sign, operand: this.read(net, width, shift) }));
        return { kind: "sum", terms, width };
      }
      case "and":
      case "or":
      case "xor":
        return { kind: cell.kind, operands: cell.operands.map((net) => this.read(net, width)), width };
      case "not":
        return { kind: "not", operand: this.read(cell.operand, width), width };
      case "mux": {
        const [whenSet, whenClear] = [this.read(cell.whenSet, width), this.read(cell.whenClear, width)];
        return { kind: "mux", select: this.read(cell.select, 1), whenSet, whenClear, width };
      }
      case "equal":
      case "less": {
        const { width: common, signed } = formatOf(union(nets[cell.left].range, nets[cell.right].range));
        const [left, right] = [this.read(cell.left, common), this.read(cell.right, common)];
        if (left.kind !== "literal" || right.kind !== "literal") return { kind: cell.kind, signed, left, right, width };
        // GHDL's synthesis cannot compare two literals.
        const [a, b] = [left, right].map(({ value }) => (signed ? BigInt.asIntN(common, value) : value));
        return { kind: "literal", value: BigInt(cell.kind === "equal" ? a === b : a < b), width };
      }
      case "product": {
        // Factors keep their own widths, so that synthesis can fit them to a DSP block.
        const signed = nets[cell.left].signed || nets[cell.right].signed;
        const factor = (net: NetId) =>
          this.wiringOf(net, Math.min(width, signed ? signedWidth(nets[net].range) : nets[net].width));
        return { kind: "product", signed, left: factor(cell.left), right: factor(cell.right), width };
      }
      case "read": {
        const { name, depth } = memories[cell.memory];
        return { kind: "read", memory: name, address: this.address(cell.address, depth), width };
      }
      default:
        return (
          this.wrapped(id, width) ?? this.wiring(id, 0, width, (net) => net !== id && this.wires[net] !== undefined)
        );
    }
  }

  address(id: NetId, depth: number): Expression {
    return this.read(id, formatOf({ min: 0n, max: BigInt(depth - 1) }).width);
  }

  /** The bits of ports, wires and registers that no expression has read. */
  unread(): Expression | undefined {
    const bits = this.netlist.nets.flatMap(({ width }, net) =>
      Array.from({ length: this.wires[net] ? width : 0 }, (_, index) => ({ net, index })).filter(
        ({ index }) => ((this.bitsRead[net] >> BigInt(index)) & 1n) === 0n,
      ),
    );
    return bits.length > 0 ? joinBits(bits, (...part) => this.select(...part)) : undefined;
  }

  /** The low bits of a sum are that sum in a narrower word, which needs no wire for the rest. */
  private wrapped(id: NetId, width: number): Expression | undefined {
    const { cell, width: own } = this.netlist.nets[id];
    const isLowPart = cell.kind === "slice" && cell.low === 0 && width <= own;
    return isLowPart && this.canInline(cell.operand, width) ? this.define(cell.operand, width) : undefined;
  }

  private canInline(id: NetId, width: number): boolean {
    const { cell, width: own } = this.netlist.nets[id];
    if (this.wires[id] !== undefined || this.fanouts[id] > 1 || WIRING.has(cell.kind)) return false;
    // A product's signed factors would be extended by the rules of whatever expression held it.
    if (cell.kind === "product") return false;
    return cell.kind === "read" ? width === own : width <= own;
  }

  private wiringOf(id: NetId, width: number): Expression {
    return this.wiring(id, 0, width, (net) => this.wires[net] !== undefined);
  }

  private wiring(id: NetId, low: number, width: number, isOpaque: (net: NetId) => boolean): Expression {
    return joinBits(traceBits(this.netlist, id, low, width, isOpaque), (...part) => this.select(...part));
  }

  private select(id: NetId, low: number, width: number): Expression {
    const net = this.netlist.nets[id];
    const name = this.wires[id] ?? this.names.claim(`${net.cell.kind}_${id}`);
    this.wires[id] = name;
    this.bitsRead[id] |= ((1n << BigInt(width)) - 1n) << BigInt(low);
    return { kind: "select", name, low, width, whole: width === net.width, declaredSigned: net.signed };
  }
}
