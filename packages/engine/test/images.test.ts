import { describe, expect, test } from "vitest";
import { differenceFrom, fitImage, realise, roundTripOf, solve, testImage } from "../src/index.ts";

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

async function tripOf(wavelet, levels, size, hardware = {}) {
  const solved = await solve({ kind: "dwt", wavelet, levels, size, input: BYTES, hardware });
  return roundTripOf(solved, realise(solved));
}

const landscape = (size) => fitImage(testImage("landscape", size, 8), size, BYTES).frame;

function psnrOf({ mosaic, forward, inverse }, frame, kept = mosaic.coefficients) {
  const stream = mosaic.keepLargest(finish(forward(frame.values)).output, kept);
  return differenceFrom(frame, { ...frame, values: finish(inverse(stream)).output }).psnrDb;
}

describe("an image through the lifting cores", async () => {
  const trip = await tripOf("legall-5/3", 2, [21, 14]);
  const { mosaic, forward } = trip;

  test("upright stripes show only at the top right of the mosaic, beside their mean", () => {
    const stripes = new Int32Array(21 * 14).map((_, at) => ((at % 21) % 2) * 100);
    const { values } = mosaic.laidOut(finish(forward(stripes)).output);
    const expected = (x, y) => (x < 6 && y < 4 ? 50 : x >= 11 && y < 7 ? 100 : 0);
    expect([...values]).toEqual(Array.from(values, (_, at) => expected(at % 21, Math.floor(at / 21))));
  });

  test("coefficients are kept by what they add to the picture", () => {
    // The 5/3's synthesis norms are 2.75 for LL2, 1.04 for HL1 and 0.72 for HH1.
    const { values: transfers } = mosaic.laidOut(new Float64Array(21 * 14).map((_, at) => at));
    const [ll, hl, hh] = [0, 11, 7 * 21 + 11].map((at) => transfers[at]);
    const stream = Object.assign(new Float64Array(21 * 14), { [ll]: 10, [hl]: -26, [hh]: 37 });
    const kept = (count) => [ll, hl, hh].map((at) => mosaic.keepLargest(stream, count)[at]).join();
    expect([1, 2, 3].map(kept)).toEqual(["10,0,0", "10,-26,0", "10,-26,37"]);
    expect(mosaic.keepLargest(stream.fill(1), 30).filter(Boolean)).toHaveLength(30);
  });

  test("the opposite core gives it back", () => {
    expect(psnrOf(trip, landscape([21, 14]))).toBe(Infinity);
  });
});

test.each([
  ["interlaced", "forward"],
  ["parallel", "inverse"],
])("the %s core finds its opposite, and their padding counts for nothing", async (architecture, direction) => {
  const design = { kind: "dwt", wavelet: "legall-5/3", levels: 2, size: [21, 13], input: BYTES, direction };
  const solved = await solve({ ...design, hardware: { architecture } });
  const trip = await roundTripOf(solved, realise(solved));
  expect(trip.mosaic.coefficients).toBe(21 * 13);
  expect(psnrOf(trip, landscape([21, 13]))).toBe(Infinity);
});

test.each([0, 1])("the distributed core's mode %i beats its paper's 39.48 dB", async (simulatedMode) => {
  const trip = await tripOf("cdf-9/7", 1, [48, 32], { architecture: "distributed", simulatedMode });
  expect(psnrOf(trip, landscape([48, 32]))).toBeGreaterThan(56);
});

describe("an image through the dual tree", async () => {
  const trip = await tripOf("farras", 2, [32, 16], { architecture: "dual-tree" });

  // Rows run downwards, so stripes rise to the right where both frequencies have one sign.
  test.each([
    ["+15° L1", 2, 6],
    ["−45° L1", 6, -6],
    ["+75° L1", 6, 2],
    ["−15° L2", 1, -3],
    ["+45° L2", 3, 3],
    ["+75° L2", 3, 1],
  ])("%s is the band of stripes at that slope", (name, across, down) => {
    const phase = (at) => (Math.PI * (across * (at % 32) + down * (at >> 5))) / 8;
    const stripes = new Int32Array(32 * 16).map((_, at) => Math.round(128 + 100 * Math.cos(phase(at))));
    const { values, width } = trip.mosaic.laidOut(finish(trip.forward(stripes)).output);
    const sizeOf = ({ left, top }) => values[top * width + left];
    const oriented = trip.mosaic.tiles.filter(({ holds }) => holds === "magnitudes");
    expect(oriented).toHaveLength(12);
    expect(oriented.toSorted((a, b) => sizeOf(b) - sizeOf(a))[0].name).toBe(name);
  });

  test("comes back, and loses little with its smallest complex coefficient", () => {
    const frame = landscape([32, 16]);
    const [all, nearlyAll, quarter] = [1024, 1023, 256].map((kept) => psnrOf(trip, frame, kept));
    expect(Math.min(all, nearlyAll)).toBeGreaterThan(50);
    expect(quarter).toBeGreaterThan(20);
    expect(quarter).toBeLessThan(40);
  });
});
