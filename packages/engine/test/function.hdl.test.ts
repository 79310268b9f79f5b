import { expect, test } from "vitest";
import { workspace } from "../../rtl/test/support/tools.ts";
import { build } from "../src/index.ts";
import { expectConformance } from "./support/conformance.ts";

const design = (spec, input, hardware = {}) => ({
  ...{ kind: "function", name: "f", function: spec, input, hardware },
  optimiser: { effort: 0.02 },
});

// Each bench holds every input.
test.each([
  ["a preset", design({ type: "reciprocal" }, { bits: 8 }, { layersPerStage: 2 })],
  [
    "a signed formula in blocks",
    design({ formula: "tanh(x)", from: -2, to: 2 }, { bits: 7, signed: true }, { conditionalBlocks: 2 }),
  ],
  ["sine and cosine", design({ type: "sine-cosine" }, { bits: 9 })],
  [
    "sine and cosine of a signed angle from a ROM",
    design({ type: "sine-cosine" }, { bits: 6, signed: true }, { architecture: "rom" }),
  ],
  ["a table in a ROM", design({ table: [3, -5, 8, 13, -21, 34, 55, 89] }, {}, { architecture: "rom" })],
  [
    "a formula that has line breaks, tabs and signs beyond ASCII",
    design({ formula: "y = −x ×\r\n\t2 ÷ 3\u2028+ max(x, .5) .* x;" }, { bits: 5 }),
  ],
  ["a table that ignores an input bit", design({ table: [0, 0, -3, -3] }, {})],
])("a function conforms with %s", async (_, each) => {
  await expectConformance(each);
});

test("the bench fails on a ROM with one wrong word", async () => {
  const table = Array.from({ length: 512 }, (_, x) => (x === 317 ? 1000 : x));
  const { files } = await build(design({ table }, {}, { architecture: "rom" }));
  const verilog = files["rtl/f.v"].replace("'d1000", "'d1001");
  expect(verilog).not.toBe(files["rtl/f.v"]);
  const { status, output } = workspace({ ...files, "rtl/f.v": verilog })("make", "-s", "test");
  expect([status, output]).toEqual([2, expect.stringContaining("FAIL")]);
});
