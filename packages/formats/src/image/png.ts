// PNG is decoded here, over fflate, so that unpacking stops at the size that the header states.
import type { Bytes } from "../binary/bytes.ts";
import { inflate } from "../binary/inflate.ts";
import { checkSize, damaged, GreyCanvas, type GreyImage, oversized } from "./grey.ts";
import { chunksOf } from "./png-chunks.ts";

const MOST_UNPACKED_MIB = 256;
const PALETTE = 3;

const COLOUR_TYPES: Partial<Record<number, { channels: number; depths: readonly number[] }>> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** Each pass of an interlaced image: its first column and row, and its steps across and down. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

function readHeader(body: Bytes) {
  const [width, height] = [body.number("u4", 0), body.number("u4", 4)];
  const [depth, colourType, compression, filtering, interlace] = body.slice(8, 5).data;
  const type = COLOUR_TYPES[colourType];
  if (!type?.depths.includes(depth)) throw damaged(`PNG has no colour type ${colourType} of ${depth} bits`);
  if (compression !== 0 || filtering !== 0 || interlace > 1) throw damaged("its header names an unknown method");
  checkSize(width, height);
  const passes = (interlace ? ADAM7 : [[0, 0, 1, 1]])
    .map(([left, top, across, down]) => {
      const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
      return { left, top, across, down, columns, rows, rowBytes: Math.ceil((columns * type.channels * depth) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  const size = passes.reduce((bytes, { rows, rowBytes }) => bytes + rows * (1 + rowBytes), 0);
  if (size > MOST_UNPACKED_MIB * 2 ** 20) throw oversized(width, height, `unpacks to over ${MOST_UNPACKED_MIB} MiB`);
  return { width, height, depth, colourType, channels: type.channels, passes, size };
}

function readParts(data: Uint8Array) {
  const chunks = chunksOf(data);
  const first = chunks.next();
  if (first.done || first.value.type !== "IHDR") throw damaged("it has no header");
  const header = readHeader(first.value.body);
  const packed = new Uint8Array(data.length);
  const others = new Map<string, Uint8Array>();
  let length = 0;
  for (const { type, body } of chunks) {
    if (type === "IDAT") {
      packed.set(body.data, length);
      length += body.length;
    } else if (["PLTE", "tRNS", "acTL"].includes(type)) others.set(type, body.data);
  }
  if (length === 0) throw damaged("it has no pixels");
  const rows = inflate(packed.subarray(0, length), header.size);
  if (rows?.length !== header.size) {
    throw damaged(`it holds ${rows ? "fewer" : "more"} pixels than the ${header.width} × ${header.height} it states`);
  }
  return { ...header, rows, others };
}

function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  return fromLeft <= fromAbove && fromLeft <= fromCorner ? left : fromAbove <= fromCorner ? above : corner;
}

const PREDICTORS: readonly (typeof paeth)[] = [
  () => 0,
  (left) => left,
  (_, above) => above,
  (left, above) => (left + above) >> 1,
  paeth,
];

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, pixelBytes: number): void {
  const predict = PREDICTORS[filter];
  if (!predict) throw damaged(`a row has the unknown filter ${filter}`);
  for (let at = 0; at < pixelBytes; at++) row[at] += predict(0, above[at], 0);
  for (let at = pixelBytes; at < row.length; at++) {
    row[at] += predict(row[at - pixelBytes], above[at], above[at - pixelBytes]);
  }
}

function sampleOf(row: Uint8Array, index: number, depth: number): number {
  if (depth === 16) return 256 * row[2 * index] + row[2 * index + 1];
  const bit = index * depth;
  return (row[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

export function readPng(data: Uint8Array): GreyImage {
  const { width, height, depth, colourType, channels, passes, rows, others } = readParts(data);
  const palette = others.get("PLTE") ?? new Uint8Array();
  const canvas = new GreyCanvas(width, height);
  canvas.hadTransparency = others.has("tRNS");

  const paint = (index: number, row: Uint8Array, at: number) => {
    const first = sampleOf(row, at, depth);
    if (colourType === PALETTE) {
      if (3 * first + 2 >= palette.length) throw damaged(`its palette has no colour ${first}`);
      canvas.set(index, palette[3 * first], palette[3 * first + 1], palette[3 * first + 2]);
    } else if (channels < 3) canvas.set(index, first);
    else canvas.set(index, first, sampleOf(row, at + 1, depth), sampleOf(row, at + 2, depth));
    if (channels % 2 === 0 && sampleOf(row, at + channels - 1, depth) < (1 << depth) - 1) canvas.hadTransparency = true;
  };

  let at = 0;
  for (const { left, top, across, down, columns, rowBytes } of passes) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let y = top; y < height; y += down, at += 1 + rowBytes) {
      const row = rows.subarray(at + 1, at + 1 + rowBytes);
      unfilter(rows[at], row, above, Math.ceil((channels * depth) / 8));
      for (let column = 0; column < columns; column++)
        paint(y * width + left + column * across, row, column * channels);
      above = row;
    }
  }
  const animation = others.has("acTL") ? ["Only the still image of the animation was read."] : [];
  return canvas.finish(colourType === PALETTE ? 8 : depth, ...animation);
}
