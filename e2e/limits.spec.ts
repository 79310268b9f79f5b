// Each row of the manual's table is tried just past its limit, in less memory than taking it at its word would need.
import { readFileSync, truncateSync } from "node:fs";
import { crc32, deflateSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { COMMAND, expectRefusal, run, scratch, write } from "./support/files.ts";

const CAP_MIB = 240;

const TABLE = Array.from(readFileSync("docs/limits.md", "utf8").matchAll(/^\| (.+?) +\| +([\d,]+)( MiB)? \|$/gm)).map(
  ([, what, digits, unit]) => ({ what, most: Number(digits.replaceAll(",", "")), scale: unit ? 2 ** 20 : 1 }),
);

function capped(...args) {
  const script = `ulimit -d ${CAP_MIB * 1024} && exec "$@"`;
  return run("sh", ["-c", script, "sh", process.execPath, "--max-old-space-size=128", ...args], { timeout: 30_000 });
}

const ones = (length) => Array(length).fill(1);
const file = (content) => write(scratch("input"), content);
const build = (design) => ["build", file(design), "--out", scratch("out")];
const fir = (keys) => build({ filter: { taps: [3] }, ...keys });
const simulate = (path) => ["simulate", write(scratch("fir.json"), { filter: { taps: [3] } }), "--input", path];

/** Takes no room on disk. */
function sparse(size, start = "") {
  const path = file(start);
  truncateSync(path, size);
  return path;
}

function words(endian, ...values) {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes[`writeUInt32${endian}`](value, 4 * index);
  return bytes;
}

function packedMat(size) {
  const packed = deflateSync(Buffer.concat([words("LE", 14, size), Buffer.alloc(size)]), { level: 1 });
  const header = Buffer.from(`${"MATLAB 5.0 MAT-file".padEnd(124)}\0\x01IM`);
  return file(Buffer.concat([header, words("LE", 15, packed.length), packed]));
}

function pngHeader(width, height, depth = 8, colourType = 0) {
  const chunk = Buffer.concat([
    Buffer.from("IHDR"),
    words("BE", width, height),
    Buffer.from([depth, colourType, 0, 0, 0]),
  ]);
  return file(
    Buffer.concat([Buffer.from("89504e470d0a1a0a", "hex"), words("BE", 13), chunk, words("BE", crc32(chunk))]),
  );
}

function monoWav(samples) {
  const format = words("LE", 16, 0x10001, 48_000, 96_000, 0x100002);
  const parts = ["RIFF", words("LE", 36 + 2 * samples), "WAVEfmt ", format, "data", words("LE", 2 * samples)];
  return sparse(44 + 2 * samples, Buffer.concat(parts.map((part) => Buffer.from(part))));
}

/** The command's words, for a size that is one past the limit. */
const PAST = {
  "Taps of a filter": (n) => fir({ filter: { taps: ones(n) } }),
  "Bits of a tap, a constant or a matrix entry": (n) => build({ constants: [2 ** n - 1] }),
  "Bits of an input": (bits) => fir({ input: { bits } }),
  "Bits of an output, where you set them": (bits) => fir({ output: { bits } }),
  "Bands of a filter": (n) => fir({ filter: { bands: Array(n).fill({ from: 0, to: 1 }) } }),
  "Rate change, up or down": (decimate) => fir({ rate: { decimate } }),
  Channels: (channels) => fir({ rate: { channels } }),
  "Taps times channels": (n) => fir({ filter: { taps: ones(Math.ceil(n / 256)) }, rate: { channels: 256 } }),
  "Rate change times channels": (n) => fir({ rate: { interpolate: Math.ceil(n / 256), channels: 256 } }),
  "Constants of a multiplier block": (n) => build({ constants: ones(n) }),
  "Rows or columns of a matrix": (n) => build({ matrix: [ones(n)] }),
  "Taps of a custom wavelet's filter": (n) => build({ wavelet: { taps: { decLo: ones(n) } } }),
  "Wavelet levels of a signal": (levels) => build({ wavelet: "haar", levels, size: [4096] }),
  "Samples of a wavelet's frame": (n) => build({ wavelet: "haar", size: [n] }),
  "Wavelet levels of an image": (levels) => build({ wavelet: "legall-5/3", levels, size: [512, 512] }),
  "Width or height of an image core": (n) => build({ wavelet: "legall-5/3", size: [n, 64] }),
  "Bits of a function's input": (bits) => build({ function: {}, input: { bits } }),
  "Characters of a formula": (n) => build({ function: { formula: "(".repeat(n) } }),
  "Characters of a name": (n) => fir({ name: "a".repeat(n) }),
  "A design file, or a share link unpacked": (n) => ["design", sparse(n)],
  "Nesting in a design file": (n) => build("[".repeat(n) + "]".repeat(n)),
  "Entries of a list, such as a graph's nodes": (n) => build({ constants: Array(n).fill({}) }),
  "Values in a design file": (n) => build({ matrix: Array(1000).fill(Array(Math.ceil(n / 1000)).fill([])) }),
  "A file of coefficients or of a matrix": (n) => ["import", sparse(n)],
  "Such a `.mat` file, unpacked": (n) => ["matrix", packedMat(n)],
  "Values in such a file": (n) => ["import", file("1\n".repeat(n))],
  "A signal or image file": (n) => simulate(sparse(n)),
  "A signal's `.mat` file, unpacked": (n) => simulate(packedMat(n)),
  "A PNG, unpacked": (n) => simulate(pngHeader(8192, Math.ceil(n / 8192 / 8), 16, 6)),
  "Samples of a signal": (n) => simulate(monoWav(n)),
  "Pixels of an image file": (n) => simulate(pngHeader(8192, Math.ceil(n / 8192))),
  "Width or height of an image file": (n) => simulate(pngHeader(n, 1)),
};

const expectLimit = (args, limit) => expectRefusal(capped(COMMAND, ...args), new RegExp(`\\b${limit}\\b`));

test("the manual lists every limit that is tried, and the cap on memory holds", () => {
  expect(TABLE.map(({ what }) => what)).toEqual(Object.keys(PAST));
  expect(capped("-e", "Buffer.alloc(2 ** 20, 1)").status).toBe(0);
  expect(capped("-e", `const kept = []; while (kept.length < 2e5) kept.push(Array(200).fill(1))`).status).not.toBe(0);
});

for (const { what, most, scale } of TABLE) {
  test(`past its limit: ${what}`, () => expectLimit(PAST[what](most * scale + 1), most));
}

test("a stream that never ends is refused", () => expectLimit(["import", "/dev/zero"], 16));
