// What a netlist comes to on a fabric, before any fitted weight.
import type { Netlist } from "../netlist.ts";
import { withMemoryPorts } from "../outside-memory.ts";
import { type Cover, cover } from "./cover.ts";
import { type Blocks, elaborate } from "./elaborate.ts";
import type { Fabric } from "./fabric.ts";
import { type GateKind, type Gates, KIND, KINDS, nodeOf, ONE, ZERO } from "./gates.ts";

export type Counts = Record<GateKind, number>;
export type Tally = Record<
  GateKind | keyof Blocks | "inverters" | "lutDelays" | "enabled" | "reset" | "design",
  number
>;

export interface Census {
  readonly tally: Tally;
  /** The cells on the slowest path between registers or ports, given each kind's delay. */
  slowestPath(delays: Partial<Counts>): Counts & { readonly design: 1 };
}

const noCounts = () => Object.fromEntries(KINDS.map((kind) => [kind, 0])) as Counts;
const SHORTEST_LUT_DELAY = 3;

/** The runs of flip-flops that only shift, which a look-up table can hold. */
function shiftRegisters({ size, kinds, inputs }: Gates, { readers }: Cover): number[] {
  const lengths = new Map<number, number>();
  for (let node = 1; node < size; node++) {
    if (kinds[node] !== KIND.flipFlop || readers[node] === 0 || inputs[3 * node + 2] !== ZERO) continue;
    const before = nodeOf(inputs[3 * node]);
    const continues = readers[before] === 1 && inputs[3 * before + 1] === inputs[3 * node + 1];
    lengths.set(node, 1 + ((continues && lengths.get(before)) || 0));
    if (continues && before !== node) lengths.delete(before);
  }
  return [...lengths.values()].filter((length) => length >= SHORTEST_LUT_DELAY);
}

function slowestPath({ size, kinds }: Gates, { isCell, inputsOf }: Cover, delays: Partial<Counts>): Counts {
  const delayOf = KINDS.map((kind) => delays[kind] ?? 0);
  const arrival = new Float32Array(size);
  const latestInput = new Int32Array(size);
  let last = 0;
  for (let node = 1; node < size; node++) {
    if (!isCell[node]) continue;
    let latest = 0;
    for (const input of inputsOf(node)) if (arrival[input] >= arrival[latest]) latest = input;
    latestInput[node] = latest;
    arrival[node] = arrival[latest] + delayOf[kinds[node]];
    if (arrival[node] >= arrival[last]) last = node;
  }
  const path = noCounts();
  for (let node = last; node > 0; node = latestInput[node]) path[KINDS[kinds[node]]]++;
  return path;
}

export function takeCensus(netlist: Netlist, fabric: Fabric): Census {
  const { gates, blocks } = elaborate(withMemoryPorts(netlist), fabric);
  const covered = cover(gates, fabric);
  const { inverters, isCell, readers } = covered;
  const tally: Tally = { ...noCounts(), ...blocks, inverters, lutDelays: 0, enabled: 0, reset: 0, design: 1 };
  const byCode = KINDS.map(() => 0);
  for (let node = 1; node < gates.size; node++) {
    if (!isCell[node] || readers[node] === 0) continue;
    byCode[gates.kinds[node]]++;
    if (gates.kinds[node] !== KIND.flipFlop) continue;
    if (gates.inputs[3 * node + 1] !== ONE) tally.enabled++;
    if (gates.inputs[3 * node + 2] !== ZERO) tally.reset++;
  }
  for (const [code, kind] of KINDS.entries()) tally[kind] = byCode[code];
  const { lutDelay } = fabric;
  if (lutDelay) {
    for (const length of shiftRegisters(gates, covered)) {
      tally.lutDelays += Math.ceil(length / lutDelay);
      tally.flipFlop -= length;
    }
  }
  return { tally, slowestPath: (delays) => ({ ...slowestPath(gates, covered, delays), design: 1 }) };
}
