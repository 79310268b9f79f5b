import { describe, expect, it } from "vitest";
import {
  adderCount,
  adderDepth,
  adderDepths,
  checkConstants,
  checkMatrix,
  checkShape,
  fundamentals,
  isPipelined,
  nodeStages,
  outputConstants,
  outputWeights,
} from "../src/index.ts";

const plus = (from, shift = 0) => ({ from, shift, sign: 1 as const });
const minus = (from, shift = 0) => ({ from, shift, sign: -1 as const });
const oneNode = (node) => ({ inputs: 1, nodes: [node], outputs: [plus(1)] });

// 7 = 8 - 1, 23 = 16 + 7, 15 = (7 + 23) / 2
const chain = {
  inputs: 1,
  nodes: [
    { terms: [plus(0, 3), minus(0)] },
    { terms: [plus(0, 4), plus(1)] },
    { terms: [plus(1), plus(2)], rightShift: 1 },
  ],
  outputs: [plus(3), minus(2, 2), null, plus(0)],
};

// Stage 1 holds 3 and a registered 1; stage 2 holds 11 = 8 + 3.
const pipeline = {
  inputs: 1,
  nodes: [{ terms: [plus(0, 1), plus(0)] }, { terms: [plus(0)] }, { terms: [plus(2, 3), plus(1)] }],
  outputs: [plus(3), null],
};

describe("evaluation", () => {
  it("derives nodes and outputs", () => {
    expect(fundamentals(chain)).toEqual([1, 7, 23, 15]);
    expect(outputConstants(chain)).toEqual([15, -92, 0, 1]);
  });

  it("is exact past 53 bits", () => {
    expect(outputWeights(oneNode({ terms: [plus(0, 60), plus(0)] }))).toEqual([[2n ** 60n + 1n]]);
  });

  it("refuses a right shift that drops bits", () => {
    expect(() => fundamentals(oneNode({ terms: [plus(0, 1), plus(0)], rightShift: 1 }))).toThrow("not exact");
  });
});

describe("depths and stages", () => {
  it("counts a register as a stage but not as an adder", () => {
    expect(adderDepths(pipeline)).toEqual([0, 1, 0, 2]);
    expect(nodeStages(pipeline)).toEqual([0, 1, 1, 2]);
    expect([adderCount(pipeline), adderDepth(pipeline)]).toEqual([2, 2]);
  });

  it("calls a graph pipelined only if nothing skips a stage", () => {
    expect(isPipelined(pipeline)).toBe(true);
    expect(isPipelined({ ...pipeline, outputs: [plus(1)] })).toBe(false);
    expect(isPipelined({ ...chain, outputs: [plus(3)] })).toBe(false);
  });
});

describe("the checker", () => {
  it("accepts the right constants and names a wrong one", () => {
    expect(() => checkConstants(chain, [15, -92, 0, 1])).not.toThrow();
    expect(() => checkConstants(chain, [15, 92, 0, 1])).toThrow("Output 1 multiplies by -92 instead of 92.");
    expect(() => checkConstants(chain, [15])).toThrow("4 outputs where 1");
  });

  it("keeps the inputs of a matrix apart", () => {
    const graph = { inputs: 2, nodes: [{ terms: [plus(0, 1), minus(1)] }], outputs: [plus(2)] };
    expect(() => checkMatrix(graph, [[2, -1]])).not.toThrow();
    expect(() => checkMatrix(graph, [[-1, 2]])).toThrow("instead of -1, 2");
  });

  it.each([
    [{ terms: [plus(0), plus(1)] }, "reads id 1"],
    [{ terms: [] }, "has 0 terms"],
    [{ terms: [plus(0, -1)] }, "the shift -1"],
    [{ terms: [plus(0)], rightShift: 0.5 }, "the shift 0.5"],
  ])("refuses the node %j", (node, message) => {
    expect(() => checkShape(oneNode(node))).toThrow(message);
  });
});
