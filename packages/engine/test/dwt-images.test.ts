import { packLanes, runStream, unpackLanes } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import { bandWords, readBands, realise, simulate, solve, testVectors, verify } from "../src/index.ts";
import koko from "./fixtures/koko2010.json";
import openJpeg from "./fixtures/openjpeg.json";
import { dwt, jpeg2000, noise } from "./support/wavelets.ts";

const BYTES = { input: { bits: 8, signed: false } };
const STALLS = { input: 0.3, output: 0.3, seed: 7 };
const interlaced = (settings = {}) => ({ hardware: { architecture: "interlaced", ...settings } });
const parallel = (processors) => ({ direction: "inverse", hardware: { architecture: "parallel", processors } });

const hardwareOf = async (...design) => realise(await solve(dwt(...design)));
const rowsOf = (values, width) =>
  Array.from({ length: values.length / width }, (_, y) => values.slice(y * width, (y + 1) * width));
const transposed = (rows) => rows[0].map((_, x) => rows.map((row) => row[x]));
const numbers = (bands) =>
  Object.fromEntries(Object.entries(bands).map(([name, rows]) => [name, rows.map((row) => row.map(Number))]));

/** The standard's 2-D 5/3, or the same with the rows first. */
function bandsOf(rows, levels, first, level = 1) {
  const across = (image) => [0, 1].map((band) => image.map((row) => jpeg2000(row, 1)[band]));
  const down = (image) => across(transposed(image)).map(transposed);
  const [[ll, hl], [lh, hh]] = first === "columns" ? down(rows).map(across) : transposed(across(rows).map(down));
  const coarser = level < levels ? bandsOf(ll, levels, first, level + 1) : { [`ll${level}`]: ll };
  return { ...coarser, [`hl${level}`]: hl, [`lh${level}`]: lh, [`hh${level}`]: hh };
}

function run({ core, behaviour }, words, stalls) {
  const outputs = behaviour.outputCount(words.length) / core.output.lanes;
  const result = runStream(core.netlist, packLanes(words, core.input), { outputs, stalls });
  return { ...result, words: unpackLanes(result.outputs, core.output) };
}

function forward(hardware, pixels, stalls) {
  const { image, bands } = hardware.behaviour;
  const words = Array.from(image.pixels ?? pixels.keys(), (place) => BigInt(pixels[place] ?? 0));
  return bands(run(hardware, words, stalls).words);
}

function inverse(hardware, bands, stalls) {
  const { pixels: places, fromBands } = hardware.behaviour.image;
  const { words } = run(hardware, fromBands(bands), stalls);
  const pixels = [];
  for (const [k, word] of words.entries()) if (!places || places[k] >= 0) pixels[places?.[k] ?? k] = Number(word);
  return pixels;
}

const PAIRS = [
  ["lifting", "columns", {}, [{ direction: "inverse" }]],
  ["the interlaced scan", "rows", interlaced(), [parallel(2), parallel(4)]],
];

describe.each(PAIRS)("%s", (_, first, keys, inverses) => {
  test.each([
    [2, 2, 1],
    [3, 2, 1],
    [4, 3, 2],
    [5, 7, 3],
    [14, 10, 2],
    [19, 17, 5],
  ])(
    "gives the 5/3 of %i by %i over %i levels under stalls, and gets it back exactly",
    async (width, height, levels) => {
      const pixels = noise(width * height, width);
      const bands = forward(await hardwareOf("legall-5/3", levels, [width, height], keys), pixels, STALLS);
      expect(numbers(bands)).toEqual(bandsOf(rowsOf(pixels, width), levels, first));
      for (const back of inverses)
        expect(inverse(await hardwareOf("legall-5/3", levels, [width, height], back), bands, STALLS)).toEqual(pixels);
    },
  );

  test("keeps 50 dB through a 9/7 of five levels, and gives a flat image no details", async () => {
    const size = [21, 18];
    const pixels = noise(21 * 18).map((pixel) => pixel + 128);
    const there = await hardwareOf("cdf-9/7", 5, size, { ...BYTES, ...keys });
    const bands = forward(there, pixels);
    for (const back of inverses) {
      const restored = inverse(await hardwareOf("cdf-9/7", 5, size, { ...BYTES, ...back }), bands);
      const squared = restored.reduce((sum, pixel, k) => sum + (pixel - pixels[k]) ** 2, 0) / pixels.length;
      expect(10 * Math.log10(255 ** 2 / squared)).toBeGreaterThanOrEqual(50);
    }
    const { ll5, ...details } = numbers(forward(there, pixels.fill(200)));
    expect(Math.abs(ll5[0][0] / 16 - 200)).toBeLessThan(1);
    expect(Math.max(...Object.values(details).flat(2).map(Math.abs)) / 16).toBeLessThan(1);
  });
});

describe("lifting", () => {
  test.each(openJpeg.cases)("the LL of $size is what OpenJPEG decodes", async ({ size, levels, pixels, ll }) => {
    const { bands } = await simulate(dwt("legall-5/3", levels, size, BYTES), [...Buffer.from(pixels, "hex")]);
    const clipped = bands[`ll${levels}`].flat().map((value) => Math.max(0, Math.min(255, Number(value))));
    expect(clipped).toEqual([...Buffer.from(ll, "hex")]);
  });

  test.each(["forward", "inverse"])("the %s core gives frames back to back in the stated time", async (direction) => {
    const [width, height] = [12, 51];
    const hardware = await hardwareOf("legall-5/3", 2, [width, height], { direction });
    const pixels = width * height;
    const { inputCycles, outputCycles } = run(hardware, noise(3 * pixels).map(BigInt));
    expect(outputCycles[3 * pixels - 1] - outputCycles[2 * pixels - 1]).toBe(hardware.manifest.cyclesPerFrame);
    expect(hardware.manifest.cyclesPerFrame).toBeLessThan(width * (height + 4));
    if (direction === "forward") expect(inputCycles[pixels - 1] - inputCycles[0]).toBe(pixels - 1);
  });

  test("needs no more memory for a taller image", async () => {
    for (const direction of ["forward", "inverse"]) {
      const [low, tall] = await Promise.all(
        [200, 1000].map((height) => hardwareOf("legall-5/3", 3, [16, height], { direction })),
      );
      expect(tall.manifest.memoryWords).toBe(low.manifest.memoryWords);
    }
  });

  const farSteps = [
    { kind: "update", from: -3, taps: [0.25, 0, -0.25] },
    { kind: "predict", from: 1, taps: [-0.5, 0.375], ties: "down" },
  ];
  test.each([
    ["steps that reach past the image", dwt({ lifting: { steps: farSteps, highGain: -1 } }, 2, [5, 4])],
    ["db3 on 40-bit pixels", dwt("db3", 1, [3, 7], { input: { bits: 40 } })],
  ])("agrees with its model both ways, with %s", async (_, source) => {
    for (const direction of ["forward", "inverse"]) {
      const hardware = realise(await solve({ ...source, direction }));
      expect(() => verify(hardware.core, testVectors(hardware))).not.toThrow();
    }
  });
});

describe("the interlaced scan", () => {
  test("reads a 6 by 6 image in Hsia's order", async () => {
    const { pixels } = (await hardwareOf("legall-5/3", 1, [6, 6], interlaced())).behaviour.image;
    const reads = "00 01 02 20 21 22 40 41 42 03 04"
      .split(" ")
      .map(([row, column]) => 6 * Number(row) + Number(column));
    expect([...pixels.subarray(0, 22)]).toEqual(reads.flatMap((place) => [place, place + 6]));
  });

  test.each([
    ["legall-5/3", 16, 2, 136],
    // Hsia's 49,543 is 3N²/4 + 3N/2 for the scan, and 7 clocks of pipeline.
    ["cdf-9/7", 256, 3, 49_543 - 7],
  ])(
    "scans the %s of %i pixels each way, at %i clocks a pair, in %i clocks",
    async (wavelet, side, clocksPerPair, scan) => {
      const { facts, manifest } = await hardwareOf(wavelet, 1, [side, side], interlaced({ clocksPerPair }));
      expect(Object.fromEntries(facts).Scan).toMatch(new RegExp(`^${scan} clocks`));
      const ranks = wavelet === "cdf-9/7" ? 13 : 7;
      expect(manifest.cyclesPerFrame).toBe(scan + clocksPerPair * ranks);
    },
  );
});

describe("the parallel inverse", () => {
  test.each([2, 4])("with %i processors keeps to Koko's timetable", async (processors) => {
    const { rows, columns = 7, firstOutput, runStarts, outputs } = koko[processors];
    const hardware = await hardwareOf("legall-5/3", 1, [columns, rows], parallel(processors));
    const { places, pixels } = hardware.behaviour.image;
    const { inputCycles, outputCycles } = run(hardware, Array(places.length).fill(0n));
    const cycle = (clock) => clock - inputCycles[0] + 1;
    const events = Array.from(pixels, (place, word) => [
      cycle(outputCycles[word >> 2]),
      Math.floor(place / columns),
      place % columns,
    ]);
    expect(events.filter((_, word) => pixels[word] >= 0).slice(0, outputs.length)).toEqual(outputs);
    expect(hardware.core.latency + 1).toBe(firstOutput);
    const starts = [0, 4, 6].map((column) => cycle(inputCycles[column * Math.ceil(rows / 2)]));
    expect(starts.slice(0, runStarts.length)).toEqual(runStarts);
  });

  test("loads its processors' registers only on a tick, as a multicycle path needs", async () => {
    const { nets } = (await hardwareOf("cdf-9/7", 2, [8, 8], parallel(4))).core.netlist;
    const registers = nets.filter(({ cell, name }) => cell.kind === "register" && /^[cr]p\d(?!.*_word_q)/.test(name));
    expect(new Set(registers.map(({ cell }) => nets[cell.enable].name))).toEqual(new Set(["tick"]));
  });

  test.each([2, 4])("with %i processors gives a pair of pixels a clock", async (processors) => {
    const [narrow, wide] = await Promise.all(
      [10, 20].map((width) => hardwareOf("cdf-9/7", 1, [width, 16], parallel(processors))),
    );
    expect(wide.manifest.cyclesPerFrame - narrow.manifest.cyclesPerFrame).toBe((10 * 16) / 2);
  });
});

test.each([interlaced(), parallel(2), parallel(4)])("%j keeps 2N or 4N words, and LL outside", async (keys) => {
  const manifests = [await hardwareOf("legall-5/3", 1, [30, 9], keys), await hardwareOf("cdf-9/7", 2, [32, 32], keys)];
  expect(manifests.map(({ manifest }) => manifest)).toMatchObject([
    { memoryWords: 2 * 9, outsideMemoryWords: 0 },
    // A word outside holds two samples.
    { memoryWords: 4 * 32, outsideMemoryWords: 32 ** 2 / 4 / 2 },
  ]);
});

describe("bands as JSON", async () => {
  const design = dwt("legall-5/3", 1, [2, 2], parallel(2));
  const hardware = realise(await solve(design));
  const wordsOf = (text) => bandWords(hardware, readBands(new TextEncoder().encode(text)));
  const json = (changes) => JSON.stringify({ bands: { ll1: [[9]], hl1: [["4"]], lh1: [[0]], hh1: [[0]], ...changes } });

  test("come back as the rows of an image", async () => {
    const { image } = await simulate(design, wordsOf(`\ufeff${json()}\r\n`));
    expect(image.map(String)).toEqual(["7,11", "7,11"]);
  });

  test.each([
    [json({ ll2: [[1]] }), "The design has the bands ll1, hl1, lh1, hh1, and these are ll1, hl1, lh1, hh1, ll2."],
    [json({ hl1: [[1, 2]] }), "The band hl1 must have a size of 1 by 1."],
    [json({ hl1: [[0.5]] }), "The band hl1 holds 0.5"],
    [json({ hl1: [4] }), "The band hl1 is not a list of rows."],
    [json().slice(0, -4), "The bands are not valid JSON."],
  ])("refusal %#", (text, message) => {
    expect(() => wordsOf(text)).toThrow(message);
  });
});

test.each([
  [dwt("legall-5/3", 1, [8, 4097]), /up to 4096 pixels each way.*set size\[1\] to 4096/],
  [dwt("legall-5/3", 6, [64, 64], interlaced()), /up to 5 levels.*set levels to 5/],
  [dwt("db2", 1, [8, 8], interlaced()), /takes banks like legall-5\/3.*architecture to "lifting"/],
  [dwt("legall-5/3", 1, 8, interlaced()), /takes only images/],
  [
    dwt("legall-5/3", 1, [8, 8], { ...interlaced(), direction: "inverse" }),
    /only the direction forward.*to "parallel"/,
  ],
])("refusal %#", async (source, message) => {
  await expect(solve(source)).rejects.toThrow(message);
});
