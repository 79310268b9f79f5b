// Packs gates into look-up tables. Each gate keeps one cut, that of least area flow.
import type { Fabric } from "./fabric.ts";
import { type Gates, KIND, nodeOf } from "./gates.ts";

const UPRIGHT = 1;
const INVERTED = 2;

export interface Cover {
  /** How many live gates, flip-flops and sinks read each node. A dead node has none. */
  readonly readers: Int32Array;
  /** Whether a node is a cell of its own, and not inside another's look-up table. */
  readonly isCell: Uint8Array;
  /** The inversions that no look-up table can take in. */
  readonly inverters: number;
  inputsOf(node: number): Int32Array;
}

function liveReaders({ size, inputs, sinks }: Gates): Int32Array {
  const readers = new Int32Array(size);
  const waiting = sinks.map(nodeOf);
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (readers[node]++ > 0) continue;
    for (let at = 3 * node; at < 3 * node + 3; at++) if (inputs[at] > 1) waiting.push(nodeOf(inputs[at]));
  }
  return readers;
}

/** The polarities in which each node must be a wire: for a sink, a flip-flop or a carry chain. */
function wiresNeeded({ size, kinds, inputs, sinks }: Gates, readers: Int32Array): Uint8Array {
  const needs = new Uint8Array(size);
  const need = (literal: number) => {
    needs[nodeOf(literal)] |= literal & 1 ? INVERTED : UPRIGHT;
  };
  sinks.forEach(need);
  for (let node = 1; node < size; node++) {
    if (readers[node] === 0 || (kinds[node] !== KIND.flipFlop && kinds[node] < KIND.chainSum)) continue;
    for (let at = 3 * node; at < 3 * node + 3; at++) need(inputs[at]);
  }
  return needs;
}

export function cover(gates: Gates, { lutInputs, chainAdds }: Fabric): Cover {
  const { size, kinds, inputs } = gates;
  const readers = liveReaders(gates);
  const needs = wiresNeeded(gates, readers);
  const room = Math.max(3, lutInputs);
  const leaves = new Int32Array(size * room);
  const counts = new Uint8Array(size);
  /** The area under a node's cut, and its share for one reader. */
  const flow = new Float32Array(size);
  const trial = new Int32Array(3 * room);
  const isLogic = (node: number) => kinds[node] >= KIND.and && kinds[node] < KIND.chainSum;
  const isSumLut = (node: number) => kinds[node] === KIND.chainSum && !chainAdds;
  const canOpen = (node: number) => lutInputs > 0 && (isLogic(node) || (isSumLut(node) && readers[node] === 1));

  /** Puts a cut in `trial`: a gate's inputs, with those in the mask replaced by their own cuts. */
  function gather(node: number, mask: number): number {
    let count = 0;
    for (let input = 0; input < 3; input++) {
      const from = nodeOf(inputs[3 * node + input]);
      const opened = (mask >> input) & 1;
      if (opened && !canOpen(from)) return Infinity;
      for (let index = 0; index < (opened ? counts[from] : 1); index++) {
        const leaf = opened ? leaves[from * room + index] : from;
        let seen = 0;
        while (seen < count && trial[seen] !== leaf) seen++;
        if (seen === count && leaf !== 0) trial[count++] = leaf;
      }
    }
    return count;
  }

  for (let node = 1; node < size; node++) {
    if (readers[node] === 0 || kinds[node] < KIND.and) continue;
    let least = Infinity;
    for (let mask = 0; mask < (isLogic(node) ? 8 : 1); mask++) {
      const count = gather(node, mask);
      if (count > room) continue;
      // Between equal areas, the smaller cut leaves more room for the gates after it.
      let area = count / 64;
      for (let index = 0; index < count; index++) area += flow[trial[index]];
      if (area >= least) continue;
      least = area;
      counts[node] = count;
      for (let index = 0; index < count; index++) leaves[node * room + index] = trial[index];
    }
    flow[node] = needs[node] ? 0 : isLogic(node) ? (1 + least) / readers[node] : Number(canOpen(node));
  }

  const isCell = needs.map((need) => Math.sign(need));
  let inverters = 0;
  for (let node = size - 1; node > 0; node--) {
    if (!isCell[node]) continue;
    const canFlip = isLogic(node) || isSumLut(node);
    if (needs[node] & INVERTED && (needs[node] & UPRIGHT || !canFlip)) inverters++;
    if (!isLogic(node) && kinds[node] < KIND.chainSum) continue;
    for (let index = 0; index < counts[node]; index++) {
      const leaf = leaves[node * room + index];
      isCell[leaf] = 1;
      if (isLogic(node) && isSumLut(leaf)) needs[leaf] |= UPRIGHT;
    }
  }
  return { readers, isCell, inverters, inputsOf: (node) => leaves.subarray(node * room, node * room + counts[node]) };
}
