import { expect } from "vitest";
import { workspace } from "../../../rtl/test/support/tools.ts";
import { build } from "../../src/index.ts";

/**
 * Three answers must agree on a design: the integer model and our simulator, which `build` compares, and Icarus and
 * GHDL on the printed text. The bundle's own software models must give the same vectors, and the linters must be content.
 */
export async function expectConformance(design) {
  const { files, manifest } = await build(design);
  const run = workspace(files);
  expect(run("make", "-s", "test")).toEqual({ status: 0, output: expect.stringMatching(/^PASS/) });
  expect(run("make", "-s", "lint")).toEqual({ status: 0, output: "" });
  expect(run("make", "-s", "models")).toEqual({ status: 0, output: "" });
  const noLatchOrLoop = `read_verilog ${manifest.sources.join(" ")}; proc; check -assert; select -assert-none t:$*latch*`;
  // Yosys remarks that it makes a register of a memory of one word, which is what is meant.
  const oneWord = files[manifest.sources[0]].matchAll(/(\w+) +\[0:0\];/g);
  const remarks = Array.from(oneWord, ([, name]) => ["-w", `Replacing memory .${name} with`]).flat();
  expect(run("yosys", "-q", ...remarks, "-p", noLatchOrLoop)).toEqual({ status: 0, output: "" });

  const inVhdl = await build({
    ...JSON.parse(files[`${manifest.top}.tapsmith.json`]),
    hardware: { ...design.hardware, language: "vhdl" },
  });
  const runVhdl = workspace(inVhdl.files);
  expect(runVhdl("make", "-s", "test")).toEqual({ status: 0, output: expect.stringMatching(/^PASS/) });
  expect(runVhdl("make", "-s", "lint")).toMatchObject({
    status: 0,
    output: expect.not.stringMatching(/warning|error/),
  });
  return manifest;
}
