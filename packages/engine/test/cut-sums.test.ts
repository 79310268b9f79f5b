import { expect, test } from "vitest";
import { build, simulate } from "../src/index.ts";
import { given } from "./support/designs.ts";

const small = (count, sign) => Array.from({ length: count }, (_, k) => sign(k) * [3, 4, 0, 6, 1, 12, 0, 0, 5][k % 9]);
const SIGNS = { mixed: (k) => (k % 4 < 2 ? 1 : -1), positive: () => 1, negative: () => -1 };

/** Small taps before a large one, so that their products join a wide sum; middling ones make it whole again. */
const cases = Object.entries(SIGNS).flatMap(([label, sign]) =>
  [1, -1].flatMap((largeSign) =>
    [true, false].map((signed) => {
      const taps = [...small(12, sign), 1501 * sign(1), 0, ...small(14, sign), 2001 * sign(2), 30_720 * largeSign];
      return { label, largeSign, signed, taps: taps.map((tap) => tap + 0) };
    }),
  ),
);

test.each(cases)("cut sums are exact: $label taps, $largeSign, signed $signed", async ({ taps, signed }) => {
  const design = given(taps, { name: "f", input: { bits: 8, signed } });
  const [min, max] = signed ? [-128, 127] : [0, 255];
  const highest = taps.toReversed().map((tap) => (tap > 0 ? max : min));
  const noise = Array.from({ length: 200 }, (_, n) => min + ((n * n * 37) % 256));
  const samples = [...highest, ...highest.map((sample) => min + max - sample), ...noise];
  const expected = samples.map((_, n) => taps.reduce((sum, tap, k) => sum + tap * (samples[n - k] ?? 0), 0));
  expect((await simulate(design, samples)).output.map(Number)).toEqual(expected);
  expect((await build(design)).files["rtl/f.v"]).toContain("rejoined");
});
