import { adderDepth, deleteAdders, fundamentals, rewrite, setTerm } from "@tapsmith/adder-graph";
import { describe, expect, test } from "vitest";
import { realise, reopened, solve, testVectors, verify } from "../src/index.ts";

const term = (from, shift = 0, sign = 1) => ({ from, shift, sign });

/** 45 by way of 3 and 11, where two adders would do, and 683 = 16 * 45 - 37 with 37 = 45 - 8. */
const WASTEFUL = {
  inputs: 1,
  nodes: [
    [term(0, 1), term(0)],
    [term(0, 3), term(1)],
    [term(2, 2), term(0)],
    [term(3), term(0, 3, -1)],
    [term(3, 4), term(4, 0, -1)],
  ].map((terms) => ({ terms })),
  outputs: [term(3), term(5)],
};

const designWith = (multiplier) => ({
  kind: "constants",
  constants: [45, 683],
  optimiser: { effort: 0.05 },
  chosen: { multiplier: { graph: WASTEFUL, edited: true, ...multiplier } },
});

async function checked(file) {
  const solved = await solve(file);
  const hardware = realise(solved);
  verify(hardware.core, testVectors(hardware));
  return solved;
}

/** The values that an adder reads, through any registers. */
function operandsOf(graph, id) {
  return graph.nodes[id - 1].terms.map(({ from }) => fundamentals(graph)[from]);
}

describe("when the specification changes", () => {
  test.each([
    ["constants", { constants: [45, 91, 1001] }],
    ["objective", { optimiser: { effort: 0.05, objective: "registers" } }],
  ])("pinned adders keep their recipes and places under other %s", async (_, change) => {
    const { file } = await checked(designWith({ pinned: [3], positions: { 3: [400, 77], 5: [1, 2] } }));
    const { multiplier, warnings, file: frozen } = await checked({ ...file, ...change });
    const [pin] = multiplier.chosen.pinned;
    expect(fundamentals(multiplier.graph)[pin]).toBe(45);
    expect(operandsOf(multiplier.graph, pin)).toEqual([11, 1]);
    expect(multiplier.chosen.positions).toEqual({ [pin]: [400, 77] });
    expect(warnings[0].message).toMatch(/replaced the edited adder graph. The pinned adders were kept.$/);
    expect((await solve(frozen)).multiplier.chosen).toEqual(multiplier.chosen);
  });

  test("a pin that serves nothing stays, one past the depth limit goes, and both are reported", async () => {
    const { file } = await checked(designWith({ pinned: [2, 5] }));
    const { multiplier, warnings } = await checked({ ...file, constants: [7, 45], optimiser: { maxDepth: "min" } });
    expect(multiplier.chosen.pinned.map((id) => fundamentals(multiplier.graph)[id])).toEqual([11]);
    expect(adderDepth(multiplier.graph)).toBe(2);
    expect(warnings.map(({ message }) => message).join(" ")).toMatch(/needs these now: 11\..*not kept: 683\./);
  });
});

describe("optimising again", () => {
  const again = async (multiplier) => {
    const { file } = await solve(designWith(multiplier));
    return checked({ ...file, chosen: { multiplier: reopened(file.chosen.multiplier) } });
  };

  test("finds a cheaper graph, without a warning", async () => {
    const { multiplier, warnings } = await again({});
    expect(multiplier.cost).toBe(4);
    expect(warnings).toEqual([]);
  });

  test("leaves a graph that its pins keep from being bettered, and does not call it optimal", async () => {
    const { multiplier } = await again({ pinned: [3], positions: { 5: [1, 2] } });
    expect(multiplier.chosen).toMatchObject({ graph: WASTEFUL, positions: { 5: [1, 2] } });
    expect(multiplier.optimal).toBe(false);
  });
});

test("a stored graph that cannot be drawn is refused with its fault", async () => {
  await expect(solve(designWith({ pinned: [9] }))).rejects.toThrow(/Node 9 is pinned, but/);
  await expect(solve({ ...designWith({}), constants: [45] })).rejects.toThrow(/number 1 and 2, where .* 1 and 1/);
});

test.each(["adders", "registers"])("odd things that edits can make are built bit-exact for %s", async (objective) => {
  const file = { kind: "constants", constants: [45, 683], input: { bits: 9 }, optimiser: { objective, effort: 0 } };
  const { multiplier } = await solve(file);
  const size = 1 + multiplier.graph.nodes.length;
  const edits = [
    // An unused adder, a node with no added term, an even value, and a value made anew.
    (state) => rewrite(state, [{ id: size, node: { terms: [term(size - 1, 5), term(0)] } }]),
    (state) => rewrite(state, [{ id: 1, node: { terms: [term(0, 2, -1), term(0, 0, -1)] } }]),
    (state) => setTerm(state, { node: 1, term: 1 }, { shift: 4 }),
    (state) => deleteAdders(state, [1]),
  ];
  let { graph } = multiplier;
  for (const edit of edits) {
    ({ graph } = edit({ ...multiplier, graph }));
    const constants = graph.outputs.map(({ from, shift, sign }) => sign * 2 ** shift * fundamentals(graph)[from]);
    await checked({ ...file, constants, chosen: { multiplier: { graph } } });
  }
});
