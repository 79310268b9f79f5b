import type { Netlist } from "../netlist.ts";
import { NameTable } from "./names.ts";

/** Yosys's search for a mapping grows exponentially with a memory's ports, and `synth_xilinx` runs out of memory. */
const MOST_READS = 4;

/** The same netlist, with a further copy of a ROM for every few places that read it. */
export function withRomCopies(netlist: Netlist): Netlist {
  const memories = [...netlist.memories];
  const names = new NameTable(
    [...netlist.ports, ...memories, ...netlist.nets, netlist].flatMap(({ name }) => name ?? []),
  );
  const reads = memories.map(() => 0);
  const latest = memories.map((_, index) => index);
  const nets = netlist.nets.map((net) => {
    if (net.cell.kind !== "read" || memories[net.cell.memory].write) return net;
    const { memory } = net.cell;
    const copy = reads[memory]++ / MOST_READS;
    if (copy > 0 && Number.isInteger(copy)) {
      const name = names.claim(`${memories[memory].name}_copy${copy}`);
      latest[memory] = memories.push({ ...memories[memory], name }) - 1;
    }
    return { ...net, cell: { ...net.cell, memory: latest[memory] } };
  });
  return { ...netlist, nets, memories };
}
