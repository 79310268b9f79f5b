import { expect, test } from "vitest";
import {
  adderDepth,
  addersFrom,
  checkMatrix,
  deleteAdders,
  firstMatrixAnswer,
  isAdder,
  isPipelined,
  nodeWeights,
  recipesFor,
  repair,
  rewireAll,
  rewrite,
  setTerm,
  withPositiveOutputs,
  withRegisters,
  wrongOutputs,
} from "../src/index.ts";

const term = (from, shift = 0, sign = 1) => ({ from, shift, sign });

/** A chain that sums four inputs, beside the sum of the last two. */
const CHAIN = {
  graph: {
    inputs: 4,
    nodes: [
      [0, 1],
      [4, 2],
      [5, 3],
      [2, 3],
    ].map((ids) => ({ terms: ids.map((id) => term(id)) })),
    outputs: [term(6), term(7)],
  },
  rows: [
    [1, 1, 1, 1],
    [0, 0, 1, 1],
  ],
  pipelined: false,
  inputBits: 8,
};

const ROWS = [
  [7, -8, 2],
  [-12, 11, 7],
  [-5, -8, 15],
];

test("rewiring shortens a chain, unless a pin holds it", () => {
  for (const pipelined of [false, true]) {
    const { graph } = rewireAll(
      { ...CHAIN, pipelined, graph: pipelined ? withRegisters(CHAIN.graph).graph : CHAIN.graph },
      "depth",
    );
    checkMatrix(graph, CHAIN.rows);
    expect([adderDepth(graph), graph.nodes.filter(isAdder).length]).toEqual([2, 3]);
  }
  expect(rewireAll({ ...CHAIN, pinned: [6] }, "depth").graph).toEqual(CHAIN.graph);
});

test.each([false, true])(
  "every edit of a matrix's graph keeps its rows or can be repaired (pipelined: %s)",
  (pipelined) => {
    const { graph } = firstMatrixAnswer({ rows: ROWS, objective: pipelined ? "registers" : "adders" });
    const editable = { graph, rows: ROWS, pipelined, inputBits: 8 };
    const results = [rewireAll(editable, "depth"), rewireAll(editable, "full-adders")];
    for (const [index, node] of graph.nodes.entries()) {
      if (!isAdder(node)) continue;
      const id = graph.inputs + index;
      const broken = { ...editable, ...setTerm(editable, { node: id, term: 0 }, { shift: node.terms[0].shift + 3 }) };
      expect(wrongOutputs(broken)).not.toEqual([]);
      const proposals = [...recipesFor(editable, id), ...addersFrom(editable, id, 0).slice(0, 2)];
      results.push(
        repair(broken),
        deleteAdders(editable, [id]),
        ...proposals.map(({ rewrites }) => rewrite(editable, rewrites)),
      );
    }
    for (const edited of results) {
      checkMatrix(edited.graph, ROWS);
      if (pipelined) expect(isPipelined(edited.graph)).toBe(true);
    }
  },
);

test("an output's minus sign moves into a subtraction, however far back that is", () => {
  const nodes = [
    [term(0), term(1, 1, -1)],
    [term(2, 2), term(0)],
    [term(0), term(1)],
  ].map((terms) => ({ terms }));
  const graph = withPositiveOutputs({ inputs: 2, nodes, outputs: [term(3, 0, -1), term(4, 0, -1)] });
  checkMatrix(graph, [
    [-5, 8],
    [-1, -1],
  ]);
  expect(graph.outputs.map(({ sign }) => sign)).toEqual([1, -1]);
  expect(nodeWeights(graph)[2]).toEqual([-1n, 2n]);
});
