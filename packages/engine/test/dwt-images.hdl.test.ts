import { expect, test } from "vitest";
import { workspace } from "../../rtl/test/support/tools.ts";
import { build, realise, solve, sourcesOf } from "../src/index.ts";
import { expectConformance } from "./support/conformance.ts";
import { dwt } from "./support/wavelets.ts";

const INTERLACED = { hardware: { architecture: "interlaced", clocksPerPair: 3 } };
const parallel = (processors) => ({ direction: "inverse", hardware: { architecture: "parallel", processors } });

test.each([
  dwt("legall-5/3", 3, [10, 5], INTERLACED),
  dwt("legall-5/3", 2, [3, 3], parallel(2)),
  dwt("legall-5/3", 4, [13, 9], parallel(4)),
])("$hardware conforms on $size", async (design) => {
  await expectConformance(design);
});

test.each([{}, { direction: "inverse" }, INTERLACED, parallel(4)])(
  "Yosys puts every memory of %j into block RAM",
  async (keys) => {
    const solved = await solve(dwt("legall-5/3", 2, [255, 255], keys));
    const hardware = realise(solved);
    const run = workspace(sourcesOf(solved, hardware));
    // A FIFO of a few words is left to Yosys's judgement.
    const rams = hardware.core.netlist.memories.filter(({ outside, depth }) => !outside && depth >= 63);
    const checks = rams.map(({ name }) => `select -assert-min 1 t:SB_RAM40_4K n:${name}* %i`);
    expect(rams.length).toBeGreaterThanOrEqual(4);
    const script = ["read_verilog rtl/dwt.v", "synth_ice40 -run :map_ffram", ...checks].join("; ");
    expect(run("yosys", "-q", "-p", script)).toEqual({ status: 0, output: "" });
  },
);

test.each([
  [[24, 4096], { direction: "inverse" }, /the top \d+ rows/],
  [[4096, 65], INTERLACED, /the first 12 columns/],
  [[4096, 65], parallel(2), /the first 12 columns/],
])("the bench of %j with %j takes a part of a frame, and says so", async (size, keys, part) => {
  const { files } = await build(dwt("legall-5/3", 1, size, keys));
  expect(files["README.md"]).toMatch(part);
  expect(workspace(files)("make", "-s", "test", "models")).toEqual({
    status: 0,
    output: expect.stringMatching(/^PASS/),
  });
});
