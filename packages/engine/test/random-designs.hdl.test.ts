// `npm run fuzz` runs this with many more rounds. FUZZ_SEED starts at another round.
import { expect, onTestFailed, test } from "vitest";
import { workspace } from "../../rtl/test/support/tools.ts";
import { build, DesignError, makeBundle, realise, solve, testVectors } from "../src/index.ts";
import { expectConformance } from "./support/conformance.ts";
import { given } from "./support/designs.ts";
import { FAMILIES } from "./support/random-designs.ts";
import { dwt } from "./support/wavelets.ts";

const { FUZZ_ROUNDS = 1, FUZZ_SEED = 1 } = process.env;
const DRAWS_A_ROUND = 500;
/** In these rounds the linters, GHDL and the software models have their say too. */
const isThorough = (round) => round % 4 === 0;

/** Nets times clocks: a few seconds of Icarus. */
const MOST_WORK = 3e6;

function isSmall(hardware) {
  const { inputs, clocksPerInput } = testVectors(hardware);
  return hardware.core.netlist.nets.length * inputs.length * clocksPerInput <= MOST_WORK;
}

/** The first small design of a round that is not refused. Whatever `solve` accepts must then build. */
async function firstAccepted(draw, round) {
  let design = "";
  onTestFailed(() => console.error(`The design was ${design}`));
  for (let attempt = 0; attempt < DRAWS_A_ROUND; attempt++) {
    design = draw(round * DRAWS_A_ROUND + attempt);
    const solved = await solve(design).catch((error) => {
      if (!(error instanceof DesignError)) throw error;
    });
    if (solved && isSmall(realise(solved))) return solved;
  }
  throw new Error("Every design was refused.");
}

const rounds = Array.from({ length: Number(FUZZ_ROUNDS) }, (_, index) => Number(FUZZ_SEED) + index);

test.each(rounds.flatMap((round) => FAMILIES.map(({ family, draw }) => [family, round, draw])))(
  "a random %s design, in round %d, is the same in the model, the simulator and Icarus",
  async (_, round, draw) => {
    const solved = await firstAccepted(draw, round);
    const { files, manifest } = makeBundle(solved);
    const rebuilt = await build(files[`${manifest.top}.tapsmith.json`]);
    expect(rebuilt.files).toEqual(files);
    if (isThorough(round)) await expectConformance(solved.file);
    else expect(workspace(files)("make", "-s", "test")).toEqual({ status: 0, output: expect.stringMatching(/^PASS/) });
  },
);

test.each([
  [
    "words side by side past 128 bits",
    dwt("legall-5/3", 3, [24, 24], {
      direction: "inverse",
      hardware: { architecture: "parallel", processors: 4 },
      input: { bits: 33 },
    }),
  ],
  ["one reloadable tap for each multiplier", given([16], { hardware: { architecture: "mac", reload: true } })],
  ["a row of zeros to round", { matrix: [[0], [3]], output: { bits: 12, rounding: "toward-zero" } }],
  ["a counter of one level", dwt("cdf-9/7", 1, 4, { hardware: { architecture: "distributed" } })],
])("a design with %s conforms", async (_, design) => {
  await expectConformance(design);
});
