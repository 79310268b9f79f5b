// What surrounds a browser's JPEG decoder, which would take any amount of memory and fill a cut file with grey.
import { Bytes } from "../binary/bytes.ts";
import { checkSize, damaged, GreyCanvas, type GreyImage } from "./grey.ts";

const [MARK, START_OF_SCAN, END_OF_IMAGE] = [0xff, 0xda, 0xd9];

const startsFrame = (marker: number) => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

/** Throws if the file is oversized or cut short. */
export function checkJpeg(data: Uint8Array): void {
  const file = new Bytes(data, false);
  let at = 2;
  for (let marker = 0; marker !== START_OF_SCAN; at += 2 + file.number("u2", at + 2)) {
    // Decoders pass over stray bytes between segments, and cameras write them.
    while (file.number("u1", at) !== MARK || [0, MARK].includes(file.number("u1", at + 1))) at++;
    marker = data[at + 1];
    if (startsFrame(marker)) checkSize(file.number("u2", at + 7), file.number("u2", at + 5));
  }
  for (at = data.indexOf(MARK, at); at >= 0; at = data.indexOf(MARK, at + 1)) if (data[at + 1] === END_OF_IMAGE) return;
  throw damaged("it is cut short");
}

/** From a canvas's pixels, of four bytes each. */
export function greyFromRgba(width: number, height: number, rgba: Uint8ClampedArray): GreyImage {
  const canvas = new GreyCanvas(width, height);
  for (let index = 0; index < width * height; index++) {
    canvas.set(index, rgba[4 * index], rgba[4 * index + 1], rgba[4 * index + 2]);
  }
  return canvas.finish(8);
}
