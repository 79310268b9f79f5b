import { crc32 } from "node:zlib";
import { describe, expect, test } from "vitest";
import { checkJpeg, FormatError, isImage, readImage } from "../src/index.ts";
import { fixture, refusal } from "./support.ts";

const { jpeg, ...PNGS } = JSON.parse(fixture("images.json").toString());
const png = (name) => Buffer.from(PNGS[name], "base64");
const latin = (text) => Buffer.from(text, "latin1");

/** As in fixtures/generate-images.py. */
const sample = (x, y, channel, depth) =>
  (7919 * x + 3571 * y * y + 1237 * channel * (x + 1) + 101 * x * y) % 2 ** depth;
const luma = ([red, green, blue]) => Math.round((299 * red + 587 * green + 114 * blue) / 1000);

function withSize(width, height) {
  const file = png("grey 8 7 3");
  file.writeUInt32BE(width, 16);
  file.writeUInt32BE(height, 20);
  file.writeUInt32BE(crc32(file.subarray(12, 29)), 29);
  return file;
}

describe("PNG", () => {
  test.for(Object.keys(PNGS))("%s", (name) => {
    const [kind] = name.split(" ");
    const [depth, width, height] = name.split(" ").slice(1).map(Number);
    const expected = Array.from({ length: width * height }, (_, index) => {
      const colour = [0, 1, 2].map((channel) => sample(index % width, Math.floor(index / width), channel, depth));
      const [n] = colour;
      return kind.startsWith("grey") ? n : luma(kind === "palette" ? [255 - n, n, (3 * n) % 256] : colour);
    });
    const image = readImage(png(name));
    expect(image).toMatchObject({ width, height, bits: kind === "palette" ? 8 : depth });
    expect([...image.pixels]).toEqual(expected);
    expect(/Colour/.test(image.notes.join())).toBe(!kind.startsWith("grey"));
    expect(/Transparency/.test(image.notes.join())).toBe(kind.endsWith("a"));
  });

  test("no changed byte and no cut gives other pixels", () => {
    const file = png("palette 2 9 5");
    const { pixels } = readImage(file);
    for (let at = 0; at < file.length; at++) {
      for (const spoilt of [file.subarray(0, at), file.map((byte, index) => (index === at ? byte ^ 32 : byte))]) {
        let outcome: unknown;
        try {
          outcome = readImage(spoilt).pixels;
        } catch (error) {
          outcome = error;
        }
        if (!(outcome instanceof FormatError)) expect(outcome).toEqual(pixels);
      }
    }
  });
});

test.for([
  ["P2\n# by GIMP\n2 2\n255\n0 10\n35 255\n", 8, [0, 10, 35, 255]],
  ["\xef\xbb\xbfP2\r\n2 2 # size\r\n1023\r\n0 1 2 1000", 10, [0, 1, 2, 1000]],
  ["P5 2 2 255\n\n #\xff", 8, [10, 32, 35, 255]],
  ["P5\r\n2 2\r\n255\r\n\x01\x02\x03\x04", 8, [1, 2, 3, 4]],
  ["P5\r2 2\r255\r\n\x02\x03\x04", 8, [10, 2, 3, 4]],
  ["P5\n2 1\n65535\n\x01\x02\xff\xff", 16, [258, 65535]],
  ["P3\n2 1\n255\n255 0 0 9 9 9", 8, [76, 9]],
  ["P6\n1 1\n255\n\x00\xff\x00", 8, [150]],
])("Netpbm %j", ([text, bits, pixels]) => {
  const image = readImage(latin(text));
  expect([image.bits, [...image.pixels]]).toEqual([bits, pixels]);
});

test.for([
  ["too large: it has 100000 × 100000", withSize(100_000, 100_000)],
  ["fewer pixels than the 8000 × 8000", withSize(8000, 8000)],
  ["more pixels than the 7 × 2", withSize(7, 2)],
  ["0 × 3", withSize(0, 3)],
  ["too large", latin("P5 99999 99999 255\n")],
  ["cut short of its 8000 × 8000", latin("P5 8000 8000 255\nabc")],
  ["Line 3: The image is damaged: a pixel is not", latin("P2 2 2 255\n1 2\n-3 4")],
  ["pixel of 300, above", latin("P2 1 1 255 300")],
  ["white level is 0", latin("P2 1 1 0 0")],
  ["GIF images are not read", latin("GIF89a")],
  ["empty", latin("")],
])("refuses with %s", ([words, file]) => {
  expect(refusal(() => readImage(file)).message).toContain(words);
});

test("a JPEG is checked before it is decoded", () => {
  const file = Buffer.from(jpeg, "base64");
  checkJpeg(file);
  for (const length of [30, file.length - 5]) {
    expect(refusal(() => checkJpeg(file.subarray(0, length))).message).toContain("cut short");
  }
  file.writeUInt32BE(0xf000f000, file.indexOf(Buffer.of(0xff, 0xc0)) + 5);
  expect(refusal(() => checkJpeg(file)).message).toContain("61440 × 61440");
});

test("a column called P2 is no image", () => {
  expect(["probe.csv", "probe.pgm"].map((name) => isImage(latin("P2\n1\n1\n9\n4\n"), name))).toEqual([false, true]);
});
