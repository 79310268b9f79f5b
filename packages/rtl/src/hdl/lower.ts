import type { NetId, Netlist } from "../netlist.ts";
import { withMemoryPorts } from "../outside-memory.ts";
import { Expressions } from "./expressions.ts";
import { withRomCopies } from "./rom-copies.ts";
import type { ClockedAssignment, Declaration, Module, Process } from "./syntax.ts";

/** The one step between a netlist and its text in any language. */
export function lower(whole: Netlist): Module {
  const netlist = withRomCopies(withMemoryPorts(whole));
  const { name, clock, ports, memories } = netlist;
  const expressions = new Expressions(netlist);
  const outputs = ports
    .filter(({ direction }) => direction === "output")
    .map((port) => ({ target: port.name, value: expressions.read(port.net, port.width) }));
  const processes = lowerProcesses(netlist, expressions);
  const declarations = lowerDeclarations(netlist, expressions);
  const sections = netlist.sections
    .map((comment, section) => ({
      comment,
      memories: memories.filter((memory) => memory.section === section),
      declarations: declarations[section],
      processes: processes[section],
    }))
    .filter((section) => section.memories.length + section.declarations.length + section.processes.length > 0);
  const unread = expressions.unread();
  const unused = unread && { target: expressions.freshName("unused_bits"), value: unread };
  return { name, clock, ports, sections, outputs, unused };
}

/** Goes backwards, since it is a net's readers that decide whether it needs a wire. */
function lowerDeclarations({ nets, sections }: Netlist, expressions: Expressions): Declaration[][] {
  const bySection = sections.map((): Declaration[] => []);
  for (let id = nets.length - 1; id >= 0; id--) {
    const { cell, width, signed, comment, section } = nets[id];
    const name = expressions.wireOf(id);
    if (name === undefined || cell.kind === "input") continue;
    const value = cell.kind === "register" ? undefined : expressions.define(id, width);
    bySection[section].push({ name, width, signed, value, comment });
  }
  return bySection.map((declarations) => declarations.reverse());
}

function lowerProcesses({ nets, memories, sections }: Netlist, expressions: Expressions): Process[][] {
  const bySection = sections.map(() => new Map<string, Process & { assignments: ClockedAssignment[] }>());
  const control = (net: NetId | undefined) => (net === undefined ? undefined : expressions.read(net, 1));
  const assign = (section: number, reset: NetId | undefined, enable: NetId | undefined, what: ClockedAssignment) => {
    const key = `${reset} ${enable}`;
    const process = bySection[section].get(key) ?? { reset: control(reset), enable: control(enable), assignments: [] };
    process.assignments.push(what);
    bySection[section].set(key, process);
  };

  for (const { cell, name, width } of nets) {
    if (cell.kind !== "register" || name === undefined) continue;
    assign(cell.drivenIn, cell.reset, cell.enable, {
      target: name,
      value: expressions.read(cell.next, width),
      initial: { kind: "literal", value: BigInt.asUintN(width, cell.initial), width },
    });
  }
  for (const { write, name, depth, width } of memories) {
    if (!write) continue;
    const address = expressions.address(write.address, depth);
    assign(write.drivenIn, undefined, write.enable, {
      target: name,
      address,
      value: expressions.read(write.data, width),
    });
  }
  return bySection.map((processes) => [...processes.values()]);
}
