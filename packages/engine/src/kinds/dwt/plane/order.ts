// Between the order in which an image's coefficients travel, their places in the image, and their bands.
import type { ImageBand } from "@tapsmith/dsp";
import { levelSizes } from "@tapsmith/dsp";
import type { Bands } from "../../../simulation/behaviour.ts";
import { SampleError } from "../../../simulation/samples.ts";

/** The place of a slot or a lane that holds nothing. */
export const EMPTY = -1;

/**
 * For each slot of a line-based core's order, the place of its coefficient in the in-place transform.
 * @param lags for each level, the rows by which it follows its input
 */
export function slotPlaces(size: readonly number[], lags: readonly number[]): Int32Array {
  return levelSizes(size, lags.length - 1).reduceRight((coarser, [width, height], level) => {
    const slots = new Int32Array(width * height + coarser.length);
    let [slot, used] = [0, 0];
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        if (coarser.length === 0 || (row | column) % 2 === 1) slots[slot++] = (row * size[0] + column) << level;
        else slots[slot++] = row >= 2 * lags[level + 1] ? coarser[used++] : EMPTY;
      }
    }
    slots.set(coarser.subarray(used), slot);
    return slots.subarray(0, slots.length - used);
  }, new Int32Array(0));
}

/** The same for each transfer. */
export function withoutEmpty(slots: Int32Array): Int32Array {
  const places = new Int32Array(slots.length);
  let count = 0;
  for (let slot = 0; slot < slots.length; slot++) if (slots[slot] !== EMPTY) places[count++] = slots[slot];
  return places.subarray(0, count);
}

export const inOrder = <Word>(places: Int32Array, image: ArrayLike<Word>, padding: Word): Word[] =>
  Array.from(places, (place) => (place === EMPTY ? padding : image[place]));

export function inPlace<Word>(places: Int32Array, words: readonly Word[]): Word[] {
  const image = [...words];
  let area = 0;
  for (let k = 0; k < places.length; k++) {
    if (places[k] === EMPTY) continue;
    image[places[k]] = words[k];
    area++;
  }
  image.length = area;
  return image;
}

function eachPlace(
  { width, height, start, across, down }: ImageBand,
  visit: (place: number, x: number, y: number) => void,
) {
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) visit(start + x * across + y * down, x, y);
}

/** The number of each transfer's band. */
export function bandLayout(places: Int32Array, bands: readonly ImageBand[]): Uint8Array {
  const image = new Uint8Array(places.length);
  for (const band of bands) {
    eachPlace(band, (place) => {
      image[place] = band.number;
    });
  }
  return image.map((_, transfer) => image[places[transfer]]);
}

/** Each band as rows. Those of a later frame follow those of an earlier one. */
export function intoBands(places: Int32Array, bands: readonly ImageBand[], words: readonly bigint[]): Bands {
  const images = Array.from({ length: Math.floor(words.length / places.length) }, (_, frame) =>
    inPlace(places, words.slice(frame * places.length, (frame + 1) * places.length)),
  );
  const rowsOf = ({ width, height, start, across, down }: ImageBand, image: readonly bigint[]) =>
    Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => image[start + x * across + y * down]),
    );
  return Object.fromEntries(bands.map((band) => [band.name, images.flatMap((image) => rowsOf(band, image))]));
}

/** The words that `intoBands` was given. */
export function fromBands(places: Int32Array, bands: readonly ImageBand[], given: Bands): bigint[] {
  const frames = Math.max(1, Math.floor((given[bands[0].name]?.length ?? 0) / bands[0].height));
  const images = Array.from({ length: frames }, () => Array<bigint>(places.length).fill(0n));
  for (const band of bands) {
    const { name, width, height } = band;
    const rows = [...(given[name] ?? [])].map((row) => (Array.isArray(row) ? row : []));
    if (rows.length !== frames * height || rows.some(({ length }) => length !== width))
      throw new SampleError(`The band ${name} must have a size of ${width} by ${frames * height}.`);
    for (const [frame, image] of images.entries()) {
      eachPlace(band, (place, x, y) => {
        image[place] = rows[frame * height + y][x];
      });
    }
  }
  return images.flatMap((image) => inOrder(places, image, 0n));
}
