import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readCoefficients, readSignal, writeWav } from "../src/index.ts";
import { fixture, INTEGERS, refusal, TAPS } from "./support.ts";

const times = (factor: number) => INTEGERS.map((value) => value * factor);

describe("files that NumPy and SciPy wrote", () => {
  test.for([
    ["float64.npy", TAPS],
    ["float16.npy", TAPS],
    ["float32-big.npy", TAPS],
    ["version2.npy", TAPS],
    ["savetxt.txt", TAPS],
    ["int64.npy", INTEGERS],
    ["bank.npy", times(2), 2],
    ["bank-fortran.npy", times(2), "row 2"],
    ["compressed.mat", TAPS],
    ["workspace.mat", TAPS, "lowpass"],
    ["workspace.mat", times(2), "bank row 2"],
    ["recursive.mat", TAPS, "b"],
  ])("reads %s", ([name, values, column]) => {
    expect(readCoefficients(fixture(name), { column }).values).toEqual(values);
  });

  test.for([
    ["complex.npy", /complex/],
    ["object.npy", /only integers and floats/],
    ["archive.npz", /zip archive/],
    ["bank.npy", /"row 1", 2 "row 2"/],
    ["workspace.mat", /"lowpass"/],
    ["workspace.mat", /"z" is complex/, "z"],
    ["recursive.mat", /recursive/],
    ["struct.mat", /outside any struct/],
  ])("refuses %s", ([name, message, column]) => {
    expect(refusal(() => readCoefficients(fixture(name), { column })).message).toMatch(message);
  });
});

describe("limits and damage", () => {
  test("a file that is too large", () => {
    expect(refusal(() => readCoefficients(new Uint8Array(2 ** 24 + 1))).message).toMatch(/16 MiB/);
  });

  test("a shape that the file cannot hold", () => {
    const text = fixture("float64.npy").toString("latin1").replace("(5,), }          ", "(50000000000,), }");
    expect(refusal(() => readSignal(Buffer.from(text, "latin1"))).message).toMatch(/cut short/);
  });

  test.each([
    [2 ** 25, /unpacks to more than 16 MiB/],
    [64, /damaged/],
  ])("a .mat that unpacks beyond the limit, and states %d bytes", (stated, message) => {
    const packed = deflateSync(new Uint32Array(2 ** 23).fill(stated, 1, 2));
    const tag = new Uint8Array(Uint32Array.of(15, packed.length).buffer);
    const file = Buffer.concat([fixture("compressed.mat").subarray(0, 128), tag, packed]);
    expect(refusal(() => readCoefficients(file)).message).toMatch(message);
  });

  test("a flipped bit in compressed data never changes the taps", () => {
    for (let offset = 136; offset < fixture("compressed.mat").length; offset++) {
      const file = fixture("compressed.mat");
      file[offset] ^= 4;
      let outcome: unknown;
      try {
        outcome = readCoefficients(file).values;
      } catch (error) {
        outcome = error.name;
      }
      expect([TAPS, "FormatError"]).toContainEqual(outcome);
    }
  });
});

describe("WAV", () => {
  test.for([8, 16, 24, 32])("reads and writes %i-bit PCM as SciPy and Python do", (bits) => {
    const samples = times(2 ** (bits - 8));
    const file = fixture(`pcm${bits}.wav`);
    expect(readSignal(file)).toMatchObject({
      samples: Float64Array.from(samples),
      sampleRate: 8000,
      bits,
      warnings: [],
    });
    // Those two leave out the pad byte after an odd chunk, so the RIFF size may differ.
    expect(Buffer.from(writeWav(samples, { sampleRate: 8000, bits })).subarray(8, file.length)).toEqual(
      file.subarray(8),
    );
  });

  test("floats have no bits", () => {
    const { samples, bits } = readSignal(fixture("float32.wav"));
    expect([[...samples], bits]).toEqual([TAPS, undefined]);
  });

  test("the first channel, unless another is chosen", () => {
    const first = readSignal(fixture("stereo.wav"));
    expect([[...first.samples], first.warnings]).toEqual([INTEGERS, ["Read the first of 2 channels."]]);
    expect([...readSignal(fixture("stereo.wav"), { column: 2 }).samples]).toEqual(times(2));
  });

  test("an extensible header, an odd chunk and a size that was never filled in", () => {
    const format = "feff 0100 401f0000 803e0000 0200 1000 1600 1000 04000000 01000000 00001000800000aa00389b71";
    const file = Buffer.concat([
      Buffer.from("RIFF\0\0\0\0WAVEJUNK\x01\0\0\0x\0fmt \x28\0\0\0", "latin1"),
      Buffer.from(format.replaceAll(" ", ""), "hex"),
      Buffer.from("data\xff\xff\xff\xff\xfe\xff\x05\0", "latin1"),
    ]);
    const { samples, warnings } = readSignal(file);
    expect([[...samples], warnings.length]).toEqual([[-2, 5], 1]);
  });

  test("a sample that does not fit is not clipped", () => {
    expect(() => writeWav([0, 128], { sampleRate: 8000, bits: 8 })).toThrow(/Sample 2 is 128/);
  });
});
