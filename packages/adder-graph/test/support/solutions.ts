import { expect } from "vitest";
import {
  adderCount,
  adderDepth,
  checkConstants,
  csdDigits,
  firstAnswer,
  fullAdderCount,
  fundamentals,
  isPipelined,
  OBJECTIVES,
  oddPart,
  serialArea,
  transitionsOnNoise,
} from "../../src/index.ts";

/** Every objective with every kind of adder. */
export const GOALS = Object.keys(OBJECTIVES).flatMap((objective) =>
  [2, 3].map((adderInputs) => ({ objective, adderInputs })),
);

const COSTS = {
  adders: adderCount,
  "full-adders": (graph, { inputBits = 16 }) => fullAdderCount(graph, inputBits),
  registers: (graph) => graph.nodes.length,
  serial: (graph, { digitBits = 1 }) => serialArea(graph, digitBits),
  activity: (graph, { inputBits = 16 }) => transitionsOnNoise(graph, inputBits),
};

function leastDepthOf({ constants, keep = [], adderInputs = 2 }) {
  const digits = Math.max(0, ...[...constants, ...keep].map((value) => csdDigits(value).length));
  return [0, 1, 2, 3, 4, 5].find((depth) => adderInputs ** depth >= digits);
}

/** What every method promises. */
export function expectValid(problem, { graph, cost, lowerBound, optimal }) {
  const { constants, keep = [], maxDepth = Infinity, objective = "adders", adderInputs = 2 } = problem;
  checkConstants(graph, constants);
  expect(fundamentals(graph).map(oddPart)).toEqual(expect.arrayContaining(keep));
  expect(adderDepth(graph)).toBeLessThanOrEqual(maxDepth === "min" ? leastDepthOf(problem) : maxDepth);
  expect(graph.nodes.every(({ terms }) => terms.length <= adderInputs)).toBe(true);
  if (objective === "registers") expect(isPipelined(graph)).toBe(true);
  expect(cost).toBe(COSTS[objective](graph, problem));
  expect(cost).toBeGreaterThanOrEqual(lowerBound);
  expect(optimal).toBe(cost === lowerBound);
}

/** What the default search promises besides. */
export function expectSearched(problem, solution) {
  expectValid(problem, solution);
  const values = fundamentals(solution.graph);
  expect(values.every((value) => value % 2 === 1)).toBe(true);
  if (problem.objective !== "registers") expect(new Set(values).size).toBe(values.length);
  if (problem.objective === "serial") expect(solution.graph.nodes.some((node) => node.rightShift)).toBe(false);
  expect(solution.cost).toBeLessThanOrEqual(firstAnswer(problem, "csd").cost);
}
