import { expect, test } from "vitest";
import { expectConformance } from "./support/conformance.ts";

/** A zero row and column, a repeated and a negated row, a bare input, and a row that is all negative. */
const AWKWARD = [
  [23, 0, -37, 6],
  [0, 0, 0, 0],
  [-46, 0, 74, -12],
  [0, 0, 1, 0],
  [-11, 0, -25, -1],
  [23, 0, -37, 6],
];

test.each([
  ["with no pipelining", { matrix: AWKWARD, input: { bits: 7 } }],
  [
    "fully pipelined, with unsigned input and a skid buffer",
    { matrix: AWKWARD, input: { bits: 9, signed: false }, hardware: { addersPerStage: 1, skidBuffer: true } },
  ],
  [
    "approximate, rounded and saturated, with two adders a stage",
    {
      matrix: "dct",
      size: 4,
      allowedError: { row: 6 },
      output: { bits: 10, droppedBits: 16, rounding: "half-even" },
      hardware: { addersPerStage: 2 },
    },
  ],
  ["past 64 bits", { matrix: [[2 ** 31 - 5, -987_654_321]], input: { bits: 50 } }],
])("a matrix conforms %s", async (_, design) => {
  const manifest = await expectConformance({ ...design, optimiser: { effort: 0 } });
  expect(manifest).toMatchObject({
    clocksPerInput: 1,
    input: { lanes: manifest.matrix[0].length },
    output: { lanes: manifest.matrix.length },
  });
});
