import { ROUNDINGS } from "@tapsmith/cores";
import { readSignal } from "@tapsmith/formats";
import { AXI, Builder } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import {
  clockOf,
  compareWithIdeal,
  csvWriter,
  design,
  exactSource,
  fittedSource,
  jsonWriter,
  rateNote,
  realise,
  record,
  STIMULI,
  simulate,
  simulateHardware,
  solve,
  steadySpectrum,
  stimulusSource,
  sweepSpectrum,
  traceWaves,
  transientSpectrum,
  wavWriter,
} from "../src/index.ts";
import { finished } from "../src/simulation/jobs.ts";
import { changed, given, lowpass, magnitude } from "./support/designs.ts";

const hardwareOf = async (design) => realise(await solve(design));
const samplesOf = (source) => [...source.pieces(1000)].flatMap((piece) => [...piece].map(Number));
const sourceOf = (hardware, samples) => exactSource(samples, hardware.core.input);

function written(writer, hardware, source) {
  const run = { text: "" };
  for (const { samples, figures } of compareWithIdeal(hardware, source)) {
    Object.assign(run, { text: run.text + writer.add(samples), figures });
  }
  const [text, end] = [run.text, writer.end(run.figures)];
  return typeof end === "string" ? text + end : end;
}

describe("stimuli", () => {
  test.each([
    { bits: 1, signed: true },
    { bits: 9, signed: false },
    { bits: 64, signed: true },
  ])("all fit an input of %o, and give what the model gives", async (input) => {
    const hardware = await hardwareOf(given([3, -14, 29], { input }));
    for (const id of Object.keys(STIMULI)) {
      const source = stimulusSource(hardware, id, { length: 200, levelDb: 0 });
      const samples = [...source.pieces(77)].flatMap((piece) => Array.from(piece, BigInt));
      expect(samples.some(Boolean), id).toBe(true);
      expect(simulateHardware(hardware, source).output, id).toEqual(hardware.model(samples));
      expect(finished(record(hardware, source)).figures, id).toMatchObject({ peakError: 0, overflows: 0 });
    }
  });

  test("have the shapes that their names say", async () => {
    const hardware = await hardwareOf(given([3, -5]));
    const shape = (id, settings) => samplesOf(stimulusSource(hardware, id, { levelDb: 0, ...settings }));
    expect(shape("impulse", { length: 3 })).toEqual([127, 0, 0]);
    expect(shape("step", { length: 3, levelDb: -20 })).toEqual([13, 13, 13]);
    expect(shape("tones", { length: 5, frequencies: [0.25] })).toEqual([0, 127, 0, -128, 0]);
    const sweep = Array.from({ length: 50 }, (_, n) => Math.round(12.8 * Math.sin((Math.PI * n * n) / 100)) + 0);
    expect(shape("chirp", { length: 50, levelDb: -20 })).toEqual(sweep);
    const { output } = simulateHardware(hardware, stimulusSource(hardware, "worst"));
    expect(output).toEqual(expect.arrayContaining([3n * 127n + 5n * 128n, -3n * 128n - 5n * 127n]));
  });
});

describe("the comparison", () => {
  test("finds the rounding noise and the bias that theory gives", async () => {
    const hardware = await hardwareOf(
      given([1001], { input: { bits: 16 }, output: { droppedBits: 8, rounding: "floor" } }),
    );
    const { figures } = finished(record(hardware, stimulusSource(hardware, "noise", { length: 100_000, levelDb: 0 })));
    expect(figures.meanError).toBeCloseTo(-0.5, 1);
    expect(figures.rmsError).toBeCloseTo(Math.sqrt(1 / 3), 2);
    expect(figures.snrDb).toBeCloseTo(20 * Math.log10((32768 * 1001) / 256), 1);
  });

  test("has the real taps of the length that was built for its ideal, across the seams of a long run", async () => {
    const solved = await solve({ ...lowpass, output: { bits: 14 } });
    const hardware = realise(solved);
    const { input, output, error } = finished(record(hardware, stimulusSource(hardware, "noise", { length: 40_000 })));
    const real = await design(changed(lowpass, ["filter", "length"], solved.coefficients.taps.length));
    const ideal = (n) => 4 * real.taps.reduce((sum, tap, k) => sum + tap * (input[n - k] ?? 0), 0);
    expect(output.findIndex((y, n) => Math.abs(y - error[n] - ideal(n)) > 1e-4)).toBe(-1);
  });

  test.each(ROUNDINGS)("counts exactly the overflows under %s rounding", async (rounding) => {
    const ramp = Array.from({ length: 256 }, (_, n) => 127 - n);
    const roomy = await simulate(given([1], { output: { bits: 8, droppedBits: 3, rounding } }), ramp);
    const overflows = roomy.output.filter((y) => y < -8n || y > 7n).length;
    for (const overflow of ["wrap", "saturate"]) {
      const hardware = await hardwareOf(given([1], { output: { bits: 4, droppedBits: 3, rounding, overflow } }));
      expect(finished(record(hardware, sourceOf(hardware, ramp))).figures).toMatchObject({
        overflows,
        firstOverflow: 0,
      });
    }
  });

  test("tells the greatest 60-bit output from the one above it", async () => {
    const hardware = await hardwareOf(
      given([2 ** 20, 1], { input: { bits: 42 }, output: { bits: 60, droppedBits: 0 } }),
    );
    const samples = [2 ** 20 - 1, 2 ** 39 - 1, -(2 ** 30), 2 ** 20, 2 ** 39 - 1];
    expect(finished(record(hardware, sourceOf(hardware, samples))).figures).toMatchObject({
      overflows: 1,
      firstOverflow: 4,
    });
  });

  test("keeps one product of a multiplier block, and saves them all", async () => {
    const hardware = await hardwareOf({ kind: "constants", constants: [29, 0, -14], input: { bits: 8 } });
    const { input, output } = finished(record(hardware, stimulusSource(hardware, "noise", { length: 20_000 }), 2));
    expect([output.length, output.findIndex((y, n) => y !== -14 * input[n])]).toEqual([20_000, -1]);
    const csv = written(csvWriter(hardware), hardware, sourceOf(hardware, [1, -2]));
    expect(csv).toBe("y0 = 29x,y1 = 0x,y2 = -14x\n29,0,-14\n-58,0,28\n");
  });
});

test("spectra show a tone and a sweep at their level, and an impulse response as the filter's magnitude", () => {
  const tone = Float64Array.from({ length: 20_000 }, (_, n) => 500 + 100 * Math.sin((2 * Math.PI * n) / 8));
  const decibels = steadySpectrum(tone, 1000, 500);
  expect(decibels[(decibels.length - 1) / 4]).toBeCloseTo(-20, 3);
  expect(decibels[(decibels.length - 1) / 2]).toBeLessThan(-200);
  const sweep = Array.from({ length: 2048 }, (_, n) => 100 * Math.sin((Math.PI * n * n) / 4096));
  for (const bin of [128, 512, 896]) expect(sweepSpectrum(sweep, 1000)[bin]).toBeCloseTo(-20, 0);
  expect(transientSpectrum([30, -110, 450], 10)[256]).toBeCloseTo(20 * Math.log10(magnitude([3, -11, 45], 1 / 8)), 6);
});

describe("a user's signal", () => {
  const twelveBits = { bits: 12, signed: true };
  test.each([
    [
      { format: "wav", bits: 16 },
      [16384, -32768, 32767],
      [1024, -2048, 2047],
      "scaled by 1/16 and rounded: the file's 16-bit full scale",
    ],
    [{ format: "wav", bits: 8 }, [64, -1], [1024, -16], "scaled by 16: the file's 8-bit"],
    [{ format: "wav" }, [0.25, -0.5], [512, -1024], "scaled by 2048 and rounded: the file's full scale of 1"],
    [{ format: "csv" }, [0.25, -0.5], [1024, -2048], "the file's peak of 0.5 fills the 12-bit input"],
  ])("of %o is fitted, and told of", (facts, samples, fitted, told) => {
    const { source, note } = fittedSource({ ...facts, samples: Float64Array.from(samples) }, twelveBits);
    expect([samplesOf(source), note]).toEqual([fitted, expect.stringContaining(told)]);
  });

  test("at another rate than the design's is told of", () => {
    expect(rateNote(24_000, 48_000)).toContain("0.5 times their frequencies");
    expect([rateNote(48_000, 48_000), rateNote(44_100, 1)]).toEqual([undefined, undefined]);
  });

  test("is saved as WAV with every bit, and as JSON", async () => {
    const hardware = await hardwareOf(given([7, 23]));
    const source = sourceOf(hardware, [1, 0, -128]);
    const wav = readSignal(written(wavWriter(hardware, 3, 8000), hardware, source));
    expect([...wav.samples, wav.bits, wav.sampleRate]).toEqual([7 * 8, 23 * 8, -896 * 8, 16, 8000]);
    const json = JSON.parse(written(jsonWriter(), hardware, source));
    expect(json).toEqual({ output: [7, 23, -896], cycles: 5, snrDb: null, overflows: 0 });
  });
});

test("a core with lanes and frames gets its tlast, and a last transfer that is half empty", () => {
  const m = new Builder("swap_at_the_end", AXI.clock);
  m.input(AXI.resetN, 1);
  const [data, last] = [m.input(AXI.inData, 16), m.input("s_axis_tlast", 1)];
  const swapped = m.concat([8, 0].map((low) => ({ signal: m.shiftRight(data, low), width: 8 })));
  m.output(AXI.outData, m.mux(last, swapped, data));
  m.output(AXI.outValid, m.input(AXI.inValid, 1));
  m.output(AXI.inReady, m.input(AXI.outReady, 1));
  const format = { bits: 8, signed: true, lanes: 2 };
  const hardware = {
    core: { netlist: m.finish(), input: format, output: format },
    behaviour: { outputCount: (inputs) => inputs, sideband: (transfer) => Number(transfer % 3 === 2) },
  };
  const samples = Array.from({ length: 60_001 }, (_, n) => BigInt((n % 255) - 127));
  const { output } = simulateHardware(hardware, sourceOf(hardware, samples));
  expect([output.length, output.findIndex((y, n) => y !== samples[n % 6 < 4 ? n : n ^ 1])]).toEqual([60_001, -1]);
});

test("waves far into a stalled run show the right samples at the right transfers", async () => {
  const hardware = await hardwareOf(given([7, 23]));
  const source = stimulusSource(hardware, "noise", { length: 30_000 });
  const [x, stalls] = [samplesOf(source), { input: 0.3, output: 0.3, seed: 1 }];
  const from = finished(clockOf(hardware, source, stalls, 20_000));
  const waves = finished(traceWaves(hardware, source, [AXI.outData], { stalls, span: [from, from + 20_000] }));
  const { [AXI.outData]: data, [AXI.outValid]: valid, [AXI.outReady]: ready } = waves.values;
  const outputs = [...data].filter((_, clock) => valid[clock] && ready[clock]);
  expect([waves.received, valid[0], ready[0]]).toEqual([20_000, 1, 1]);
  expect(outputs).toEqual(x.slice(20_000).map((sample, n) => 7 * sample + 23 * x[19_999 + n] + 0));
  expect(from + waves.clocks).toBe(finished(clockOf(hardware, source, stalls)));
});
