import { type NetId, type Netlist, operandsOf, rewire } from "./netlist.ts";

/** The netlist without the nets and memories that no port depends on. */
export function prune(netlist: Netlist): Netlist {
  const liveNets = new Set<NetId>(netlist.ports.map(({ net }) => net));
  const liveMemories = new Set<number>();
  // A Set's iterator also visits what is added meanwhile.
  for (const id of liveNets) {
    const { cell } = netlist.nets[id];
    for (const operand of operandsOf(cell)) liveNets.add(operand);
    if (cell.kind !== "read") continue;
    liveMemories.add(cell.memory);
    const { write } = netlist.memories[cell.memory];
    if (write) liveNets.add(write.address).add(write.data).add(write.enable);
  }

  const nets = renumbering(liveNets);
  const memories = renumbering(liveMemories);
  return {
    ...netlist,
    nets: nets.kept.map((old) => {
      const cell = rewire(netlist.nets[old].cell, nets.newId);
      return {
        ...netlist.nets[old],
        cell: cell.kind === "read" ? { ...cell, memory: memories.newId(cell.memory) } : cell,
      };
    }),
    ports: netlist.ports.map((port) => ({ ...port, net: nets.newId(port.net) })),
    memories: memories.kept.map((old) => {
      const { write, ...memory } = netlist.memories[old];
      if (!write) return memory;
      const [address, data, enable] = [write.address, write.data, write.enable].map(nets.newId);
      return { ...memory, write: { ...write, address, data, enable } };
    }),
  };
}

function renumbering(live: ReadonlySet<number>): { kept: number[]; newId(old: number): number } {
  const kept = [...live].sort((a, b) => a - b);
  const newIds: number[] = [];
  for (const [id, old] of kept.entries()) newIds[old] = id;
  return { kept, newId: (old) => newIds[old] };
}
