import type { Net, NetId, Netlist } from "../netlist.ts";
import { wrap } from "../range.ts";

/** A netlist, running. Registers start at their initial values, and RAM at zero. */
export interface Simulator {
  set(input: NetId, value: bigint): void;
  /** Brings the combinational logic up to date with the inputs and registers. */
  settle(): void;
  get(net: NetId): bigint;
  /** A rising clock edge, on the settled values. */
  tick(): void;
}

/** The reference simulator: exact at any width, and it throws where a value leaves the range claimed for it. */
export function interpret(netlist: Netlist): Simulator {
  const { nets } = netlist;
  const values = nets.map(({ cell, range }) => (cell.kind === "register" ? cell.initial : range.min));
  const stored = netlist.memories.map(({ depth, contents }) => [...(contents ?? Array<bigint>(depth).fill(0n))]);
  const logic = nets.flatMap((net, id) => {
    const compute = combinational(net, values, stored);
    return compute ? [{ id, compute }] : [];
  });
  const registers = nets.flatMap(({ cell }, id) => (cell.kind === "register" ? [{ id, ...cell }] : []));

  function set(id: NetId, value: bigint): void {
    const { range, name, cell } = nets[id];
    if (value < range.min || value > range.max) {
      throw new RangeError(`${name ?? `A ${cell.kind}`} is ${value}, outside ${range.min}..${range.max}.`);
    }
    values[id] = value;
  }

  return {
    set,
    get: (id) => values[id],
    settle() {
      for (const { id, compute } of logic) set(id, compute());
    },
    tick() {
      netlist.memories.forEach(({ write }, memory) => {
        if (write && values[write.enable]) stored[memory][Number(values[write.address])] = values[write.data];
      });
      const loaded = registers.map(({ id, next, enable, reset, initial }) => {
        if (reset !== undefined && values[reset]) return initial;
        return values[enable === undefined || values[enable] ? next : id];
      });
      for (let index = 0; index < registers.length; index++) set(registers[index].id, loaded[index]);
    },
  };
}

function combinational(net: Net, values: bigint[], stored: bigint[][]): (() => bigint) | undefined {
  const { cell } = net;
  switch (cell.kind) {
    case "input":
    case "register":
      return undefined;
    case "constant":
      return () => cell.value;
    case "sum": {
      const addends = cell.addends.map(({ net: id, shift, sign }) => ({ id, factor: BigInt(sign) << BigInt(shift) }));
      return () => addends.reduce((sum, { id, factor }) => sum + factor * values[id], 0n);
    }
    case "product":
      return () => values[cell.left] * values[cell.right];
    case "and":
      return () => cell.operands.reduce((bits, id) => bits & values[id], -1n);
    case "or":
      return () => cell.operands.reduce((bits, id) => bits | values[id], 0n);
    case "xor":
      return () => cell.operands.reduce((bits, id) => bits ^ values[id], 0n);
    case "not":
      return () => wrap(~values[cell.operand], net);
    case "equal":
      return () => (values[cell.left] === values[cell.right] ? 1n : 0n);
    case "less":
      return () => (values[cell.left] < values[cell.right] ? 1n : 0n);
    case "mux":
      return () => values[values[cell.select] ? cell.whenSet : cell.whenClear];
    case "slice": {
      const low = BigInt(cell.low);
      return () => wrap(values[cell.operand] >> low, net);
    }
    case "concat":
      return () =>
        wrap(
          cell.fields.reduceRight(
            (high, { net: id, width }) => (high << BigInt(width)) | BigInt.asUintN(width, values[id]),
            0n,
          ),
          net,
        );
    case "read":
      return () => stored[cell.memory][Number(values[cell.address])];
  }
}
