// What the viewer shows, and the ways to shade values for it. They run in a worker.
import type { Frame, Raster, Tile } from "@tapsmith/engine";

export interface Picture extends Raster {
  readonly title: string;
  /** How to read the shades. */
  readonly legend: string;
  /** A grey for each value. */
  readonly shades: Uint8ClampedArray;
  /** Named parts, which are outlined and count their own positions. */
  readonly tiles?: readonly Tile[];
}

const MID_GREY = 128;

export const signed = (value: number) => `${value}`.replace("-", "−");

function shade({ values }: Raster, grey: (value: number) => number): Uint8ClampedArray {
  const shades = new Uint8ClampedArray(values.length);
  for (let index = 0; index < values.length; index++) shades[index] = grey(values[index]);
  return shades;
}

export function framePicture(title: string, frame: Frame): Picture {
  const { width, height, values, black, white } = frame;
  const shades = shade(frame, (value) => (255 * (value - black)) / (white - black));
  return { title, width, height, values, shades, legend: `${width} × ${height}, from ${signed(black)} to ${white}` };
}

export function differencePicture(title: string, difference: Raster & { readonly largest: number }): Picture {
  const { width, height, values, largest } = difference;
  const shades = shade(difference, (value) => MID_GREY + (127 * value) / (largest || 1));
  const legend = largest === 0 ? "0 everywhere" : `Black is −${largest}, grey 0 and white +${largest}`;
  return { title, width, height, values, shades, legend };
}

function eachIn({ width }: Raster, tile: Tile, visit: (index: number) => void): void {
  for (let y = tile.top; y < tile.top + tile.height; y++) {
    for (let x = tile.left; x < tile.left + tile.width; x++) visit(y * width + x);
  }
}

/** Details are mostly near zero, so a square root brings out their small values. */
const GREYS: Record<Tile["holds"], (least: number, most: number) => (value: number) => number> = {
  approximation: (least, most) => (value) => (255 * (value - least)) / (most - least || 1),
  details: (least, most) => (value) =>
    MID_GREY + 127 * Math.sign(value) * Math.sqrt(Math.abs(value) / Math.max(-least, most, 1)),
  magnitudes: (_, most) => (value) => 255 * Math.sqrt(value / (most || 1)),
};

export function bandsPicture(title: string, raster: Raster, tiles: readonly Tile[], fractionBits: number): Picture {
  const { values } = raster;
  const spans = tiles.map((tile) => {
    let [least, most] = [0, 0];
    eachIn(raster, tile, (index) => {
      least = Math.min(least, values[index]);
      most = Math.max(most, values[index]);
    });
    return { ...tile, least, most };
  });
  const shades = new Uint8ClampedArray(values.length).fill(MID_GREY);
  for (const tile of spans) {
    // The directions of a level are there to be compared.
    const peers =
      tile.holds === "magnitudes" ? spans.filter((t) => t.holds === tile.holds && t.width === tile.width) : [tile];
    const grey = GREYS[tile.holds](tile.least, Math.max(...peers.map(({ most }) => most)));
    eachIn(raster, tile, (index) => {
      shades[index] = grey(values[index]);
    });
  }
  const scale = tiles.some(({ holds }) => holds === "magnitudes")
    ? "Magnitudes, scaled by level"
    : "Each to its own scale, grey is 0";
  const unit = fractionBits > 0 ? `; unit 1/${2 ** fractionBits}` : "";
  return { ...raster, title, shades, tiles, legend: scale + unit };
}

/** Values about zero, on one scale. */
export function signedPicture(title: string, raster: Raster<Int32Array>, legend: string): Picture {
  const peak = raster.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return { ...raster, title, legend, shades: shade(raster, GREYS.details(-peak, peak)) };
}
