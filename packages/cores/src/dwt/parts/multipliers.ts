import { splitBlocks } from "@tapsmith/adder-graph";
import type { Builder, Scaled, Signal } from "@tapsmith/rtl";
import { multiplierBlock } from "../../parts/multiplier-block.ts";
import { Retimer } from "../../parts/retimer.ts";
import type { DwtRequest } from "../architecture.ts";

/** Builds a request's constant blocks, each as often as a core needs it. */
export class BlockMultipliers {
  /** For each id of the graph, its wire in the first copy of its block. */
  readonly nodeWires: string[];
  private readonly blocks: Map<string, ReturnType<typeof splitBlocks>[number]>;

  constructor(
    private readonly m: Builder,
    { blocks, graph }: Pick<DwtRequest, "blocks" | "graph">,
  ) {
    const sizes = blocks.map(({ constants }) => constants.length);
    this.blocks = new Map(splitBlocks(graph, sizes).map((block, index) => [blocks[index].name, block]));
    this.nodeWires = Array(graph.inputs + graph.nodes.length).fill("");
  }

  /**
   * A signal times each constant of a block; null is zero.
   * @param prefix starts the names of this copy's wires
   */
  multiply(blockName: string, operand: Signal, prefix: string): readonly (Scaled | null)[] {
    const { m } = this;
    const block = this.blocks.get(blockName);
    if (!block) throw new Error(`There is no constant block "${blockName}".`);
    const { graph, ids } = block;
    const x = m.nameOf(operand) ? operand : m.named(`${prefix}_x`, operand);
    this.nodeWires[ids[0]] ||= m.nameOf(x) ?? "";
    // Powers of two are only wiring, and get no section of their own in the HDL.
    if (graph.nodes.length === 0)
      return graph.outputs.map((term) => term && { signal: x, shift: term.shift, sign: term.sign });
    const { products, nodeWires } = multiplierBlock(new Retimer(m, {}), x, {
      graph,
      pipelined: false,
      prefix: `${prefix}_`,
    });
    for (const [own, id] of ids.entries()) this.nodeWires[id] ||= nodeWires[own];
    return products;
  }
}
