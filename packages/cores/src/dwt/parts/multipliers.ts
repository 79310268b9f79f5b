import { type AdderGraph, nodeStages, splitBlocks } from "@tapsmith/adder-graph";
import type { Builder, Scaled, Signal } from "@tapsmith/rtl";
import { matrixBlock, multiplierBlock } from "../../parts/multiplier-block.ts";
import { Retimer } from "../../parts/retimer.ts";
import type { DwtRequest } from "../architecture.ts";

/** Builds a request's constant blocks, each as often as a core needs it. */
export class BlockMultipliers {
  /** For each id of the graph, its wire in the first copy of its block. */
  readonly nodeWires: string[];
  private readonly matrixGraph?: AdderGraph;
  private readonly blocks: Map<string, ReturnType<typeof splitBlocks>[number]>;

  constructor(
    private readonly m: Builder,
    { blocks, graph, laneSums }: Pick<DwtRequest, "blocks" | "graph" | "laneSums">,
  ) {
    this.matrixGraph = laneSums && graph;
    const sizes = laneSums ? [] : blocks.map(({ constants }) => constants.length);
    this.blocks = new Map(splitBlocks(graph, sizes).map((block, index) => [blocks[index].name, block]));
    this.nodeWires = Array(graph.inputs + graph.nodes.length).fill("");
  }

  /** The adders in a block's longest chain. */
  depthOf(blockName: string): number {
    return Math.max(...nodeStages(this.blockNamed(blockName).graph));
  }

  /**
   * A signal times each constant of a block; null is zero.
   * @param prefix starts the names of this copy's wires
   * @param retimer cuts the adders into pipeline stages
   */
  multiply(
    blockName: string,
    operand: Signal,
    prefix: string,
    retimer = new Retimer(this.m, {}),
  ): readonly (Scaled | null)[] {
    const { m } = this;
    const { graph, ids } = this.blockNamed(blockName);
    const x = m.nameOf(operand) ? operand : m.named(`${prefix}_x`, operand);
    this.nodeWires[ids[0]] ||= m.nameOf(x) ?? "";
    // Powers of two are only wiring, and get no section of their own in the HDL.
    if (graph.nodes.length === 0)
      return graph.outputs.map((term) => term && { signal: x, shift: term.shift, sign: term.sign });
    const { products, nodeWires } = multiplierBlock(retimer, x, {
      graph,
      pipelined: false,
      prefix: `${prefix}_`,
    });
    for (const [own, id] of ids.entries()) this.nodeWires[id] ||= nodeWires[own];
    return products;
  }

  /** Each of the request's `laneSums`, if it has those; null is zero. */
  sumsOfProducts(lanes: readonly Signal[], prefix: string): readonly (Scaled | null)[] | undefined {
    const { m, matrixGraph: graph } = this;
    if (!graph) return undefined;
    const operands = lanes.map((word, lane) => (m.nameOf(word) ? word : m.named(`${prefix}_lane${lane}_x`, word)));
    const block = matrixBlock(new Retimer(m, {}), operands, { graph, pipelined: false, prefix: `${prefix}_` });
    for (const [id, wire] of block.nodeWires.entries()) this.nodeWires[id] ||= wire;
    return block.products;
  }

  private blockNamed(name: string) {
    const block = this.blocks.get(name);
    if (!block) throw new Error(`There is no constant block "${name}".`);
    return block;
  }
}
