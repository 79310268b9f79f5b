// The sub-bands of a frame side by side, as JPEG 2000 draws them, and the choice of the largest coefficients.
import type { ImageBand } from "@tapsmith/dsp";
import { EMPTY } from "../kinds/dwt/plane/order.ts";
import type { Raster } from "./raster.ts";

export interface Tile {
  /** Such as `HL2`. */
  readonly name: string;
  readonly holds: "approximation" | "details" | "magnitudes";
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Works on a frame's coefficients, in the order in which a forward core gives them. */
export interface Mosaic {
  readonly tiles: readonly Tile[];
  /** How many coefficients there are to keep. A complex one counts once. */
  readonly coefficients: number;
  laidOut(stream: Float64Array): Raster<Float64Array>;
  /** Sets all but so many to zero. Each is judged by what it adds to the picture, and of equal ones the earliest win. */
  keepLargest(stream: Float64Array, count: number): Float64Array;
}

/** The bands come coarsest first, and each goes beside or below those of the levels above it. */
export function tilesOf(bands: readonly ImageBand[]): Tile[] {
  let [left, top] = [bands[0].width, bands[0].height];
  return bands.map(({ name, width, height }, index) => {
    const corner = { left: name[0] === "h" ? left : 0, top: name[1] === "h" ? top : 0 };
    if (name.startsWith("hh")) [left, top] = [left + width, top + height];
    return { name: name.toUpperCase(), holds: index === 0 ? "approximation" : "details", width, height, ...corner };
  });
}

/** For each place of the in-place transform, the transfer that carries it. */
export function transfersOf(places: Int32Array): Int32Array {
  const transfers = new Int32Array(places.length);
  for (let transfer = 0; transfer < places.length; transfer++)
    if (places[transfer] !== EMPTY) transfers[places[transfer]] = transfer;
  return transfers;
}

/** Visits a band's samples with their columns, rows and places. */
export function eachSample(band: ImageBand, visit: (x: number, y: number, place: number) => void): void {
  const { width, height, start, across, down } = band;
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) visit(x, y, start + x * across + y * down);
}

/** 1 for each of the largest sizes. */
export function largest(sizes: Float32Array, count: number): Uint8Array {
  const kept = sizes
    .slice()
    .sort()
    .subarray(Math.max(0, sizes.length - count));
  const [least] = kept;
  let ties = kept.lastIndexOf(least) + 1;
  return new Uint8Array(sizes.length).map((_, at) => Number(sizes[at] > least || (sizes[at] === least && ties-- > 0)));
}
