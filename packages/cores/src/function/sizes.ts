// Estimates for Yosys's `synth_ice40`, for both ways to build a function and without building either.
// The factors are fitted to its results; `npm run bench -- functions` shows how well they hold.
import { formatOf } from "@tapsmith/rtl";
import { partialProductCount } from "./bit-products.ts";
import { bitsOf, splitIntoBlocks, termsOf } from "./blocks.ts";
import type { FunctionTask } from "./request.ts";
import { rangeOfTable } from "./shell.ts";

const LUT_INPUTS = 4;
const RAM_BITS = 4096;
const RAM_SHAPES = [256, 512, 1024, 2048].map((depth) => ({ depth, width: RAM_BITS / depth }));
/** Yosys leaves a ROM in logic unless it has this many bits for each block that it would take. */
const LEAST_BITS_A_BLOCK = 1056;

const LUTS = { shell: 3, partialProduct: 2.15, gate: 0.55, unfolding: 4, leaf: 1, choice: 0.65, blockBit: 0.3 };

export interface FunctionSizes {
  readonly bitProducts: { readonly luts: number; readonly terms: number; readonly partialProducts: number };
  readonly rom: {
    readonly bits: number;
    /** With block RAM forbidden. */
    readonly lutsInLogic: number;
    /** As Yosys builds it when left to choose. */
    readonly luts: number;
    readonly ramBlocks: number;
  };
}

/**
 * The different functions in a table's decision diagram: those of the lowest four address bits, which are one LUT each,
 * and the choices between halves above them.
 */
function decisionNodes(table: readonly number[], width: number): { leaves: number; choices: number } {
  const ids = new Map<string, number>();
  const count = { leaves: 0, choices: 0 };
  for (let bit = 0; bit < width; bit++) {
    let nodes: number[] = table.map((word) => (word >> bit) & 1);
    for (let level = 1; nodes.length > 1; level++) {
      const below = nodes;
      nodes = Array.from({ length: below.length / 2 }, (_, at) => {
        const [low, high] = [below[2 * at], below[2 * at + 1]];
        if (low === high) return low;
        const key = `${level} ${low} ${high}`;
        if (!ids.has(key)) {
          ids.set(key, ids.size + 2);
          if (level > LUT_INPUTS) count.choices++;
          else if (level === LUT_INPUTS || below.length === 2) count.leaves++;
        }
        return ids.get(key) ?? 0;
      });
    }
  }
  return count;
}

function romSize(table: readonly number[]): FunctionSizes["rom"] {
  const { width } = formatOf(rangeOfTable(table));
  const { leaves, choices } = decisionNodes(table, width);
  const lutsInLogic = LUTS.leaf * leaves + LUTS.choice * choices;
  const changing = bitsOf(table.reduce((all, word) => all | (word ^ table[0]), 0)).filter((bit) => bit < width).length;
  const bits = changing * table.length;
  const [{ ramBlocks, banks }] = RAM_SHAPES.map((shape) => {
    const banks = Math.ceil(table.length / shape.depth);
    return { banks, ramBlocks: Math.ceil((banks * changing) / shape.width) };
  }).sort((a, b) => a.ramBlocks - b.ramBlocks || a.banks - b.banks);
  if (bits < LEAST_BITS_A_BLOCK * ramBlocks) return { bits, lutsInLogic, luts: lutsInLogic, ramBlocks: 0 };
  return { bits, lutsInLogic, luts: (banks - 1) * changing, ramBlocks };
}

export function functionSizes(task: FunctionTask, conditionalBlocks: number): FunctionSizes {
  const { octants, lanes, input, outputBits, guardBits } = task;
  const shell = LUTS.shell + (octants ? 2 * input.bits + LUTS.unfolding * outputBits : 0);
  const terms = lanes.flatMap(({ sum }) => termsOf(sum));
  const gates = terms.filter(({ product }) => bitsOf(product).length > 1).length;
  const partialProducts = partialProductCount(task);
  const blocks = lanes.flatMap(({ sum }) => splitIntoBlocks(sum, conditionalBlocks).slice(1)).length;
  const sumBits = outputBits + guardBits;
  const adders = LUTS.partialProduct * Math.max(0, partialProducts - 0.7 * lanes.length * sumBits);
  const luts = shell + adders + LUTS.gate * gates + LUTS.blockBit * blocks * sumBits;

  const roms = lanes.map(({ table }) => romSize(octants ? table.slice(0, -1) : table));
  const total = (key: keyof FunctionSizes["rom"]) => roms.reduce((sum, size) => sum + size[key], 0);
  return {
    bitProducts: { luts: Math.round(luts), terms: terms.length, partialProducts },
    rom: {
      bits: total("bits"),
      lutsInLogic: Math.round(shell + total("lutsInLogic")),
      luts: Math.round(shell + total("luts")),
      ramBlocks: total("ramBlocks"),
    },
  };
}
