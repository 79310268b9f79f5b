import { adderCount, adderDepth, checkMatrix, isPipelined, nodeWeights } from "@tapsmith/adder-graph";
import { describe, expect, test } from "vitest";
import {
  blockRoundTrip,
  build,
  compareWithIdeal,
  differenceFrom,
  exactSource,
  isBlockTransform,
  matrix,
  realise,
  reopened,
  simulate,
  solve,
} from "../src/index.ts";

const design = (rows, rest = {}) => ({
  matrix: rows,
  input: { bits: 8 },
  ...rest,
  optimiser: { effort: 0, ...rest.optimiser },
});
const DCT = design("dct", { coefficients: { bits: 8 } });
const SMALL = [
  [23, 37],
  [11, 25],
];
const rowsOf = async (source) => (await solve(source)).multiplier.rows;
const sumOfSizes = (values) => values.reduce((sum, value) => sum + Math.abs(value), 0);

describe("entries", () => {
  test("an 8-bit DCT has the magnitudes of Aksoy, Flores and Monteiro's", async () => {
    const { multiplier, quantised } = await solve(DCT);
    expect([...new Set(multiplier.rows.flat().map(Math.abs))].sort((a, b) => b - a)).toEqual([
      126, 118, 106, 91, 71, 49, 25,
    ]);
    expect(quantised.fractionBits).toBe(8);
  });

  test.each([
    [[[0.5, -0.3]], 8, [[64, -38]]],
    [[[0.499, -0.1]], 8, [[64, -13]]],
    [[[1000.5, -8]], 6, [[31, 0]]],
    [[[2.5, -2.5]], 3, [[3, -3]]],
    [[[1000, -7]], 4, [[1000, -7]]],
  ])("%j in %i bits is %j", async (rows, bits, expected) => {
    expect(await rowsOf(design(rows, { coefficients: { bits } }))).toEqual(expected);
  });

  test.each([
    [design([[1, 2], [3]]), "matrix[1]: Row 2 has a length of 1"],
    [design([[1, null]]), "matrix[0][1]: This must be a number"],
    [design([[1, 2 ** 32]]), "Row 1, column 2 is 4294967296"],
    [design([]), "no entries"],
    [design([[0, 0]]), "Every entry is 0"],
    [design([Array(65).fill(1)]), "1 by 65"],
    [design("haar", { size: 6 }), "size: Haar has no size 6"],
    [design("dtc"), 'set matrix to "dct"'],
    [design(SMALL, { size: 2 }), "Only a named transform takes a size"],
    [design(SMALL, { optimiser: { maxDepth: 1 } }), "optimiser.maxDepth"],
  ])("refuses %j", (source, message) => expect(solve(source)).rejects.toThrow(message));
});

describe("an allowed error", () => {
  const nudged = { ...DCT, allowedError: { row: 8, column: 4 } };

  test("saves adders within both limits, and is frozen", async () => {
    const [exact, solved] = [await solve(DCT), await solve(nudged)];
    const changes = solved.multiplier.rows.map((row, k) => row.map((entry, n) => entry - exact.multiplier.rows[k][n]));
    expect(Math.max(...changes.map(sumOfSizes))).toBeLessThanOrEqual(8);
    expect(Math.max(...changes.map((_, n) => sumOfSizes(changes.map((row) => row[n]))))).toBeLessThanOrEqual(4);
    expect(adderCount(solved.multiplier.graph)).toBeLessThan(adderCount(exact.multiplier.graph));
    expect((await build(solved.file)).files).toEqual((await build(nudged)).files);
    expect(await rowsOf({ ...solved.file, allowedError: undefined })).toEqual(exact.multiplier.rows);
  });

  test("takes a stored matrix at its word, but not its limits or its shape", async () => {
    const stored = (rows) => design(SMALL, { allowedError: { row: 2 }, chosen: { matrix: { rows } } });
    const within = [SMALL[0], [12, 26]];
    expect(await solve(stored(within))).toMatchObject({ meetsSpec: true, multiplier: { rows: within } });
    expect(await solve(stored([SMALL[0], [8, 25]]))).toMatchObject({ meetsSpec: false });
    await expect(solve(stored([SMALL[0]]))).rejects.toThrow("not 2 by 2");
  });

  test("the library gives the matrix that its graph makes", async () => {
    const { rows, graph, adders } = await matrix(SMALL, { rowError: 2, columnError: 2, effort: 0 });
    checkMatrix(graph, rows);
    expect(rows[0]).toEqual([24, 36]);
    expect(adders).toBeLessThan(6);
  });
});

describe("hardware", () => {
  test("multiplies each vector, and fills a short one with zeros", async () => {
    const { output } = await simulate(design([...SMALL, [0, -2]]), [1, 0, -128, 127, 3]);
    expect(output.map(Number)).toEqual([23, 11, 0, 1755, 1767, -254, 69, 33, 0]);
  });

  test("is pipelined from not at all to fully", async () => {
    const { graph } = (await solve(design(SMALL))).multiplier;
    const latency = async (addersPerStage) =>
      realise(await solve(design(SMALL, { hardware: { addersPerStage }, chosen: { multiplier: { graph } } }))).core
        .latency;
    expect([await latency(), await latency(2)]).toEqual([2, 1 + Math.ceil(adderDepth(graph) / 2)]);
    expect(isPipelined((await solve(design(SMALL, { hardware: { addersPerStage: 1 } }))).multiplier.graph)).toBe(true);
  });

  test("negates no output of a DCT", async () => {
    const { graph } = (await solve({ ...DCT, size: 12 })).multiplier;
    expect(graph.outputs.filter(({ sign }) => sign < 0)).toEqual([]);
  });

  test("counts the outputs that overflow", async () => {
    const hardware = realise(await solve(design(SMALL, { output: { bits: 8, droppedBits: 0 } })));
    const [{ figures }] = compareWithIdeal(hardware, exactSource([1, 1, 2, 3, -9, -9], hardware.core.input));
    expect(figures).toMatchObject({ overflows: 3, firstOverflow: 2 });
  });
});

test.each(["adders", "registers"])("a pinned adder outlasts a new search for %s", async (objective) => {
  const { file, multiplier } = await solve(design(SMALL, { optimiser: { objective, algorithm: "csd" } }));
  const pin = 2 + multiplier.graph.nodes.findIndex(({ terms }) => terms.length > 1 && terms[0].from >= 2);
  const chosen = { multiplier: reopened({ ...multiplier.chosen, pinned: [pin] }) };
  const again = await solve({ ...file, matrix: [...SMALL, [5, 9]], optimiser: { objective, effort: 0 }, chosen });
  const { graph, chosen: kept } = again.multiplier;
  expect(nodeWeights(graph)[kept.pinned[0]]).toEqual(nodeWeights(multiplier.graph)[pin]);
  expect(realise(again).core.output.lanes).toBe(3);
});

describe("a picture through a block transform", () => {
  const frame = {
    width: 5,
    height: 3,
    black: 0,
    white: 255,
    values: Int32Array.from({ length: 15 }, (_, n) => (n * 89) % 200),
  };
  const HAAR = [
    [8, 8],
    [8, -8],
  ];
  const through = (...matrices) => {
    const job = blockRoundTrip(frame, ...matrices);
    for (let step = job.next(); ; step = job.next()) if (step.done) return step.value;
  };

  test("comes back exactly if nothing was changed", () => {
    expect(differenceFrom(frame, through(HAAR, HAAR).copy).largest).toBe(0);
    expect([isBlockTransform(HAAR), isBlockTransform(SMALL)]).toEqual([true, false]);
  });

  test("is each block's mean if the high row is lost", () => {
    const mean = Math.round((0 + 89 + 45 + 134) / 4);
    expect([...through([HAAR[0], [0, 0]], HAAR).copy.values.slice(0, 2)]).toEqual([mean, mean]);
  });
});
