// What a new search keeps of a stored graph, and what the user is told of the rest.
import {
  type AdderGraph,
  adderDepth,
  adderDepths,
  coneOf,
  type Editable,
  isPipelined,
  type Matrix,
  nodeWeights,
  usedNodes,
  type Weights,
  withPinned,
  wrongOutputs,
} from "@tapsmith/adder-graph";
import type { Problem } from "../design/problems.ts";
import type { ChosenMultiplier } from "./schema.ts";
import { REOPENED } from "./stored.ts";

const OUTDATED: Problem = {
  path: ["chosen", "multiplier"],
  message: "The stored adder graph was chosen for other constants or settings, so a new one was searched for.",
};

const valueText = (weights: Weights) => (weights.length === 1 ? `${weights}` : `(${weights.join(" ")})`);

interface Carried {
  readonly choice: ChosenMultiplier;
  readonly warnings: readonly Problem[];
}

export class EarlierWork {
  /** The values of the pinned adders and of those that they are made from. */
  readonly held: Matrix = [];
  private readonly pins: readonly number[] = [];
  private readonly lostPins: Problem[] = [];

  constructor(
    private readonly stored: ChosenMultiplier | undefined,
    private readonly wanted: Omit<Editable, "graph">,
    private readonly maxDepth: number,
  ) {
    if (!stored?.pinned?.length || stored.graph.inputs !== wanted.rows[0].length) return;
    const { graph, pinned } = stored;
    const [depths, values] = [adderDepths(graph), nodeWeights(graph)];
    this.pins = pinned.filter((id) => depths[id] <= maxDepth);
    const tooDeep = pinned.filter((id) => depths[id] > maxDepth).map((id) => valueText(values[id]));
    if (tooDeep.length > 0) {
      const message = `These pinned adders lie deeper than the limit of ${maxDepth}, and were not kept: ${tooDeep.join(", ")}.`;
      this.lostPins.push({ path: ["optimiser", "maxDepth"], message });
    }
    this.held = [...coneOf(graph, this.pins)].filter((id) => id >= graph.inputs).map((id) => values[id].map(Number));
  }

  carriedInto(found: AdderGraph, costOf: (graph: AdderGraph) => number): Carried {
    const { stored, lostPins } = this;
    if (!stored) return { choice: { graph: found }, warnings: [] };
    const choice = this.pins.length > 0 ? this.aroundPins(stored, found) : { graph: found };
    if (stored.basis === REOPENED) {
      const stays = this.isSound(stored.graph) && costOf(stored.graph) <= costOf(choice.graph);
      return stays ? { choice: stored, warnings: [] } : { choice, warnings: lostPins };
    }
    return { choice, warnings: [this.replacement(stored, choice), ...lostPins] };
  }

  private aroundPins({ graph: earlier, positions = {} }: ChosenMultiplier, found: AdderGraph): ChosenMultiplier {
    const { graph, ids } = withPinned({ ...this.wanted, graph: found }, earlier, this.pins, this.maxDepth);
    const placed = this.pins.filter((id) => positions[id]).map((id) => [ids[id], positions[id]]);
    const pinned = this.pins.flatMap((id) => ids[id] ?? []);
    return { graph, pinned, ...(placed.length > 0 && { positions: Object.fromEntries(placed) }) };
  }

  private isSound(graph: AdderGraph): boolean {
    const { rows, pipelined } = this.wanted;
    return (
      graph.inputs === rows[0].length &&
      graph.outputs.length === rows.length &&
      wrongOutputs({ graph, rows }).length === 0 &&
      adderDepth(graph) <= this.maxDepth &&
      (!pipelined || isPipelined(graph))
    );
  }

  private replacement({ edited }: ChosenMultiplier, { graph, pinned = [] }: ChosenMultiplier): Problem {
    const used = usedNodes(graph);
    const idle = pinned.filter((id) => !used.has(id)).map((id) => valueText(nodeWeights(graph)[id]));
    if (!edited && idle.length === 0) return OUTDATED;
    const sentences = [
      `The constants or settings changed, so a search replaced the ${edited ? "edited " : ""}adder graph.`,
      pinned.length > 0 ? "The pinned adders were kept." : "Undo brings it back; pin the adders that should stay.",
      ...(idle.length > 0 ? [`No output needs these now: ${idle.join(", ")}.`] : []),
    ];
    return { path: ["optimiser"], message: sentences.join(" ") };
  }
}
