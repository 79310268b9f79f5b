// From words to bits. It imitates the choices of Yosys that change the size, and is never simulated.
import { fanouts, type Net, type NetId, type Netlist, type RegisterCell } from "../netlist.ts";
import { Arithmetic, type Row } from "./arithmetic.ts";
import type { Fabric } from "./fabric.ts";
import { Gates, isConstant, type Literal, not, ONE, type Word, ZERO } from "./gates.ts";
import { Memories } from "./memories.ts";

/** What is built outside the gates. */
export interface Blocks {
  dspBlocks: number;
  /** The factors and products of DSP blocks, whose registers can move inside. */
  dspPortBits: number;
  ramBlocks: number;
  memoryBits: number;
  lutRams: number;
  /** The data and address bits of block RAMs that are written, which need logic to read old words. */
  ramPortBits: number;
}

/** Yosys builds narrower products from logic. */
const NARROWEST_DSP_PRODUCT = 9;

export function elaborate(netlist: Netlist, fabric: Fabric): { gates: Gates; blocks: Blocks } {
  return new Elaboration(netlist, fabric).run();
}

class Elaboration {
  private readonly gates = new Gates();
  private readonly blocks = { dspBlocks: 0, dspPortBits: 0, ramBlocks: 0, memoryBits: 0, lutRams: 0, ramPortBits: 0 };
  private readonly words: Word[] = [];
  private readonly feedback: NetId[] = [];
  private readonly fanouts: number[];
  private readonly arithmetic: Arithmetic;
  private readonly memories: Memories;

  constructor(
    private readonly netlist: Netlist,
    private readonly fabric: Fabric,
  ) {
    this.fanouts = fanouts(netlist);
    this.arithmetic = new Arithmetic(this.gates, fabric);
    this.memories = new Memories(netlist, fabric, this.gates, this.blocks);
  }

  run(): { gates: Gates; blocks: Blocks } {
    const { gates, blocks, netlist } = this;
    for (const [id, net] of netlist.nets.entries()) this.words[id] = this.build(net, id);
    for (const id of this.feedback) {
      const cell = netlist.nets[id].cell as RegisterCell;
      for (const [bit, q] of this.words[id].entries()) gates.connect(q, ...this.flipFlopInputs(cell, bit, q));
    }
    this.memories.write((net, width) => this.read(net, width));
    for (const { direction, net } of netlist.ports) if (direction === "output") gates.sinks.push(...this.words[net]);
    return { gates, blocks };
  }

  private bit(id: NetId, place: number): Literal {
    const word = this.words[id];
    if (place < word.length) return place < 0 ? ZERO : word[place];
    return this.netlist.nets[id].signed ? word[word.length - 1] : ZERO;
  }

  private read(id: NetId, width: number, low = 0): Word {
    const word: Literal[] = [];
    for (let place = 0; place < width; place++) word.push(this.bit(id, low + place));
    return word;
  }

  private build({ cell, width }: Net, id: NetId): Word {
    const { gates } = this;
    const each = (make: (place: number) => Literal) => Array.from({ length: width }, (_, place) => make(place));
    switch (cell.kind) {
      case "input":
        return each(() => gates.source("input"));
      case "constant":
        return each((place) => Number((cell.value >> BigInt(place)) & 1n));
      case "slice":
        return this.read(cell.operand, width, cell.low);
      case "concat":
        return cell.fields.flatMap((field) => this.read(field.net, field.width));
      case "not":
        return this.read(cell.operand, width).map(not);
      case "and":
      case "or":
      case "xor":
        return each((place) =>
          gates.reduce(
            cell.kind,
            cell.operands.map((net) => this.bit(net, place)),
          ),
        );
      case "mux":
        return each((place) =>
          gates.mux(this.bit(cell.select, 0), this.bit(cell.whenSet, place), this.bit(cell.whenClear, place)),
        );
      case "equal":
      case "less":
        return [this.compare(cell.kind, cell.left, cell.right)];
      case "product":
        return this.inDspBlocks(cell.left, cell.right, width) ?? this.arithmetic.sum(this.rowsOf(id, width, 1));
      case "sum":
        return this.arithmetic.sum(this.rowsOf(id, width, 1));
      case "read":
        return this.memories.read(id, (net, bits) => this.read(net, bits));
      case "register":
        return this.register(cell, id, each);
    }
  }

  private compare(kind: "equal" | "less", left: NetId, right: NetId): Literal {
    const width = Math.max(this.words[left].length, this.words[right].length) + 1;
    const [a, b] = [this.read(left, width), this.read(right, width)];
    if (kind === "equal") {
      const differences = new Set(a.map((bit, place) => this.gates.xor(bit, b[place])));
      return not(this.gates.reduce("or", [...differences]));
    }
    const rows: Row[] = [
      { bits: a, sign: 1 },
      { bits: b, sign: -1 },
    ];
    return this.arithmetic.sum(rows)[width - 1];
  }

  private inDspBlocks(left: NetId, right: NetId, width: number): Word | undefined {
    const { dsp } = this.fabric;
    if (!dsp || width < NARROWEST_DSP_PRODUCT) return undefined;
    const [wide, narrow] = [this.words[left], this.words[right]].sort((a, b) => b.length - a.length);
    // A longer factor is cut into unsigned pieces of 17 bits, and a last one with the sign.
    const pieces = ({ length }: Word, most: number) => 1 + Math.max(0, Math.ceil((length - most) / 17));
    this.blocks.dspBlocks += pieces(wide, dsp[0]) * pieces(narrow, dsp[1]);
    this.blocks.dspPortBits += wide.length + narrow.length + width;
    this.gates.sinks.push(...wide, ...narrow);
    return Array.from({ length: width }, () => this.gates.source("dsp"));
  }

  /** The rows of a sum or product, with those of every sum that Yosys merges into it. */
  private rowsOf(id: NetId, width: number, sign: 1 | -1): Row[] {
    const { cell } = this.netlist.nets[id];
    if (cell.kind === "product") {
      const rows = this.arithmetic.partialProducts(this.read(cell.left, width), this.read(cell.right, width), sign);
      return rows.length > 0 ? rows : [{ bits: this.read(id, width, -width), sign }];
    }
    if (cell.kind !== "sum") return this.rowsOf(cell.kind === "slice" ? cell.operand : id, width, sign);
    return cell.addends.flatMap(({ net, shift, sign: own }) => {
      const both = (sign * own) as 1 | -1;
      if (shift === 0 && this.merges(net, width)) return this.rowsOf(net, width, both);
      return [{ bits: this.read(net, width, -shift), sign: both }];
    });
  }

  /** A sum joins its only reader, unless a sign extension stands between them. */
  private merges(id: NetId, width: number): boolean {
    const { cell, signed, width: own } = this.netlist.nets[id];
    if (this.fanouts[id] > 1) return false;
    if (cell.kind === "slice") return cell.low === 0 && own >= width && this.merges(cell.operand, width);
    if (cell.kind === "product") return !this.fabric.dsp && own >= width;
    return cell.kind === "sum" && (own >= width || (!signed && cell.addends.every(({ sign }) => sign > 0)));
  }

  private register(cell: RegisterCell, id: NetId, each: (make: (place: number) => Literal) => Word): Word {
    const { gates } = this;
    if ([cell.next, cell.enable, cell.reset].some((net) => net !== undefined && net >= id)) {
      this.feedback.push(id);
      return each(() => gates.source("flipFlop"));
    }
    if (this.memories.absorbs(cell.next)) {
      if (cell.enable !== undefined) gates.sinks.push(this.bit(cell.enable, 0));
      return each((place) => this.bit(cell.next, place));
    }
    return each((place) => {
      const [data, enable, reset] = this.flipFlopInputs(cell, place);
      const isStuck = isConstant(data) && (reset === ZERO || BigInt(data) === ((cell.initial >> BigInt(place)) & 1n));
      return isStuck && reset === (cell.reset === undefined ? ZERO : this.bit(cell.reset, 0))
        ? data
        : gates.cell("flipFlop", data, enable, reset);
    });
  }

  private flipFlopInputs(cell: RegisterCell, place: number, q?: Literal): [Literal, Literal, Literal] {
    const [data, enable, reset] = this.withoutMultiplexers(cell, place, q);
    const needsEnable = this.fabric.resetNeedsEnable && cell.reset !== undefined;
    return [data, needsEnable ? this.gates.or(enable, reset) : enable, reset];
  }

  /** A multiplexer that holds the bit becomes part of the enable, and one that loads a constant part of the reset. */
  private withoutMultiplexers(cell: RegisterCell, place: number, q?: Literal): [Literal, Literal, Literal] {
    const { gates } = this;
    let enable = cell.enable === undefined ? ONE : this.bit(cell.enable, 0);
    let reset = cell.reset === undefined ? ZERO : this.bit(cell.reset, 0);
    for (let next = cell.next; ; ) {
      const driver = this.netlist.nets[next].cell;
      if (driver.kind !== "mux" || this.fanouts[next] > 1 || isConstant(this.bit(next, place)))
        return [this.bit(next, place), enable, reset];
      const select = this.bit(driver.select, 0);
      const isFree = (bit: Literal) => bit === q || (isConstant(bit) && (enable === ONE || reset === ZERO));
      const [free, other, when] = isFree(this.bit(driver.whenSet, place))
        ? [this.bit(driver.whenSet, place), driver.whenClear, select]
        : [this.bit(driver.whenClear, place), driver.whenSet, not(select)];
      if (!isFree(free)) return [this.bit(next, place), enable, reset];
      if (free === q) enable = gates.and(enable, not(when));
      else reset = gates.or(reset, when);
      next = other;
    }
  }
}
