// A memory outside a core is part of its netlist, so our simulators need no more. What is printed has ports in its place.
import type { Memory, Net, Netlist, Port } from "./netlist.ts";
import { prune } from "./prune.ts";
import { formatOf } from "./range.ts";

export const outsideMemories = ({ memories }: Netlist): Memory[] => memories.filter(({ outside }) => outside);

/** Those of a RAM with a write port, and a read port that registers its word while `re` is high. */
export function memoryPorts({ name, depth, width }: Pick<Memory, "name" | "depth" | "width">) {
  const address = formatOf({ min: 0n, max: BigInt(depth - 1) }).width;
  const port = (role: string, bits: number, direction: Port["direction"] = "output") => ({
    name: `${name}_${role}`,
    direction,
    width: bits,
  });
  return {
    we: port("we", 1),
    waddr: port("waddr", address),
    wdata: port("wdata", width),
    re: port("re", 1),
    raddr: port("raddr", address),
    rdata: port("rdata", width, "input"),
  };
}

function cutOut(netlist: Netlist, memory: Memory): Netlist {
  const { nets } = netlist;
  const { we, waddr, wdata, re, raddr, rdata } = memoryPorts(memory);
  const word = nets.findIndex(({ name }) => name === rdata.name);
  const [{ cell: register }, { write }] = [nets[word], memory];
  const read = register.kind === "register" ? { ...register, from: nets[register.next].cell } : undefined;
  if (!write || read?.enable === undefined || read.from.kind !== "read")
    throw new Error(`Memory ${memory.name} must be written and read.`);
  const ports: Port[] = [
    { ...we, net: write.enable },
    { ...waddr, net: write.address },
    { ...wdata, net: write.data },
    { ...re, net: read.enable },
    { ...raddr, net: read.from.address },
    { ...rdata, net: word },
  ];
  const input: Net = { ...nets[word], cell: { kind: "input" } };
  return { ...netlist, nets: nets.with(word, input), ports: [...netlist.ports, ...ports] };
}

/** The core alone, as it is printed and as its size is counted. */
export function withMemoryPorts(netlist: Netlist): Netlist {
  const outside = outsideMemories(netlist);
  return outside.length > 0 ? prune(outside.reduce(cutOut, netlist)) : netlist;
}
