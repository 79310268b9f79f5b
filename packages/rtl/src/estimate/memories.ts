import { fanouts, type Memory, type NetId, type Netlist } from "../netlist.ts";
import type { Blocks } from "./elaborate.ts";
import type { Fabric } from "./fabric.ts";
import { type Gates, type Literal, not, type Word, ZERO } from "./gates.ts";
import { type Placement, place } from "./storage.ts";

type Read = (net: NetId, width: number) => Word;

const addressBits = ({ depth }: Memory) => Math.max(1, 32 - Math.clz32(depth - 1));

/** A netlist's memories as blocks, or as flip-flops and multiplexers. */
export class Memories {
  private readonly placements: Placement[];
  /** The reads that only a register takes. */
  private readonly registered = new Set<NetId>();
  private readonly stored = new Map<Memory, Word[]>();

  constructor(
    private readonly netlist: Netlist,
    fabric: Fabric,
    private readonly gates: Gates,
    private readonly blocks: Blocks,
  ) {
    const { nets, memories } = netlist;
    const readers = fanouts(netlist);
    for (const { cell } of nets) {
      if (cell.kind === "register" && readers[cell.next] === 1) this.registered.add(cell.next);
    }
    const reads = memories.map((): boolean[] => []);
    for (const [id, { cell }] of nets.entries()) {
      if (cell.kind !== "read") continue;
      reads[cell.memory].push(this.registered.has(id) || nets[cell.address].cell.kind === "register");
    }
    this.placements = memories.map((memory, at) => place(memory, reads[at].length, reads[at].every(Boolean), fabric));
  }

  /** Whether the register after a net is a block's own. */
  absorbs(id: NetId): boolean {
    const { cell } = this.netlist.nets[id];
    return cell.kind === "read" && this.registered.has(id) && this.placements[cell.memory].in === "blocks";
  }

  read(id: NetId, read: Read): Word {
    const { cell } = this.netlist.nets[id];
    if (cell.kind !== "read") return [];
    const { gates, blocks } = this;
    const [memory, placement] = [this.netlist.memories[cell.memory], this.placements[cell.memory]];
    const address = read(cell.address, addressBits(memory));
    const each = (make: (bit: number) => Literal) => Array.from({ length: memory.width }, (_, bit) => make(bit));
    if (placement.in === "logic") {
      const words = this.wordsOf(memory);
      const kind = memory.write ? "mux" : "rom";
      const pick = (bit: number, first: number, level: number): Literal => {
        if (level < 0) return words[first][bit];
        const [low, upper] = [pick(bit, first, level - 1), first + (1 << level)];
        return upper < words.length ? gates.mux(address[level], pick(bit, upper, level - 1), low, kind) : low;
      };
      return each((bit) => pick(bit, 0, address.length - 1));
    }
    gates.sinks.push(...address);
    if (placement.in === "luts") blocks.lutRams += placement.count;
    if (placement.in === "blocks") {
      blocks.ramBlocks += placement.count;
      if (memory.write) blocks.ramPortBits += memory.width + address.length / 2;
    }
    return each(() => gates.source(placement.in === "blocks" ? "ram" : "input"));
  }

  /** Connects the write ports, once every net is there. */
  write(read: Read): void {
    const { gates } = this;
    for (const [at, memory] of this.netlist.memories.entries()) {
      const { write, depth, width } = memory;
      if (this.placements[at].in !== "logic") this.blocks.memoryBits += depth * width;
      if (!write) continue;
      const [enable] = read(write.enable, 1);
      const [address, data] = [read(write.address, addressBits(memory)), read(write.data, width)];
      if (this.placements[at].in !== "logic") gates.sinks.push(enable, ...address, ...data);
      for (const [index, word] of (this.stored.get(memory) ?? []).entries()) {
        const matches = address.map((bit, level) => ((index >> level) & 1 ? bit : not(bit)));
        const chosen = gates.reduce("and", [...matches, enable]);
        for (const [bit, q] of word.entries()) gates.connect(q, data[bit], chosen, ZERO);
      }
    }
  }

  private wordsOf(memory: Memory): Word[] {
    const { depth, width, write, contents = [] } = memory;
    const bitOf = (index: number, bit: number) =>
      write ? this.gates.source("flipFlop") : Number(((contents[index] ?? 0n) >> BigInt(bit)) & 1n);
    const words =
      this.stored.get(memory) ??
      Array.from({ length: depth }, (_, index) => Array.from({ length: width }, (_, bit) => bitOf(index, bit)));
    this.stored.set(memory, words);
    return words;
  }
}
