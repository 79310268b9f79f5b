// The expected figures are those of each method's paper, or follow from its steps as docs/methods.md gives them.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  ALGORITHMS,
  adderCount,
  adderDepth,
  adderDepths,
  checkConstants,
  csdDigits,
  firstAnswer,
  fullAdderCount,
  fundamentals,
  leastDepth,
  oddPart,
  optimiseConstants,
  serialArea,
  shiftCounts,
} from "../src/index.ts";
import { graphOf } from "../src/mcm/plan.ts";
import { taskOf } from "../src/mcm/problem.ts";
import { Covering } from "../src/methods/covering.ts";
import { eliminate } from "../src/methods/cse.ts";
import { binaryDigits, twosComplementDigits } from "../src/methods/digit-forms.ts";
import { splitNetwork, splitsOf } from "../src/methods/exact-cse.ts";
import { byColumn, byRow, greedyExtras } from "../src/methods/mad.ts";
import { PairTable } from "../src/methods/pair-table.ts";
import { selectAdders } from "../src/methods/select-adders.ts";
import { selectOperations } from "../src/methods/zero-one.ts";
import { FIR24, FIR27, FIR62, RND30 } from "./support/sets.ts";
import { expectValid } from "./support/solutions.ts";

const BUDGET = { effort: 1, stop: () => false };
const ascending = (values) => [...values].sort((a, b) => a - b);
const graphBy = (id, constants) => firstAnswer({ constants }, id).graph;
const shifts = (graph) => Object.values(shiftCounts(graph));
const allShifts = (graph) => shifts(graph)[0] + shifts(graph)[1];
const meanDepth = (graph) => adderDepths(graph).reduce((sum, depth) => sum + depth) / graph.nodes.length;
const extrasOf = (graph, constants) =>
  ascending(fundamentals(graph).filter((value) => value > 1 && !constants.map(oddPart).includes(value)));
const sample = (bits, numRuns, seed) =>
  fc.sample(fc.noBias(fc.integer({ min: 1 - 2 ** bits, max: 2 ** bits - 1 })), { seed, numRuns });

describe("two-digit CSE (Mehendale and Sherlekar)", () => {
  const FIR2 = [-151, 147, 430, -43, -762, -102, 1370, 587, -2412, -1964, 5503, 13927];
  const inThreeForms = (constants, bits) =>
    [(value) => twosComplementDigits(value, bits), binaryDigits, csdDigits].map((digitsOf) => {
      const graph = graphOf(eliminate(taskOf({ constants }), digitsOf), constants);
      checkConstants(graph, constants);
      return adderCount(graph);
    });

  it.each([
    [[59, 43, -77, -54], 8, [8, 7, 7]],
    [FIR2, 16, [37, 29, 25]],
  ])("takes no more adders for %j than the book's steps", (constants, bits, most) => {
    for (const [form, adders] of inThreeForms(constants, bits).entries())
      expect(adders).toBeLessThanOrEqual(most[form]);
  });

  it("keeps the best form, and shares a pattern between places", () => {
    expect(inThreeForms([17, 19], 8)).toEqual([2, 2, 3]);
    expect(adderCount(graphBy("cse", [17, 19]))).toBe(2);
    expect(inThreeForms([42, 69], 8)).toEqual([3, 3, 3]);
  });
});

describe("the RAG-n family", () => {
  const FIVE = [387, 144, 64, 745, 805];

  it("RAG-n and Hcub give the published counts", () => {
    expect([FIVE, FIR27, FIR24].map((set) => adderCount(graphBy("rag-n", set)))).toEqual([7, 12, 18]);
    expect(meanDepth(graphBy("rag-n", FIR27))).toBeCloseTo(2.0833, 3);
    expect([FIR27, FIR24].map((set) => adderCount(graphBy("hcub", set)))).toEqual([12, 16]);
  });

  it("RAG-n takes an optimal graph for a constant that is out of reach", () => {
    expect(adderCount(graphBy("rag-n", [14709]))).toBe(5);
  });

  it("RSAG-n builds even nodes to save shifts", () => {
    const five = graphBy("rsag-n", FIVE);
    expect([ascending(fundamentals(five)), allShifts(five)]).toEqual([[1, 29, 31, 129, 144, 387, 745, 805], 9]);
    const fir = graphBy("rsag-n", FIR27);
    expect([adderCount(fir), allShifts(fir), adderDepth(fir)]).toEqual([14, 19, 4]);
    expect(meanDepth(fir)).toBeCloseTo(2.7143, 3);
  });

  it("RASG-n saves shifts with no more adders", () => {
    const [fir27, fir24] = [graphBy("rasg-n", FIR27), graphBy("rasg-n", FIR24)];
    expect([adderCount(fir27), shifts(fir27), adderDepth(fir27), meanDepth(fir27)]).toEqual([12, [14, 9], 6, 4]);
    expect([adderCount(fir24), shifts(fir24), adderDepth(fir24)]).toEqual([19, [18, 1], 11]);
  });

  it("RFAG-n saves full adders", () => {
    const graph = graphBy("rfag-n", FIR24);
    expect(adderCount(graph)).toBe(17);
    expect(fullAdderCount(graph, 16)).toBeLessThanOrEqual(327);
    const sets = [1, 2, 3, 4, 5].map((seed) => sample(10, 25, seed));
    const cells = (id) => sets.reduce((sum, set) => sum + fullAdderCount(graphBy(id, set), 16), 0);
    expect(cells("rfag-n")).toBeLessThan(cells("rag-n"));
  });
});

describe("minimum-depth covering", () => {
  const extras = (constants, options) => {
    const task = taskOf({ constants });
    return greedyExtras(Covering.of(new PairTable(task), new Set([1, ...task.targets]), task.targets), options);
  };

  it("lists the pairs of a value", () => {
    const pairsAt = (bits, value) => new PairTable(taskOf({ constants: [2 ** bits - 1] })).pairsOf(value);
    expect(
      pairsAt(8, 221)
        .map(ascending)
        .sort((a, b) => a[0] - b[0])
        .join(" "),
    ).toBe("3,7 17,255 31,63 33,127");
    expect([431, 57, 611].map((value) => pairsAt(10, value).length)).toEqual([3, 13, 630]);
  });

  it("chooses the thesis's extras", () => {
    expect(extras([75, 465], byColumn)).toEqual([15]);
    expect(extras([155, 189, 431, 611, 57], byColumn)).toEqual([3, 5, 7, 17]);
    expect(ascending(extras([155, 189, 431, 611, 57], byRow))).toEqual([31, 65]);
    expect(extrasOf(graphBy("mad", FIR62), FIR62)).toEqual([17]);
  });

  it.each([
    ["RND30", RND30, 34, 33],
    ["FIR24", FIR24, 20, 19],
  ])("covers %s greedily, and then better by branch and bound", async (_, constants, greedy, best) => {
    expect(adderCount(graphBy("mad", constants))).toBe(greedy);
    const { graph, bestOfMethod } = await optimiseConstants({ constants }, { algorithm: "mad" });
    expect([adderCount(graph), bestOfMethod]).toEqual([best, true]);
    expect(adderDepths(graph)).toEqual(fundamentals(graph).map(leastDepth));
  });
});

describe("the 0-1 programme", () => {
  it("splits 25 in five ways", () => {
    const splits = splitsOf(25, "msd");
    expect(splits).toHaveLength(5);
    expect(ascending(new Set(splits.flatMap(({ operands }) => operands)))).toEqual([1, 3, 7, 9, 17, 33]);
  });

  it.each([
    [[25], { binary: 492, csd: 550, msd: 492 }],
    [[29, 43], { binary: 828, csd: 1034, msd: 834 }],
  ])("finds the least serial area of %j in each digit form", async (constants, areas) => {
    const task = taskOf({ constants, objective: "serial" });
    for (const [form, area] of Object.entries(areas)) {
      const { plan, complete } = await selectAdders(task, splitNetwork(task, form), [], BUDGET);
      expect([serialArea(graphOf(plan, constants), 1), complete]).toEqual([area, true]);
    }
  });

  it("does not call the best digit sharing optimal", async () => {
    // 7, 29 and 43 take three adders, but 43 = 2 * 7 + 29 is no split of digits.
    const solution = await optimiseConstants({ constants: [29, 43] }, { algorithm: "exact-cse" });
    expect(solution).toMatchObject({ cost: 4, bestOfMethod: true, optimal: false });
  });

  it("takes any kind of value, and chooses no loop however cheap", async () => {
    const operation = (value, operand, cost) => ({ value, operands: [operand], cost });
    const loop = [operation("a", "c", 1), operation("b", "a", 1), operation("c", "b", 1)];
    const operations = [...loop, operation("a", "x", 9), operation("b", "x", 5), operation("c", "x", 7)];
    const chosen = async (maxDepth) =>
      (await selectOperations({ operations, required: ["a", "b", "c"], maxDepth }, BUDGET)).operations;
    expect(await chosen(3)).toEqual([operations[4], loop[2], loop[0]]);
    expect(await chosen(2)).toEqual([operations[5], loop[0], operations[4]]);
  });

  it("refuses constants that have too many splits", async () => {
    const refusal = {
      name: "GraphError",
      field: "algorithm",
      message: expect.stringContaining("choose cse or default"),
    };
    await expect(optimiseConstants({ constants: sample(32, 5, 1) }, { algorithm: "exact-cse" })).rejects.toMatchObject(
      refusal,
    );
  });

  it("gives MINAS-DS its wiring", async () => {
    const small = await optimiseConstants({ constants: [29, 43], objective: "serial" }, { algorithm: "minas-ds" });
    expect([extrasOf(small.graph, [29, 43]), small.cost]).toEqual([[7], 692]);
    expect(extrasOf(graphBy("minas-ds", FIR27), FIR27)).toEqual([]);
    const first = graphBy("minas-ds", FIR24);
    expect(extrasOf(first, FIR24)).toEqual([33, 697, 1947]);
    const { graph } = await optimiseConstants({ constants: FIR24 }, { algorithm: "minas-ds" });
    checkConstants(graph, FIR24);
    expect(serialArea(graph, 1)).toBeLessThan(serialArea(first, 1));
  });
});

describe.each(Object.keys(ALGORITHMS).filter((id) => id !== "default" && id !== "csd"))("%s", (id) => {
  it.each([
    { constants: [...sample(32, 13, 2), 2 ** 32 - 1, 0xaaaaaaab, 6, 0], keep: [2 ** 33 - 3], maxDepth: 5 },
    { constants: sample(26, 14, 3), maxDepth: "min", objective: "serial", keep: [3] },
    { constants: sample(11, 150, 4), maxDepth: "min" },
  ])("gives a valid graph for wide or many constants, case %#", (problem) => {
    const solution = firstAnswer(problem, id);
    expectValid(problem, solution);
    if (problem.objective === "serial") expect(solution.graph.nodes.some((node) => node.rightShift)).toBe(false);
  });

  it("refuses a depth that only three-input adders reach", () => {
    expect(() => firstAnswer({ constants: [11], adderInputs: 3, maxDepth: 1 }, id)).toThrow(/need a depth of 2/);
  });
});
