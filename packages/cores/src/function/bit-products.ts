import { csdDigits } from "@tapsmith/adder-graph";
import { tableOfSum } from "@tapsmith/dsp";
import { type Builder, type Format, formatOf, type Scaled, type Signal } from "@tapsmith/rtl";
import { z } from "zod";
import { columnsOf, compressorTree } from "../parts/compressor-tree.ts";
import { type Block, bitsOf, digitCount, splitIntoBlocks, type Term, termsOf } from "./blocks.ts";
import { addressBits, type FunctionArchitecture, type FunctionRequest, type FunctionTask } from "./request.ts";
import { FunctionShell, rangeOfTable, type Staged } from "./shell.ts";

/** A tree of more would fill most FPGAs, and a table with so little pattern belongs in a ROM. */
export const MOST_PARTIAL_PRODUCTS = 5000;

const options = {
  layersPerStage: z.int().min(1).max(32).default(3).meta({
    title: "Layers per stage",
    description: "The layers of full adders between two ranks of registers. Fewer give a faster clock.",
  }),
  conditionalBlocks: z
    .int()
    .min(0)
    .max(4)
    .default(0)
    .meta({
      title: "Conditional blocks",
      description:
        "Terms that share input bits get a tree of their own, which stands still unless those bits are 1. It " +
        "takes more logic, and less of it switches.",
    }),
};

export function partialProductCount({ lanes }: Pick<FunctionTask, "lanes">): number {
  return lanes.reduce((total, { sum }) => total + digitCount(termsOf(sum)), 0);
}

function productOf(m: Builder, word: Signal, product: number): Signal {
  return m.and(...bitsOf(product).map((bit) => m.bit(word, bit)));
}

class SumBuilder {
  private readonly m: Builder;

  constructor(
    private readonly shell: FunctionShell,
    private readonly request: FunctionRequest,
    private readonly layersPerStage: number,
  ) {
    this.m = shell.pipeline.m;
  }

  lane(lane: number, conditionalBlocks: number): Staged {
    const { m, shell } = this;
    const { guardBits, lanes } = this.request;
    const { sum, table } = lanes[lane];
    const name = shell.laneName(lane);
    m.section(`The bit-products of ${name}. In a name, each hexadecimal mask gives the bits that are ANDed.`);
    const { signal: address, stage } = shell.address;
    const turned = () => m.named(`${name}_bits`, m.xor(address, m.constant(BigInt(sum.inverted))));
    const bits = { signal: sum.inverted === 0 ? address : turned(), stage };
    const sums = tableOfSum(sum, 1 << addressBits(this.request)).subarray(0, table.length);
    const format = formatOf(rangeOfTable(sums));
    const [main, ...blocks] = splitIntoBlocks(sum, conditionalBlocks);
    const total =
      blocks.length === 0
        ? this.tree(name, bits, main.terms, format)
        : this.inBlocks(name, bits, [main, ...blocks], format);
    return { signal: m.named(`${name}_value`, m.shiftRight(total.signal, guardBits)), stage: total.stage };
  }

  /** Each digit of each weight puts its product into one column. */
  private tree(name: string, bits: Staged, terms: readonly Term[], format = this.formatFor(terms)): Staged {
    const { m } = this;
    const digits = terms.flatMap(({ product, weight }): Scaled[] => {
      const signal =
        product === 0
          ? m.constant(1n)
          : m.named(`${name}_p${product.toString(16)}`, productOf(m, bits.signal, product));
      return csdDigits(weight).map((digit) => ({ signal, ...digit }));
    });
    m.section(`The compressor tree of ${name}, and the adder of its last two rows.`);
    const pipeline = { layersPerStage: this.layersPerStage, clocking: this.shell.pipeline.moving };
    const columns = columnsOf(m, digits, format.width);
    const { sum, stages } = compressorTree(m, `${name}_sum`, columns, { pipeline, signed: format.signed });
    return { signal: sum, stage: bits.stage + stages };
  }

  private formatFor(terms: readonly Term[]) {
    const sum = {
      inverted: 0,
      products: terms.map(({ product }) => product),
      weights: terms.map(({ weight }) => weight),
    };
    return formatOf(rangeOfTable(tableOfSum(sum, 1 << addressBits(this.request))));
  }

  private inBlocks(name: string, bits: Staged, blocks: readonly Block[], format: Format): Staged {
    const { m, shell } = this;
    const parts = blocks.map(({ condition, terms }, index): Staged => {
      const block = `${name}_b${index}`;
      if (condition === 0) return this.tree(block, bits, terms);
      m.section(`Conditional block ${index} of ${name}: its input moves only while its condition holds.`);
      const holds = m.named(`${block}_on`, productOf(m, bits.signal, condition));
      const { enable = holds, reset } = shell.pipeline.history(bits.stage);
      const held = m.delay(`${block}_bits_q`, bits.signal, { enable: m.and(enable, holds), reset });
      const { signal, stage } = this.tree(block, { signal: held, stage: bits.stage + 1 }, terms);
      const counts = shell.carried(`${block}_on`, { signal: holds, stage: bits.stage }, stage);
      return { signal: m.mux(counts, signal, m.constant(0n)), stage };
    });
    m.section(`The sum of the blocks of ${name}.`);
    const stage = 1 + Math.max(...parts.map((part) => part.stage));
    const words = parts.map((part, index) => shell.carried(`${name}_b${index}`, part, stage));
    return { signal: m.named(`${name}_sum`, m.slice(m.add(...words), 0, format)), stage };
  }
}

export const bitProducts: FunctionArchitecture<typeof options> = {
  label: "Bit-products",
  whenToChoose: "AND gates and one tree of adders, with no memory. It suits smooth functions of wide inputs.",
  options,
  whyNot(task) {
    const count = partialProductCount(task);
    if (count <= MOST_PARTIAL_PRODUCTS) return undefined;
    return {
      reason: `This function is too irregular for bit-products: it needs ${count} partial products, and ${MOST_PARTIAL_PRODUCTS} is the most.`,
      mend: { option: "architecture", value: "rom" },
    };
  },
  generate(request, { layersPerStage, conditionalBlocks }) {
    const shell = new FunctionShell(request);
    const sums = new SumBuilder(shell, request, layersPerStage);
    const values = request.lanes.map((_, lane) => sums.lane(lane, conditionalBlocks));
    return shell.finish(values, request.guardBits);
  },
};
