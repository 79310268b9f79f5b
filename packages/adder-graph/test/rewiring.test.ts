import fc from "fast-check";
import { expect, test } from "vitest";
import {
  adderDepth,
  adderDepths,
  checkConstants,
  firstAnswer,
  fullAdderCount,
  fundamentals,
  oddPart,
  outputConstants,
  rewired,
  withRegisters,
} from "../src/index.ts";
import { FIR24, FIR62, RND30 } from "./support/sets.ts";

/** Some graph of these constants whose only other nodes are the extras. */
function graphWith(constants, extras) {
  const { graph } = firstAnswer({ constants, keep: extras });
  expect(graph.nodes).toHaveLength(new Set([1, ...constants, ...extras].map(oddPart)).size - 1);
  return graph;
}

const overhead = (graph) => fullAdderCount(graph, 16) - 16 * graph.nodes.length;

// Johansson (2008), section 4.3.
test.each([
  ["FIR62", FIR62, [], 22, 1.7273, 3],
  ["FIR24", FIR24, [33, 51, 311], 83, 3.8125, 7],
  ["RND30", RND30, [3, 7], 110, 2.5333, 3],
])("%s takes its published wiring of least depth", (_, constants, extras, cells, meanDepth, depth) => {
  const narrow = rewired(graphWith(constants, extras), "full-adders", 16).graph;
  const { graph } = rewired(narrow, "depth", 16);
  expect([overhead(graph), adderDepth(graph)]).toEqual([cells, depth]);
  expect(adderDepths(graph).reduce((sum, level) => sum + level) / graph.nodes.length).toBeCloseTo(meanDepth, 4);
});

test("FIR62 takes its published wiring of fewest full adders", () => {
  expect(overhead(rewired(graphWith(FIR62, []), "full-adders", 16).graph)).toBe(14);
});

const term = fc.record({ from: fc.nat(), shift: fc.nat(3), sign: fc.constantFrom(1, -1) });
/** As an editor may leave them: with even, negative, equal, zero and unused nodes, registers and three-input adders. */
const editedGraphs = fc
  .tuple(fc.array(fc.array(term, { minLength: 1, maxLength: 3 }), { maxLength: 7 }), fc.array(term, { maxLength: 4 }))
  .map(([nodes, outputs]) => {
    const within = (ids) => (one) => ({ ...one, from: one.from % ids });
    return {
      inputs: 1,
      nodes: nodes.map((terms, index) => ({ terms: terms.map(within(index + 1)) })),
      outputs: outputs.map(within(nodes.length + 1)),
    };
  });

test.each([
  ["depth", adderDepth],
  ["full-adders", (graph) => fullAdderCount(graph, 8)],
])("rewiring any graph for %s keeps its outputs and nodes, and does no harm", (goal, measure) => {
  const property = fc.property(editedGraphs, (before) => {
    const { graph, ids } = rewired(before, goal, 8);
    checkConstants(graph, outputConstants(before));
    expect(measure(graph)).toBeLessThanOrEqual(measure(before));
    const values = fundamentals(graph);
    expect(ids.map((id) => oddPart(values[id] ?? 0))).toEqual(fundamentals(before).map(oddPart));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test("rewiring takes the registers out of a pipeline", () => {
  const { graph } = withRegisters(firstAnswer({ constants: [7, 23] }).graph);
  expect(fundamentals(rewired(graph, "depth", 8).graph)).toEqual([1, 7, 23]);
});

test("rewiring refuses several inputs and nodes past 33 bits", () => {
  const wide = { terms: [40, 0].map((shift) => ({ from: 0, shift, sign: 1 })) };
  expect(() => rewired({ inputs: 2, nodes: [], outputs: [] }, "depth", 8)).toThrow("one input");
  expect(() => rewired({ inputs: 1, nodes: [wide], outputs: [] }, "depth", 8)).toThrow("Node 1 has more than 33 bits");
});
