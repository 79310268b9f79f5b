import { describe, expect, test } from "vitest";
import { mcm } from "../src/index.ts";
import { expectConformance } from "./support/conformance.ts";
import { given } from "./support/designs.ts";

const CONSTANTS = [-710, 0, 43691, 582, -4, 2987, 582, -58211];

describe.each([
  { objective: "registers", adderInputs: 2 },
  // CSD leaves many plain registers, where the search may leave none.
  { objective: "registers", adderInputs: 3, algorithm: "csd" },
  { objective: "adders", adderInputs: 3, maxDepth: "min" },
])("a graph for $objective with $adderInputs inputs", (goal) => {
  const optimiser = { ...goal, effort: 0.02 };

  test("gives a bit-exact FIR", async () => {
    await expectConformance(given(CONSTANTS, { optimiser }));
  });

  test("gives a bit-exact multiplier block", async () => {
    const { graph } = await mcm(CONSTANTS, { ...optimiser, inputBits: 9 });
    expect(Math.max(...graph.nodes.map(({ terms }) => terms.length))).toBe(goal.adderInputs);
    await expectConformance({ kind: "constants", constants: CONSTANTS, input: { bits: 9, signed: false }, optimiser });
  });
});
