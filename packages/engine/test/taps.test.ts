import { expect, test } from "vitest";
import { build, solve, withTaps } from "../src/index.ts";
import { lowpass } from "./support/designs.ts";

test("edited taps are built at the same gain, and judged afresh", async () => {
  const solved = await solve(lowpass);
  const taps = solved.coefficients.taps.with(0, 500);
  const { manifest, warnings } = await build(withTaps(solved, taps));
  expect(manifest).toMatchObject({ taps, gain: solved.coefficients.gain, meetsSpec: false });
  expect(warnings).toEqual([]);
});
