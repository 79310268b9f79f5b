import { bankOf, dcLeakage, defineWavelet, reconstructionError, withoutEndZeros, zeroSplitOf } from "@tapsmith/dsp";
import { expect, test } from "vitest";
import {
  angleExcess,
  daubechiesSplit,
  withAngle,
  withNeighbours,
  withZeroMoved,
} from "../src/kinds/dwt/banks/edits.ts";
import { fractionText } from "../src/kinds/dwt/notation.ts";
import { parseQuantity } from "../src/kit/quantity.ts";
import { decomposition } from "../src/views/wavelet/jobs/decomposition.ts";
import { redefine } from "../src/views/wavelet/jobs/redefine.ts";
import { splitOf } from "../src/views/wavelet/jobs/zeros.ts";

const bank = (spec) => bankOf(defineWavelet(spec));

/** Up to the padding, and to a gain, which zeros do not tell. */
function shape(taps) {
  const sum = taps.reduce((a, b) => a + b);
  return withoutEndZeros(taps.map((tap) => (Math.abs(tap) < 1e-9 ? 0 : tap / sum)));
}

test.each([
  ...["haar", "db2", "db5", "sym4"].map((name) => [name, ["taps", "lifting", "angles", "halfBand"]]),
  ...["cdf-9/7", "legall-5/3", "bior3.5", "rbio2.4", "halfband-9/16"].map((name) => [
    name,
    ["taps", "lifting", "halfBand"],
  ]),
  ["coif2", ["taps", "lifting", "angles"]],
])("%s stays the same bank through every way of writing it", (name, ways) => {
  let spec = name;
  for (const way of ways) {
    const { wavelet, note } = redefine(spec, way);
    expect([Object.keys(wavelet), note]).toEqual([[way], undefined]);
    for (const filter of ["decLo", "recLo"]) {
      expect(shape(bank(wavelet)[filter])).toEqual(shape(bank(name)[filter]).map((tap) => expect.closeTo(tap, 8)));
    }
    spec = wavelet;
  }
});

test("a bank that cannot be written in a way gives place to a Daubechies one, and says so", () => {
  expect(redefine("cdf-9/7", "angles")).toEqual({ ...redefine("db4", "angles"), note: expect.stringContaining("db4") });
  expect(splitOf("coif1")).toBeUndefined();
  expect(redefine("coif1", "halfBand").wavelet).toEqual({ halfBand: zeroSplitOf("db3") });
});

test("another order of the product starts as that Daubechies wavelet", () => {
  for (const order of [1, 2, 3, 6, 9]) expect(daubechiesSplit(order)).toEqual(zeroSplitOf(`db${order}`));
});

test("moving zeros with their mirror images turns db4 into the 9/7", () => {
  const split = withZeroMoved(withZeroMoved(daubechiesSplit(4), false, 1, true), true, 2, true);
  expect(shape(bank({ halfBand: split }).decLo)[4]).toBeCloseTo(0.602949018236, 10);
  expect(withZeroMoved(split, false).atNyquist).toBe(3);
});

test("while the sum is held, any angle can move and no DC reaches the high band", () => {
  let { angles } = redefine("db3", "angles").wavelet;
  for (const [index, degrees] of [-170, 33, 140].entries()) {
    angles = withAngle(angles, index, degrees, true);
    expect(angles[index]).toBe(degrees);
    expect(Math.abs(angleExcess(angles))).toBeLessThan(1e-9);
    expect(dcLeakage(bank({ angles })) + reconstructionError(bank({ angles }))).toBeLessThan(1e-11);
  }
  expect(dcLeakage(bank({ angles: withAngle(angles, 0, 10, false) }))).toBeLessThan(1e-11);
  expect(dcLeakage(bank({ angles: withAngle(angles, 0, 20, false) }))).toBeCloseTo(Math.tan(Math.PI / 18), 9);
});

test("a step gains and loses neighbours at both ends", () => {
  const step = { kind: "predict", from: 0, taps: [-0.5, -0.5] };
  expect(withNeighbours(step, 4)).toEqual({ kind: "predict", from: -1, taps: [0, -0.5, -0.5, 0] });
  expect(withNeighbours(withNeighbours(withNeighbours(step, 4), 3), 2)).toEqual(step);
});

test("constants are typed and shown as fractions", () => {
  expect(["-9/16", "1 / 4", "1/0", "1/2/3"].map(parseQuantity)).toEqual([-0.5625, 0.25, undefined, undefined]);
  expect([-203 / 128, 3, 5 / 2 ** 20].map(fractionText)).toEqual(["−203/128", "3", "5/2²⁰"]);
});

test("a signal file is decomposed at its own length, and one that is none says why", async () => {
  const tree = { ideal: defineWavelet("haar"), built: bank("haar"), levels: 1 };
  const file = (id, text) => ({ id, name: "signal.csv", content: new Blob([text]) });
  const { result } = await decomposition(tree, file(1, "1\n3\n5\n"), "zero");
  expect([...result.bands[0].lows]).toEqual([4, 5].map((sum) => expect.closeTo(sum / Math.SQRT2, 12)));
  expect(result.error.length).toBe(3);
  expect(result.trips.map(({ idealError }) => idealError < 1e-12)).toEqual([true, true, true, true]);
  expect(await decomposition(tree, file(2, ""), "zero")).toMatchObject({ problem: "The file is empty." });
});
