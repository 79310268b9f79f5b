// `npm run fuzz` runs this with many more rounds. FUZZ_SEED draws other cases.
import { readdirSync } from "node:fs";
import { crc32 } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  COEFFICIENT_FORMATS,
  checkJpeg,
  FormatError,
  readCoefficients,
  readImage,
  readMatrix,
  readSignal,
  readVectors,
  writeCoefficients,
} from "../src/index.ts";
import { damage, fuzz } from "./damage.ts";
import { REFUSALS, SAMPLES } from "./samples.ts";
import { fixture } from "./support.ts";

const FILES = [
  ...[...Object.values(SAMPLES).flat(), ...REFUSALS].map(([, text]) => Buffer.from(text)),
  ...readdirSync(new URL("fixtures", import.meta.url))
    .filter((name) => !/\.(py|json)$/.test(name))
    .map(fixture),
];
const MATRICES = ["1 2 3\n4 5 6\n", "a;b\n0,5;1\n2;-3,5\n", "A = [1, 2; 3, 4] / 2;", "int m[2][2] = {{1, 2}, {3, 4}};"];
const { jpeg, ...pngs } = JSON.parse(fixture("images.json").toString());
const PNGS = Object.values(pngs).map((text) => Buffer.from(text, "base64"));
const NETPBM = ["P2\n# grey\n3 2\n255\n1 2 3\n4 5 6\n", "P5 2 1 65535\n\x01\x02\x03\x04", "P6\n1 2\n255\nabcdef"];

const options = fc.record(
  { column: fc.constantFrom(0, 1, 2, 1.5, "all", "b"), width: fc.constantFrom(1, 8, 18, 64), signed: fc.boolean() },
  { requiredKeys: [] },
);

function unlessRefused(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
  }
}

const areNumbers = (values) => values.length > 0 && values.every(Number.isFinite);

test.each([
  ["taps", 20_000, (file, options) => readCoefficients(file, options).values],
  ["a signal", 3000, (file, options) => readSignal(file, options).samples],
  ["vectors", 3000, (file, options) => readVectors(file, 2, options).samples],
])("a damaged file read as %s gives finite values or a FormatError", (_, cases, read) => {
  fuzz(cases, damage(FILES), fc.option(options, { freq: 2 }), (file, options) => {
    expect(unlessRefused(() => areNumbers(read(file, options ?? {})))).not.toBe(false);
  });
});

test("a damaged matrix gives even rows of finite values, or a FormatError", () => {
  fuzz(6000, fc.oneof(damage(FILES), damage(MATRICES)), (file) => {
    const rows = unlessRefused(() => readMatrix(file).rows) ?? [[0]];
    expect(rows.length > 0 && rows.every((row) => areNumbers(row) && row.length === rows[0].length)).toBe(true);
  });
});

test.each(COEFFICIENT_FORMATS)("a stray character in a $label file never changes the taps in silence", ({ id }) => {
  const taps = fc.array(fc.integer({ min: -999, max: 999 }), { minLength: 4, maxLength: 12 });
  fuzz(1000, taps, fc.nat(), fc.constantFrom(..."?$~\\zé\ufffd"), (values, place, stray) => {
    const text = writeCoefficients(values, id, { name: "h" });
    const at = place % text.length;
    const read = unlessRefused(() => readCoefficients(text.slice(0, at) + stray + text.slice(at)));
    if (read?.warnings.length === 0) expect(read.values).toEqual(values);
  });
});

test("a damaged PNG gives its own pixels or a FormatError", () => {
  const pair = fc.constantFrom(...PNGS).chain((file) => fc.tuple(fc.constant(file), damage([file])));
  fuzz(2000, pair, ([sound, damaged]) => {
    const { pixels } = readImage(sound);
    expect(unlessRefused(() => readImage(damaged).pixels) ?? pixels).toEqual(pixels);
  });
});

/** Lets damage past the checksums, as in a file that a faulty program wrote. */
function withChecksumsMended(png) {
  for (let at = 8; at + 12 <= png.length && at + 12 + png.readUInt32BE(at) <= png.length; ) {
    const end = at + 8 + png.readUInt32BE(at);
    at = png.writeUInt32BE(crc32(png.subarray(at + 4, end)), end);
  }
  return png;
}

test("a damaged image gives as many pixels as it states, each within its depth, or a FormatError", () => {
  fuzz(5000, fc.oneof(damage(PNGS).map(withChecksumsMended), damage(NETPBM)), (file) => {
    const { width = 0, height = 0, bits, pixels = [] } = unlessRefused(() => readImage(file)) ?? {};
    expect(pixels.length === width * height && pixels.every((pixel) => pixel < 2 ** bits)).toBe(true);
  });
});

test("a JPEG that is damaged and then cut short is refused", () => {
  fuzz(1000, damage([Buffer.from(jpeg, "base64")]), (file) => {
    const end = file.indexOf("ffd9", 0, "hex");
    expect(() => checkJpeg(end < 0 ? file : file.subarray(0, end))).toThrow(FormatError);
  });
});
