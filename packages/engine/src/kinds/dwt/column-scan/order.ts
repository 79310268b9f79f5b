// The orders of Hsia's and Koko's cores: for each word of a frame, its place in the image or in the in-place transform.
import { levelSizes } from "@tapsmith/dsp";
import { EMPTY } from "../plane/order.ts";

/** Calls back for each word in turn. */
type Walk = (visit: (place: number) => void) => void;

function placesOf(walk: Walk): Int32Array {
  let count = 0;
  walk(() => count++);
  const places = new Int32Array(count);
  count = 0;
  walk((place) => {
    places[count++] = place;
  });
  return places;
}

/** Walks down the first strip of so many columns, and then down each next two, giving a column and an even row. */
function eachStrip([width, height]: readonly number[], first: number, visit: (x: number, y: number) => void) {
  for (let [from, to] = [0, first]; from < width; [from, to] = [to, to + 2]) {
    for (let y = 0; y < height; y += 2) for (let x = from; x < Math.min(to, width); x++) visit(x, y);
  }
}

const placeIn = ([width, height]: readonly number[], x: number, y: number) =>
  x >= 0 && x < width && y < height ? y * width + x : EMPTY;

/** The pixels that the forward core takes: those of two rows in a transfer. */
export const interlacedPixels = (size: readonly number[]): Int32Array =>
  placesOf((visit) =>
    eachStrip(size, 3, (x, y) => {
      visit(placeIn(size, x, y));
      visit(placeIn(size, x, y + 1));
    }),
  );

/** The left and the right column of a block of pixels. -1 is none. */
export type Block = readonly [left: number, right: number];

/** The blocks of the inverse's first strip, for a bank of so many lifting steps. */
export function openingBlocks(steps: number, staggered: boolean): Block[] {
  const first: Block = staggered ? [0, 1] : [-1, 0];
  return steps > 2 ? [first] : [first, staggered ? [2, -1] : [1, 2]];
}

/** The pixels that the inverse gives: blocks of two by two. After the first strip their left column is an odd one. */
export function parallelPixels(size: readonly number[], opening: readonly Block[]): Int32Array {
  const [width, height] = size;
  const strips = [opening.filter(([left]) => left < width)];
  for (let left = 2 * opening.length - 1; left < width; left += 2) strips.push([[left, left + 1]]);
  return placesOf((visit) => {
    for (const blocks of strips) {
      for (let y = 0; y < height; y += 2) {
        for (const block of blocks) for (const row of [y, y + 1]) for (const x of block) visit(placeIn(size, x, row));
      }
    }
  });
}

/** The coefficients, two in a transfer, and the `tuser` of each. A finer level's LL is empty. */
export function scanCoefficients(size: readonly number[], levels: number, isForward: boolean) {
  const shapes = [...levelSizes(size, levels - 1).entries()];
  const eachTransfer = (visit: (level: number, x: number, y: number) => void) => {
    for (const [level, shape] of isForward ? shapes : shapes.toReversed())
      eachStrip(shape, isForward ? 2 : 4, (x, y) => visit(level, x, y));
  };
  const places = placesOf((visit) =>
    eachTransfer((level, x, y) => {
      visit(x % 2 === 0 && level < levels - 1 ? EMPTY : placeIn(size, x << level, y << level));
      visit(placeIn(size, x << level, (y + 1) << level));
    }),
  );
  const layout = new Uint8Array(places.length);
  let word = 0;
  eachTransfer((level, x) => {
    layout[word] = layout[word + 1] = 2 * level + (x % 2);
    word += 2;
  });
  return { places, layout };
}
