import { bitLength, csdWeight, levelsFor, oddPart } from "../digits.ts";
import { type AdderGraph, GraphError } from "../graph.ts";
import type { Objective } from "./objectives.ts";

export const MAX_CONSTANT_BITS = 32;
/** Zeros, repeats and changes of sign do not count. */
export const MAX_CONSTANTS = 4096;

/** A node may be one bit wider than the widest constant. */
export const MAX_NODE_BITS = MAX_CONSTANT_BITS + 1;
const MAX_KEPT = 8 * MAX_CONSTANTS;
export const DEFAULT_INPUT_BITS = 16;

/** Multiple constant multiplication: one input times each of these whole numbers. */
export interface McmProblem {
  readonly constants: readonly number[];
  readonly objective?: Objective;
  /** The longest chain of adders allowed; "min" is the least that the constants permit. */
  readonly maxDepth?: number | "min";
  readonly inputBits?: number;
  readonly adderInputs?: 2 | 3;
  /** For the serial objective: the bits that an adder takes on a clock. */
  readonly digitBits?: number;
  /** Node values that must be in the graph, whether or not an output needs them. */
  readonly keep?: readonly number[];
}

export interface Solution {
  /** One output for each constant, in order. Node values are positive, and odd except in RSAG-n's graphs. */
  readonly graph: AdderGraph;
  readonly cost: number;
  /** No graph costs less. Where an exhaustive search raised it, that covered nodes up to `Task.valueBits` wide. */
  readonly lowerBound: number;
  readonly optimal: boolean;
  /** From a method that searches some family of graphs exactly: whether none of that family is better. */
  readonly bestOfMethod?: boolean;
}

/** A checked problem, as the searches see it: signs, factors of two and repeats are gone. */
export interface Task {
  /** The distinct odd values above 1 that must be nodes, ascending. */
  readonly targets: readonly number[];
  /** The distinct odd parts of the constants, 1 too, ascending: what the last stage of a pipeline holds. */
  readonly outputs: readonly number[];
  readonly objective: Objective;
  /** No graph has fewer levels. */
  readonly minDepth: number;
  /** Infinity where there is no limit. */
  readonly maxDepth: number;
  readonly inputBits: number;
  readonly adderInputs: 2 | 3;
  readonly digitBits: number;
  /** Every node is below `2^valueBits`: one bit more than the widest target has. */
  readonly valueBits: number;
  /** With their signs and factors of two, for the published methods that look at those. Distinct, and none is 0. */
  readonly constants: readonly number[];
  /** The odd parts of the kept nodes. */
  readonly kept: readonly number[];
}

const WORDING = {
  constants: { noun: "constant", bits: MAX_CONSTANT_BITS, count: MAX_CONSTANTS },
  keep: { noun: "kept node", bits: MAX_NODE_BITS, count: MAX_KEPT },
};

function checkValues(values: readonly number[], field: keyof typeof WORDING): void {
  const { noun, bits, count } = WORDING[field];
  for (const value of values) {
    if (!Number.isInteger(value)) {
      const shown = typeof value === "string" ? JSON.stringify(value) : value;
      const mend = Number.isFinite(value) ? " Scale it by a power of two and round it." : "";
      throw new GraphError(`The ${noun} ${shown} is not a whole number.${mend}`, field);
    }
    if (Math.abs(value) >= 2 ** bits) {
      throw new GraphError(`The ${noun} ${value} has more than ${bits} bits. Use a coarser scale.`, field);
    }
  }
  if (values.length <= count) return;
  const distinct = new Set(values.filter((value) => value !== 0).map(Math.abs)).size;
  if (distinct > count) {
    throw new GraphError(`There are ${distinct} different ${noun}s; one graph takes at most ${count}.`, field);
  }
}

/** @param deepest what needs the `least` depth, for the message */
export function depthLimit(maxDepth: McmProblem["maxDepth"], deepest: number | string, least: number): number {
  if (maxDepth === undefined || maxDepth === Infinity) return Infinity;
  if (maxDepth === "min") return least;
  if (!Number.isInteger(maxDepth) || maxDepth < 0) {
    throw new GraphError(`The depth limit is ${maxDepth}; give a whole number of adders, or "min".`, "maxDepth");
  }
  if (maxDepth < least) {
    throw new GraphError(
      `No graph makes ${deepest} within a depth of ${maxDepth}. Raise the limit to ${least} or more.`,
      "maxDepth",
    );
  }
  return maxDepth;
}

function distinctOddParts(values: readonly number[]): number[] {
  return [...new Set(values.map(oddPart))].filter((odd) => odd > 0).sort((a, b) => a - b);
}

/** Throws a `GraphError` if the problem cannot be solved as it stands. */
export function taskOf(problem: McmProblem): Task {
  const {
    constants,
    keep = [],
    objective = "adders",
    inputBits = DEFAULT_INPUT_BITS,
    adderInputs = 2,
    digitBits = 1,
  } = problem;
  checkValues(constants, "constants");
  checkValues(keep, "keep");
  const values = [...constants, ...keep];
  const targets = distinctOddParts(values).filter((odd) => odd > 1);
  const deepest = values.reduce((worst, value) => (csdWeight(value) > csdWeight(worst) ? value : worst), 0);
  const minDepth = levelsFor(csdWeight(deepest), adderInputs);
  const valueBits = Math.min(bitLength(targets.at(-1) ?? 1) + 1, MAX_NODE_BITS);
  return {
    targets,
    outputs: distinctOddParts(constants),
    objective,
    minDepth,
    maxDepth: depthLimit(problem.maxDepth, deepest, minDepth),
    inputBits,
    adderInputs,
    digitBits,
    valueBits,
    constants: [...new Set(constants)].filter((constant) => constant !== 0),
    kept: keep.map(oddPart).filter((odd) => odd > 1),
  };
}
