// The sub-bands of a frame side by side, as JPEG 2000 draws them, and the choice of the largest coefficients.
import { bankOf, type ImageBand, type Structure, treeFilters } from "@tapsmith/dsp";
import type { Hardware } from "../hardware.ts";
import type { Raster } from "./raster.ts";

export interface Tile {
  /** Such as `hl2`. */
  readonly name: string;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Each value is the position, in a core's stream of coefficients, of the one that is shown there. */
export interface Mosaic extends Raster<Int32Array> {
  readonly tiles: readonly Tile[];
}

/** The bands come coarsest first, and each goes beside or below those of the levels above it. */
function tilesOf(bands: readonly ImageBand[]): Tile[] {
  let [left, top] = [bands[0].width, bands[0].height];
  return bands.map(({ name, width, height }) => {
    const tile = { name, width, height, left: name[0] === "h" ? left : 0, top: name[1] === "h" ? top : 0 };
    if (name.startsWith("hh")) [left, top] = [left + width, top + height];
    return tile;
  });
}

export function mosaicOf({ behaviour: { image } }: Hardware): Mosaic {
  if (!image) throw new Error("This core does not transform images.");
  const { places, bands } = image;
  const transfers = new Int32Array(places.length);
  for (let transfer = 0; transfer < places.length; transfer++) transfers[places[transfer]] = transfer;
  const tiles = tilesOf(bands);
  const last = tiles[tiles.length - 1];
  const [width, height] = [last.left + last.width, last.top + last.height];
  const values = new Int32Array(width * height);
  for (const [index, { start, across, down }] of bands.entries()) {
    const tile = tiles[index];
    for (let y = 0; y < tile.height; y++) {
      const row = (tile.top + y) * width + tile.left;
      for (let x = 0; x < tile.width; x++) values[row + x] = transfers[start + x * across + y * down];
    }
  }
  return { width, height, values, tiles };
}

export function laidOut({ width, height, values }: Mosaic, stream: Float64Array): Raster<Float64Array> {
  return { width, height, values: new Float64Array(values).map((position) => stream[position]) };
}

/** The root of the energy that a coefficient of 1 in a band puts into the picture. */
function bandWeight(structure: Structure, name: string): number {
  const { recLo, recHi } = bankOf(structure);
  const [low, high] = treeFilters(recLo, recHi, Number(name.slice(2)));
  const energy = (letter: string) => (letter === "l" ? low : high).reduce((sum, tap) => sum + tap * tap, 0);
  return Math.sqrt(energy(name[0]) * energy(name[1]));
}

/**
 * Sets all but so many coefficients to zero. Bands differ in scale, so each is judged by what it adds to the picture.
 * Of equal ones, the earliest are kept.
 */
export function keepLargest(stream: Float64Array, count: number, mosaic: Mosaic, structure: Structure): Float64Array {
  if (count >= stream.length) return stream;
  const sizes = new Float32Array(stream.length);
  for (const { name, left, top, width, height } of mosaic.tiles) {
    const weight = bandWeight(structure, name);
    for (let y = top; y < top + height; y++) {
      const start = y * mosaic.width + left;
      for (const at of mosaic.values.subarray(start, start + width)) sizes[at] = weight * Math.abs(stream[at]);
    }
  }
  const kept = sizes
    .slice()
    .sort()
    .subarray(stream.length - count);
  const [least] = kept;
  let ties = kept.lastIndexOf(least) + 1;
  return stream.map((value, at) => (sizes[at] > least || (sizes[at] === least && ties-- > 0) ? value : 0));
}
