// Passes that keep the values of a graph's nodes and choose only their adders (after Johansson, 2008).
import { adderDepth } from "./cost/counts.ts";
import { bitCost, fullAdderCount } from "./cost/full-adders.ts";
import { bitLength, oddPart } from "./digits.ts";
import { fundamentals, outputConstants } from "./evaluate.ts";
import { type AdderGraph, GraphError } from "./graph.ts";
import { graphOf, type Plan, type Recipe, recipeOf, wiringOf } from "./mcm/plan.ts";
import { MAX_NODE_BITS } from "./mcm/problem.ts";
import { pairWirings, type Wiring } from "./mcm/wiring.ts";
import { withoutRegisters } from "./registers.ts";
import { END, LinkTable } from "./search/link-table.ts";
import { ValueList } from "./search/value-list.ts";

export type RewiringGoal = "depth" | "full-adders";

interface Option {
  readonly recipe: Recipe;
  readonly depth: number;
  readonly fullAdders: number;
}

/** About a second. Past it, which takes many hundreds of nodes, the rest choose among the adders found by then. */
const MOST_STEPS = 100_000_000;
const STEPS_PER_OPTION = 60;

const ORDERS: Readonly<Record<RewiringGoal, (a: Omit<Option, "recipe">, b: Omit<Option, "recipe">) => number>> = {
  depth: (a, b) => a.depth - b.depth || a.fullAdders - b.fullAdders,
  "full-adders": (a, b) => a.fullAdders - b.fullAdders || a.depth - b.depth,
};

/** The graph's own adders, as they would be if every node held its positive odd part. A value may come twice. */
function ownRecipes({ nodes }: AdderGraph, values: readonly number[]): Plan {
  const twos = (value: number): number => bitLength(Math.abs(value) / oddPart(value)) - 1;
  return nodes.flatMap(({ terms, rightShift = 0 }, index) => {
    const value = values[index + 1];
    if (value === 0) return [];
    const parts = terms.filter(({ from }) => values[from] !== 0);
    const lowest = Math.min(...parts.map(({ from, shift }) => shift + twos(values[from])));
    const odd = parts.map(({ from, shift, sign }) => ({
      from: oddPart(values[from]),
      shift: shift + twos(values[from]) - lowest,
      sign: sign * values[from] * value > 0 ? (1 as const) : (-1 as const),
    }));
    odd.sort((a, b) => b.sign - a.sign);
    const dropped = rightShift + twos(value) - lowest;
    return [recipeOf(oddPart(value), dropped > 0 ? { terms: odd, rightShift: dropped } : { terms: odd })];
  });
}

/** Places one value at a time, always the one with the best adder from those placed so far. */
export function placeInOrder(own: Plan, goal: RewiringGoal, inputBits: number): Plan {
  const order = ORDERS[goal];
  const depths = new Map<number, number>();
  const placed = new LinkTable();
  const partners = new ValueList();
  const waiting = new Map<number, Option | undefined>(own.map(({ value }) => [value, undefined]));
  const limit = 2 * Math.max(1, ...waiting.keys());
  let steps = 0;

  const offer = (value: number, wiring: Wiring): void => {
    const depth = 1 + Math.max(...wiring.terms.map(({ from }) => depths.get(from) ?? Infinity));
    if (depth === Infinity || !waiting.has(value)) return;
    const figures = { depth, fullAdders: bitCost(wiring, inputBits + bitLength(value)).fullAdders };
    const best = waiting.get(value);
    if (!best || order(figures, best) < 0) waiting.set(value, { ...figures, recipe: recipeOf(value, wiring) });
    steps += STEPS_PER_OPTION;
  };
  const place = (operand: number, depth: number): void => {
    waiting.delete(operand);
    depths.set(operand, depth);
    placed.addAll(Float64Array.of(operand), 1, 0, 0);
    for (const recipe of own) if (recipe.operands.includes(operand)) offer(recipe.value, wiringOf(recipe));
    for (const [value, best] of steps < MOST_STEPS ? waiting : []) {
      if (goal === "depth" && best && best.depth <= depth) continue;
      partners.clear();
      partners.addSums(value, operand, limit);
      steps += partners.length;
      for (const partner of partners.items.subarray(0, partners.length)) {
        if (placed.find(partner) !== END)
          for (const wiring of pairWirings(value, operand, partner)) offer(value, wiring);
      }
    }
  };

  placed.reset(8 * own.length, MAX_NODE_BITS);
  place(1, 0);
  const plan: Recipe[] = [];
  while (waiting.size > 0) {
    const next = [...waiting.values()]
      .filter((option) => option !== undefined)
      .reduce((best, option) => ((order(option, best) || option.recipe.value - best.recipe.value) < 0 ? option : best));
    plan.push(next.recipe);
    place(next.recipe.value, next.depth);
  }
  return plan;
}

/**
 * Gives each node of a one-input graph the adder that makes it soonest, or greedily the one with fewest full adders.
 * The outputs stay, and the result is never worse by that measure. Nodes become positive and odd, so that equal ones
 * merge; plain registers go. A three-input adder stays unless one of two inputs does better.
 * @returns the graph, and the new id of each old one; a node that held zero has none
 */
export function rewired(
  graph: AdderGraph,
  goal: RewiringGoal,
  inputBits: number,
): { graph: AdderGraph; ids: (number | undefined)[] } {
  if (graph.inputs !== 1) throw new GraphError("Only a graph with one input can be rewired.");
  const values = fundamentals(graph);
  const constants = outputConstants(graph);
  const wide = values.findIndex((value) => Math.abs(value) >= 2 ** MAX_NODE_BITS);
  if (wide >= 0) throw new GraphError(`Node ${wide} has more than ${MAX_NODE_BITS} bits, too many to rewire.`);

  const plan = placeInOrder(ownRecipes(graph, values), goal, inputBits);
  const result = graphOf(plan, constants);
  const plain = withoutRegisters(graph);
  const figures = (of: AdderGraph) => ({ depth: adderDepth(of), fullAdders: fullAdderCount(of, inputBits) });
  if (ORDERS[goal](figures(result), figures(plain.graph)) > 0) {
    return { graph: plain.graph, ids: plain.sources.map(({ from }) => from) };
  }
  const ids = new Map([1, ...plan.map(({ value }) => value)].map((value, id) => [value, id]));
  return { graph: result, ids: values.map((value) => ids.get(oddPart(value))) };
}
