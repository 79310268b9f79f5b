import { fanouts, type NetId, type Netlist, operandsOf } from "../../netlist.ts";

/**
 * For each register, the nets that nothing but its next value needs, operands first. Computing them just as it is
 * loaded keeps few values alive, where computing all nets first would spill a whole tap chain to the stack.
 * Registers must then be loaded from the last to the first, and memories written after them.
 * @param watched nets that are read from outside the netlist
 */
export function privateCones(netlist: Netlist, watched: readonly NetId[]): NetId[][] {
  const { nets } = netlist;
  const readers = fanouts(netlist);
  for (const id of watched) readers[id]++;
  return nets.map(({ cell }, register) => {
    if (cell.kind !== "register") return [];
    const cone: NetId[] = [];
    const candidates = [cell.next];
    for (const id of candidates) {
      const operand = nets[id].cell;
      const alreadyLoaded = operand.kind === "register" && id > register;
      if (readers[id] > 1 || alreadyLoaded) continue;
      cone.push(id);
      if (operand.kind !== "register") candidates.push(...operandsOf(operand));
    }
    return cone.reverse();
  });
}
