import { traceBits } from "./hdl/wiring.ts";
import { type Addend, type Net, type NetId, type Netlist, operandsOf } from "./netlist.ts";
import { withMemoryPorts } from "./outside-memory.ts";

export interface Ice40Estimate {
  readonly luts: number;
  readonly flipFlops: number;
}

/** Predicts the SB_LUT4 and flip-flop counts of Yosys's `synth_ice40`, from the bits of each cell. */
export function estimateIce40(whole: Netlist): Ice40Estimate {
  const netlist = withMemoryPorts(whole);
  const { nets } = netlist;
  const logic = nets.reduce((total, net) => total + lutsOf(net, netlist), 0);
  const flipFlops = nets.reduce((total, { cell, width }) => total + (cell.kind === "register" ? width : 0), 0);
  return { luts: Math.round(logic + inverters(netlist)), flipFlops };
}

function lutsOf({ cell, width }: Net, netlist: Netlist): number {
  const widthOf = (net: NetId) => netlist.nets[net].width;
  switch (cell.kind) {
    case "sum":
      return (cell.addends.length - 1 || 1) * (width - firstAddedBit(cell.addends));
    case "product":
      return 2.5 * widthOf(cell.left) * widthOf(cell.right);
    case "and":
    case "or":
    case "xor":
      return (width * (cell.operands.length - 1)) / 2;
    case "equal":
      return Math.max(widthOf(cell.left), widthOf(cell.right)) / 2;
    case "less":
      return Math.max(widthOf(cell.left), widthOf(cell.right));
    case "mux":
      return width;
    default:
      return 0;
  }
}

/** Below this, a sum's bits are those of one added term, passed through. */
function firstAddedBit(addends: readonly Addend[]): number {
  const [lowest, next = lowest] = addends.toSorted((a, b) => a.shift - b.shift);
  return lowest.sign > 0 ? next.shift : lowest.shift;
}

/**
 * The carry chain cannot subtract, so a subtracted word needs inverters. They are free when they can join the LUTs
 * that make the word, which they can if nothing needs it upright.
 */
function inverters(netlist: Netlist): number {
  const { nets } = netlist;
  const sourcesOf = (net: NetId) =>
    traceBits(netlist, net, 0, nets[net].width).flatMap((bit) => (typeof bit === "number" ? [] : [bit.net]));
  const subtracted = new Set<NetId>();
  const upright = new Set<NetId>();
  for (const { cell } of nets) {
    if (cell.kind === "slice" || cell.kind === "concat") continue;
    const uses = cell.kind === "sum" ? cell.addends : operandsOf(cell).map((net) => ({ net, sign: 1 }));
    for (const { net, sign } of uses)
      for (const source of sourcesOf(net)) (sign < 0 ? subtracted : upright).add(source);
  }
  const needed = [...subtracted].filter((net) => upright.has(net) || nets[net].cell.kind !== "sum");
  return needed.reduce((total, net) => total + nets[net].width, 0);
}
