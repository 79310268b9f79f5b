import { describe, expect, test } from "vitest";
import {
  differenceFrom,
  fitImage,
  keepLargest,
  laidOut,
  mosaicOf,
  oppositeCore,
  realise,
  runFrame,
  solve,
  testImage,
} from "../src/index.ts";

const image = (width, height, bits, pixels) => ({ width, height, bits, pixels: Uint16Array.from(pixels), notes: [] });
const BYTES = { bits: 8, signed: false };

function finish(job) {
  for (let step = job.next(); ; step = job.next()) if (step.done) return step.value;
}

describe("fitting an image to a design", () => {
  test.for([
    [8, [0, 1, 200, 255], { bits: 12, signed: true }, [0, 1, 200, 255], undefined],
    [16, [0, 1, 200, 255], BYTES, [0, 1, 200, 255], undefined],
    [16, [0, 255, 256, 65535], BYTES, [0, 0, 1, 255], 16],
    [16, [0, 15, 16, 4095], BYTES, [0, 0, 1, 255], 12],
    [8, [0, 1, 200, 255], { bits: 8, signed: true }, [-128, -127, 72, 127], 8],
  ])("%i bits %j into %j", ([bits, pixels, input, expected, needed]) => {
    const { frame, misfits } = fitImage(image(2, 2, bits, pixels), [2, 2], input);
    expect([...frame.values]).toEqual(expected);
    expect(misfits.map(({ mend }) => mend.value)).toEqual(needed ? [{ bits: needed, signed: false }] : []);
  });

  test.for([
    ["cropped to its middle", image(4, 2, 8, [1, 2, 3, 4, 5, 6, 7, 8]), [2, 2], [2, 3, 6, 7]],
    ["scaled to 200 %", image(2, 1, 8, [0, 100]), [4, 2], [0, 25, 75, 100, 0, 25, 75, 100]],
    // The weights are 3, 3 and 1 at each end.
    ["scaled to 50 %", image(4, 2, 8, [0, 70, 140, 210, 0, 70, 140, 210]), [2, 1], [50, 160]],
  ])("%s", ([words, given, size, expected]) => {
    const { frame, misfits } = fitImage(given, size, BYTES);
    expect([...frame.values]).toEqual(expected);
    expect(misfits[0].conversion).toBe(`The image was ${words}.`);
  });
});

test("PSNR is of the span from black to white", () => {
  const frame = { width: 2, height: 2, values: Int32Array.of(-128, 0, 5, 9), black: -128, white: 127 };
  const { largest, psnrDb } = differenceFrom(frame, { ...frame, values: Int32Array.of(-128, -2, 5, 9) });
  expect([largest, psnrDb.toFixed(2)]).toEqual([2, "48.13"]);
});

describe("an image through the cores", async () => {
  const size = [21, 14];
  const solved = await solve({ kind: "dwt", wavelet: "legall-5/3", levels: 2, size, input: BYTES });
  const forward = realise(solved);
  const mosaic = mosaicOf(forward);

  test("upright stripes show only at the top right of the mosaic, beside their mean", () => {
    const stripes = new Int32Array(21 * 14).map((_, at) => ((at % 21) % 2) * 100);
    const { values } = laidOut(mosaic, finish(runFrame(forward, stripes)).output);
    const expected = (x, y) => (x < 6 && y < 4 ? 50 : x >= 11 && y < 7 ? 100 : 0);
    expect([...values]).toEqual(Array.from(values, (_, at) => expected(at % 21, Math.floor(at / 21))));
  });

  test("coefficients are kept by what they add to the picture", () => {
    // The 5/3's synthesis norms are 2.75 for LL2, 1.04 for HL1 and 0.72 for HH1.
    const [ll, hl, hh] = [0, 11, 7 * 21 + 11].map((at) => mosaic.values[at]);
    const stream = Object.assign(new Float64Array(21 * 14), { [ll]: 10, [hl]: -26, [hh]: 37 });
    const kept = (count) => [ll, hl, hh].map((at) => keepLargest(stream, count, mosaic, solved.task.structure)[at]);
    expect([1, 2, 3].map(kept)).toEqual([
      [10, 0, 0],
      [10, -26, 0],
      [10, -26, 37],
    ]);
    expect(keepLargest(stream.fill(1), 30, mosaic, solved.task.structure).filter(Boolean)).toHaveLength(30);
  });

  test("the opposite core gives it back", async () => {
    const { frame } = fitImage(testImage("landscape", size, 8), size, BYTES);
    const { output } = finish(runFrame(forward, frame.values));
    expect([...finish(runFrame(await oppositeCore(solved), output)).output]).toEqual([...frame.values]);
  });
});
