import type { Net, NetId, Netlist } from "../../netlist.ts";
import { contains, rangeOf, signedWidth, union } from "../../range.ts";
import { type Code, i32, i64, Subroutines, select, type Variable, type Variables, when } from "./binary.ts";
import { privateCones } from "./schedule.ts";
import {
  added,
  bitsOf,
  compared,
  constantLimbs,
  eachLimb,
  joined,
  limbCount,
  multiplied,
  shifted,
  sliced,
  type Word,
  wrapped,
} from "./words.ts";

const ORIGIN = i32.constant(0);
/** A host's optimiser takes time and memory by a function's variables times its branches: gigabytes, at ten times this. */
const MOST_VARIABLES = 4000;

export function storeLimbs(address: Code, offset: number, limbs: readonly Code[]): Code {
  return limbs.map((value, limb) => i64.store(address, offset + 8 * limb, value));
}

export function loadLimbs(address: Code, offset: number, width: number): Code[] {
  return eachLimb(width, (limb) => i64.load(address, offset + 8 * limb));
}

function inMemory(offset: number): Variable {
  return { value: i64.load(ORIGIN, offset), set: (value) => i64.store(ORIGIN, offset, value) };
}

/**
 * A netlist's one clock as code. Nets are variables; registers and memories lie at the start of linear memory.
 * A large netlist keeps its nets there too, so that its code can be cut into subroutines.
 */
export class Circuit {
  /** What registers and memories take. */
  bytes = 0;
  readonly subroutines = new Subroutines();
  private readonly isLarge: boolean;
  private readonly variables: Variable[][];
  private readonly cones: NetId[][];
  private readonly carry: Variable;
  private readonly registerOffsets: number[];
  private readonly memoryOffsets: number[];

  constructor(
    private readonly netlist: Netlist,
    variables: Variables,
    watched: readonly NetId[],
  ) {
    const { nets, memories } = netlist;
    this.cones = privateCones(netlist, watched);
    this.isLarge = nets.reduce((limbs, { width }) => limbs + limbCount(width), 0) > MOST_VARIABLES;
    const fresh = () => (this.isLarge ? inMemory(this.reserve(64, 1)) : variables.fresh());
    this.carry = fresh();
    this.variables = nets.map(({ cell, width }) => (cell.kind === "constant" ? [] : eachLimb(width, fresh)));
    this.registerOffsets = nets.map(({ cell, width }) => this.reserve(width, cell.kind === "register" ? 1 : 0));
    this.memoryOffsets = memories.map(({ width, depth }) => this.reserve(width, depth));
  }

  word(id: NetId): Word {
    const { cell, width, signed } = this.netlist.nets[id];
    const limbs = cell.kind === "constant" ? constantLimbs(cell.value, width) : this.variables[id].map((v) => v.value);
    return { limbs, signed };
  }

  /** A one-bit net, or an address, as an i32. */
  narrow(id: NetId): Code {
    return i32.from64(this.word(id).limbs[0]);
  }

  assign(id: NetId, limbs: readonly Code[]): Code {
    return this.variables[id].map((variable, limb) => variable.set(limbs[limb]));
  }

  /** Brings the ports and the watched nets up to date with the inputs and the registers. */
  settle(): Code {
    const deferred = new Set(this.cones.flat());
    return this.inTurn(this.netlist.nets.map((_, id) => (deferred.has(id) ? [] : this.update(id))));
  }

  /** The rising edge. */
  tick(): Code {
    return this.inTurn([...this.loadRegisters(), ...this.writeMemories()]);
  }

  /** Gives registers their initial values and ROMs their contents. */
  initialise(memory: DataView): void {
    const put = (offset: number, width: number, values: readonly bigint[]) => {
      const limbs = values.flatMap((value) => eachLimb(width, (limb) => value >> BigInt(64 * limb)));
      for (const [index, limb] of limbs.entries()) memory.setBigInt64(offset + 8 * index, limb, true);
    };
    for (const [id, { cell, width }] of this.netlist.nets.entries()) {
      if (cell.kind === "register") put(this.registerOffsets[id], width, [cell.initial]);
    }
    for (const [index, { width, contents = [] }] of this.netlist.memories.entries()) {
      put(this.memoryOffsets[index], width, contents);
    }
  }

  private inTurn(steps: readonly Code[]): Code {
    return this.isLarge ? this.subroutines.outline(steps) : steps;
  }

  private reserve(width: number, count: number): number {
    const offset = this.bytes;
    this.bytes += 8 * limbCount(width) * count;
    return offset;
  }

  private placeOf(address: NetId, width: number): Code {
    return i32.multiply(this.narrow(address), i32.constant(8 * limbCount(width)));
  }

  private update(id: NetId): Code {
    const limbs = this.compute(this.netlist.nets[id], id);
    return limbs ? this.assign(id, limbs) : [];
  }

  private compute(net: Net, id: NetId): Code[] | undefined {
    const { cell, width } = net;
    const { nets, memories } = this.netlist;
    const limbOf = (operand: NetId, limb: number) => bitsOf(this.word(operand), 64 * limb);
    switch (cell.kind) {
      case "input":
      case "constant":
        return undefined;
      case "register":
        return loadLimbs(ORIGIN, this.registerOffsets[id], width);
      case "sum": {
        const summands = cell.addends.map((addend) => ({ ...addend, word: this.word(addend.net) }));
        return added(summands, width, this.carry);
      }
      case "product":
        return multiplied(this.word(cell.left), this.word(cell.right), width, this.carry);
      case "and":
      case "or":
      case "xor":
        return eachLimb(width, (limb) => i64[cell.kind](cell.operands.map((operand) => limbOf(operand, limb))));
      case "not": {
        const inverted = eachLimb(width, (limb) => i64.xor([limbOf(cell.operand, limb), i64.constant(-1n)]));
        return wrapped(inverted, net);
      }
      case "equal":
      case "less": {
        const common = signedWidth(union(nets[cell.left].range, nets[cell.right].range));
        return [i64.from32(compared(cell.kind, this.word(cell.left), this.word(cell.right), common))];
      }
      case "mux":
        return eachLimb(width, (limb) =>
          select(this.narrow(cell.select), limbOf(cell.whenSet, limb), limbOf(cell.whenClear, limb)),
        );
      case "slice": {
        const { min, max } = nets[cell.operand].range;
        const fits = contains(rangeOf(net), { min: min >> BigInt(cell.low), max: max >> BigInt(cell.low) });
        const operand = this.word(cell.operand);
        return fits ? shifted(operand, cell.low, width) : sliced(operand, cell.low, net);
      }
      case "concat":
        return wrapped(joined(cell.fields.map((field) => ({ ...field, word: this.word(field.net) }))), net);
      case "read":
        return loadLimbs(
          this.placeOf(cell.address, memories[cell.memory].width),
          this.memoryOffsets[cell.memory],
          width,
        );
    }
  }

  private writeMemories(): Code[] {
    return this.netlist.memories.map(({ write, width }, index) => {
      if (!write) return [];
      const data = shifted(this.word(write.data), 0, width);
      const store = storeLimbs(this.placeOf(write.address, width), this.memoryOffsets[index], data);
      return when(this.narrow(write.enable), store);
    });
  }

  /** Neighbours with the same reset and enable share their branches. */
  private loadRegisters(): Code[] {
    const groups: { reset?: NetId; enable?: NetId; clear: Code[]; load: Code[] }[] = [];
    for (const [id, { cell, width }] of [...this.netlist.nets.entries()].reverse()) {
      if (cell.kind !== "register") continue;
      const { reset, enable, initial, next } = cell;
      const last = groups.at(-1);
      if (!last || last.reset !== reset || last.enable !== enable) groups.push({ reset, enable, clear: [], load: [] });
      const { clear, load } = groups[groups.length - 1];
      const store = (limbs: readonly Code[]) => storeLimbs(ORIGIN, this.registerOffsets[id], limbs);
      clear.push(store(constantLimbs(initial, width)));
      load.push(...this.cones[id].map((net) => this.update(net)), store(shifted(this.word(next), 0, width)));
    }
    return groups.map(({ reset, enable, clear, load }) => {
      const enabled = enable === undefined ? this.inTurn(load) : when(this.narrow(enable), this.inTurn(load));
      return reset === undefined ? enabled : when(this.narrow(reset), this.inTurn(clear), enabled);
    });
  }
}
