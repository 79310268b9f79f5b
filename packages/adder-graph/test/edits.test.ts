import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  adderCount,
  adderDepth,
  adderDepths,
  addersFrom,
  coneOf,
  deleteAdders,
  dropSpareStages,
  firstAnswer,
  GraphError,
  isPipelined,
  matchNodes,
  moveToStage,
  nodeStages,
  outputSources,
  recipesFor,
  removeUnused,
  repair,
  rewire,
  rewireAll,
  rewireOutputs,
  rewrite,
  setOutputs,
  setRightShift,
  setTerm,
  sourcesFor,
  tally,
  tallyChange,
  withoutHalfAdders,
  withPinned,
  withRegisters,
  wrongOutputs,
} from "../src/index.ts";

const term = (from, shift = 0, sign = 1) => ({ from, shift, sign });

/** A model of its own: runs one unit vector after another through the graph. */
function valuesOf({ inputs, nodes }) {
  const runs = Array.from({ length: inputs }, (_, one) => {
    const wires = Array.from({ length: inputs }, (_, id) => BigInt(id === one));
    for (const { terms, rightShift = 0 } of nodes) {
      const sum = terms.reduce((all, t) => all + wires[t.from] * BigInt(t.sign) * 2n ** BigInt(t.shift), 0n);
      expect(sum % 2n ** BigInt(rightShift)).toBe(0n);
      wires.push(sum / 2n ** BigInt(rightShift));
    }
    return wires;
  });
  return runs[0].map((_, id) => runs.map((wires) => Number(wires[id])));
}

function rowsOf(graph) {
  const values = valuesOf(graph);
  return graph.outputs.map((t) => values[t?.from ?? 0].map((weight) => (t ? weight * t.sign * 2 ** t.shift + 0 : 0)));
}

const editable = (graph, pipelined = false) => ({ graph, rows: rowsOf(graph), pipelined, inputBits: 8 });
const constantsOf = (graph) => valuesOf(graph).map(([value]) => value);
const adderIds = ({ inputs, nodes }) => nodes.flatMap(({ terms }, index) => (terms.length > 1 ? inputs + index : []));

/** 7 = 8 - 1, 5 = 4 + 1, 29 = 4 * 7 + 1 and 43 = 2 * 7 + 29, for the constants 29, 43 and -10. */
const SAMPLE = editable({
  inputs: 1,
  nodes: [
    { terms: [term(0, 3), term(0, 0, -1)] },
    { terms: [term(0, 2), term(0)] },
    { terms: [term(1, 2), term(0)] },
    { terms: [term(1, 1), term(3)] },
  ],
  outputs: [term(3), term(4), term(2, 1, -1)],
});

describe("single edits", () => {
  test("a wire led from a node that can keep the value has its shift and sign solved", () => {
    // 7 = 5 + 2, so node 1 must move behind node 2.
    const { graph, ids } = rewire(SAMPLE, { node: 1, term: 0 }, 2);
    expect(ids).toEqual([0, 2, 1, 3, 4]);
    expect(graph.nodes[1]).toEqual({ terms: [term(1), term(0, 1)] });
    expect(rowsOf(graph)).toEqual([[29], [43], [-10]]);
  });

  test("a loop is refused, and any other source changes the outputs", () => {
    expect([...sourcesFor(SAMPLE, { node: 3, term: 0 }).barred]).toEqual([3, 4]);
    expect(() => rewire(SAMPLE, { node: 3, term: 0 }, 4)).toThrow(/loop/);
    const { graph } = rewire(SAMPLE, { node: 3, term: 0 }, 2);
    expect(rowsOf(graph)).toEqual([[21], [35], [-10]]);
    expect(wrongOutputs({ ...SAMPLE, graph })).toEqual([0, 1]);
  });

  test("what cannot be built is refused with its reason", () => {
    expect(() => setTerm(SAMPLE, { node: 1, term: 0 }, { shift: 0 })).toThrow(/always zero/);
    expect(() => setTerm(SAMPLE, { node: 1, term: 0 }, { shift: 60 })).toThrow(/more than 52 bits/);
    expect(() => setTerm(SAMPLE, { node: 1, term: 0 }, { shift: -1 })).toThrow(/whole numbers from 0/);
    expect(() => setRightShift(SAMPLE, 1, 1)).toThrow(/would lose bits/);
    expect(() => deleteAdders(SAMPLE, [0])).toThrow(/input/);
    expect(() => moveToStage(SAMPLE, 1, 2)).toThrow(/Only a pipelined graph/);
  });

  test("a deleted helper's value is gone, and a deleted product is made another way", () => {
    const withoutSeven = deleteAdders(SAMPLE, [1]).graph;
    expect(constantsOf(withoutSeven)).not.toContain(7);
    expect(rowsOf(withoutSeven)).toEqual(SAMPLE.rows);
    const { graph, ids } = deleteAdders(SAMPLE, [2]);
    expect(graph.nodes[ids[2] - 1].terms).toEqual([term(ids[1]), term(0, 1, -1)]);
  });

  test("a new adder that puts an output right comes first, and is connected to it", () => {
    const wanting = { ...SAMPLE, rows: [[29], [43], [-66]] };
    const [first] = addersFrom(wanting, 1, 2);
    expect(first).toMatchObject({ value: [33n], mends: [2] });
    expect(rowsOf(rewrite(wanting, first.rewrites).graph)).toEqual(wanting.rows);
  });

  test("a new adder that frees two helpers is offered with that saving", () => {
    // 45 by way of 3 and 11, where 5 * 9 would do.
    const nodes = [
      [term(0, 1), term(0)],
      [term(0, 3), term(1)],
      [term(2, 2), term(0)],
    ].map((terms) => ({ terms }));
    const wasteful = editable({ inputs: 1, nodes, outputs: [term(3)] });
    const [first] = addersFrom(wasteful, 0, 0);
    expect(first.change).toMatchObject({ adders: -1, depth: -1 });
    expect(adderCount(rewrite(wasteful, first.rewrites).graph)).toBe(2);
  });

  test("registers follow an adder into another stage", () => {
    const pipelined = editable(withRegisters(SAMPLE.graph).graph, true);
    const five = constantsOf(pipelined.graph).indexOf(5);
    const { graph, ids } = moveToStage(pipelined, five, 3);
    // 5 no longer waits for two stages, but x must wait for one more.
    expect([pipelined.graph.nodes.length, graph.nodes.length]).toEqual([9, 8]);
    expect(nodeStages(graph)[ids[five]]).toBe(3);
    expect(() => moveToStage(pipelined, constantsOf(pipelined.graph).indexOf(43), 2)).toThrow(/before stage 3/);
  });
});

const searched = fc
  .array(fc.integer({ min: -3000, max: 3000 }), { minLength: 2, maxLength: 7 })
  .map((constants) => firstAnswer({ constants: [...constants, 683] }).graph);

/** Up to three inputs and three terms, with even and negative values and right shifts. */
const arbitrary = fc
  .tuple(
    fc.integer({ min: 1, max: 3 }),
    fc.array(fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom(1, -1)), { minLength: 2, maxLength: 3 }), {
      minLength: 2,
      maxLength: 6,
    }),
  )
  .map(([inputs, draws]) => {
    const graph = { inputs, nodes: [], outputs: [null] };
    for (const draw of draws) {
      const id = inputs + graph.nodes.length;
      const terms = draw.map(([from, shift, sign]) => term(from % id, shift, sign));
      const sum = valuesOf({ inputs, nodes: [...graph.nodes, { terms }] })[id];
      if (sum.every((weight) => weight === 0)) continue;
      graph.nodes.push(sum.every((weight) => weight % 4 === 0) ? { terms, rightShift: 1 } : { terms });
      if (draw[0][0] % 2 === 0) graph.outputs.push(term(id, draw[1][1], draw[1][2]));
    }
    return graph;
  });

const starts = fc
  .tuple(fc.oneof(searched, arbitrary), fc.boolean())
  .map(([graph, pipelined]) => editable(pipelined ? withRegisters(graph).graph : graph, pipelined));

const pick = (items, draw) => items[draw % items.length];

/** Each gives its result, if it has one here. Those that may change an output say so. */
const MOVES = {
  keepingRewire(state, { slot, draw }) {
    const from = pick([...sourcesFor(state, slot).keeping.keys()], draw);
    const result = rewire(state, slot, from);
    const before = valuesOf(state.graph);
    const after = valuesOf(result.graph);
    const read = result.graph.nodes[result.ids[slot.node] - state.graph.inputs]?.terms.map((t) => after[t.from]);
    if (read) expect(read).toContainEqual(before[from]);
    return result;
  },
  recipe: (state, { slot, draw }) => proposed(state, pick(recipesFor(state, slot.node), draw)),
  create: (state, { slot, other, draw }) => {
    const proposal = pick(addersFrom(state, slot.node, other), draw % 4 === 0 ? draw >> 2 : 0);
    return proposal && { ...proposed(state, proposal), changes: proposal.mends.length > 0 };
  },
  remove: (state, { slot, draw }) => deleteAdders(state, [...new Set([slot.node, pick(adderIds(state.graph), draw)])]),
  removeUnused,
  pass(state, { draw }) {
    if (state.graph.inputs > 1 || constantsOf(state.graph).some((value) => Math.abs(value) >= 2 ** 33))
      return undefined;
    const [goal, measure] = pick(
      [
        ["depth", "depth"],
        ["full-adders", "fullAdders"],
      ],
      draw,
    );
    const result = rewireAll(state, goal);
    expect(tally(result.graph, 8)[measure]).toBeLessThanOrEqual(tally(state.graph, 8)[measure]);
    return result;
  },
  negate(state) {
    const graph = withoutHalfAdders(state.graph);
    expect(rowsOf(graph)).toEqual(rowsOf(state.graph));
    return { graph, ids: [...nodeStages(graph).keys()], changes: true };
  },
  shorten(state) {
    if (!state.pipelined) return undefined;
    const result = dropSpareStages(state);
    expect(Math.max(...nodeStages(result.graph))).toBe(Math.max(...adderDepths(result.graph)));
    return result;
  },
  stage(state, { slot, draw }) {
    if (!state.pipelined) return undefined;
    const stage = adderDepths(state.graph)[slot.node] + (draw % 3);
    const result = moveToStage(state, slot.node, stage);
    expect(nodeStages(result.graph)[result.ids[slot.node]]).toBe(stage);
    return result;
  },
  repair(state) {
    const result = repair(state);
    expect(rowsOf(result.graph)).toEqual(state.rows);
    return { ...result, changes: true };
  },
  output(state, { other, draw }) {
    const output = draw % state.rows.length;
    const result = rewireOutputs(state, [output], other);
    const right = `${rowsOf(result.graph)[output]}` === `${state.rows[output]}`;
    expect(right).toBe(outputSources(state, [output]).has(other));
    return { ...result, changes: true };
  },
  anyRewire: (state, { slot, other }) => refusable(() => rewire(state, slot, other)),
  shift: (state, { slot, draw }) => refusable(() => setTerm(state, slot, { shift: draw % 6 })),
  sign: (state, { slot, draw }) => refusable(() => setTerm(state, slot, { sign: pick([1, -1], draw) })),
  outputShift: (state, { draw }) => refusable(() => setOutputs(state, [draw % state.rows.length], { shift: draw % 3 })),
};

function proposed(state, proposal) {
  if (!proposal) return undefined;
  const result = rewrite(state, proposal.rewrites);
  expect(tallyChange(tally(state.graph, 8), tally(result.graph, 8))).toEqual(proposal.change);
  const id = result.ids[proposal.rewrites[0].id];
  if (id !== undefined) expect(valuesOf(result.graph)[id]).toEqual(proposal.value.map(Number));
  return result;
}

function refusable(edit) {
  try {
    return { ...edit(), changes: true };
  } catch (error) {
    expect(error).toBeInstanceOf(GraphError);
    expect(error.message).toMatch(/loop|always zero|more than 52 bits/);
    return undefined;
  }
}

test("any sequence of edits leaves a sound graph, with its pins, that one repair makes right", () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(MOVES)), fc.nat(), fc.nat(), fc.nat()), {
    minLength: 4,
    maxLength: 12,
  });
  fc.assert(
    fc.property(starts, steps, (start, moves) => {
      let state = { ...start, pinned: adderIds(start.graph).slice(1, 2) };
      for (const [move, a, b, draw] of moves) {
        const { graph, pinned, pipelined } = state;
        const node = pick(adderIds(graph), a);
        if (node === undefined) break;
        const slot = { node, term: b % graph.nodes[node - graph.inputs].terms.length };
        const frozen = JSON.stringify(state);
        const result = MOVES[move](state, { slot, other: b % (graph.inputs + graph.nodes.length), draw });
        expect(JSON.stringify(state)).toBe(frozen);
        if (!result) continue;

        const [before, after] = [valuesOf(graph), valuesOf(result.graph)];
        if (pipelined) expect(isPipelined(result.graph)).toBe(true);
        if (move !== "remove") for (const id of pinned) expect(result.ids[id]).toBeDefined();
        if (!result.changes) {
          expect(rowsOf(result.graph)).toEqual(rowsOf(graph));
          for (const [id, value] of before.entries()) expect(after[result.ids[id]] ?? value).toEqual(value);
        }
        state = { ...state, graph: result.graph, pinned: pinned.flatMap((id) => result.ids[id] ?? []) };
      }
      expect(rowsOf(repair(state).graph)).toEqual(start.rows);
    }),
    { numRuns: Number(process.env.EDIT_RUNS ?? 120), seed: 5 },
  );
});

test("the recipes of a value are all those that trying every shift and sign finds", () => {
  fc.assert(
    fc.property(searched, fc.nat(), (graph, draw) => {
      const id = pick(adderIds(graph), draw);
      const values = constantsOf(graph);
      const usable = [...values.keys()].filter((other) => !coneOf(graph, [other]).has(id));
      const scaled = usable.flatMap((from) =>
        Array.from({ length: 32 }, (_, n) => ({ low: n < 2, value: values[from] * (n % 2 ? -1 : 1) * 2 ** (n >> 1) })),
      );
      const makes = (sum) => sum > 0 && Number.isInteger(Math.log2(sum / values[id])) && sum >= values[id];
      const pairs = scaled.flatMap((a, index) =>
        scaled.slice(index + 1).filter((b) => (a.low || b.low) && makes(a.value + b.value)),
      );
      expect(recipesFor(editable(graph), id).length).toBe(Math.min(40, pairs.length - 1));
    }),
    { numRuns: 40, seed: 6 },
  );
});

test("pinned adders keep their recipes in a graph found for other constants, within its depth limit", () => {
  const recipeOf = (graph, id) => {
    const node = graph.nodes[id - 1];
    if (!node || node.terms.length === 1) return node ? recipeOf(graph, node.terms[0].from) : "x";
    return node.terms.map(({ from, shift, sign }) => [recipeOf(graph, from), shift, sign]);
  };
  fc.assert(
    fc.property(searched, searched, fc.nat(), fc.boolean(), (earlier, other, draw, pipelined) => {
      const pin = pick(adderIds(earlier), draw);
      const constants = [
        ...rowsOf(other).flat(),
        ...rowsOf(earlier)
          .flat()
          .slice(draw % 3),
      ];
      const maxDepth = Math.max(3, adderDepths(earlier)[pin]);
      const keep = [...coneOf(earlier, [pin])].map((id) => constantsOf(earlier)[id]);
      const found = firstAnswer({ constants, keep, maxDepth }).graph;
      const target = editable(pipelined ? withRegisters(found).graph : found, pipelined);
      const { graph, ids } = withPinned(target, earlier, [pin], maxDepth);
      expect(rowsOf(graph).flat()).toEqual(constants);
      expect(recipeOf(graph, ids[pin])).toEqual(recipeOf(earlier, pin));
      expect(adderDepth(graph)).toBeLessThanOrEqual(maxDepth);
      if (pipelined) expect(isPipelined(graph)).toBe(true);
      expect(constantsOf(graph)[matchNodes(earlier, graph)[pin]]).toBe(constantsOf(earlier)[pin]);
    }),
    { numRuns: 60, seed: 7 },
  );
});
