import { type Bank, type ImageBand, treeFilters } from "@tapsmith/dsp";
import { eachSample, largest, type Mosaic, tilesOf, transfersOf } from "./mosaic.ts";

/** The root of the energy that a coefficient of 1 in a band puts into the picture. */
function bandWeight({ recLo, recHi }: Bank, name: string): number {
  const [low, high] = treeFilters(recLo, recHi, Number(name.slice(2)));
  const energy = (letter: string) => (letter === "l" ? low : high).reduce((sum, tap) => sum + tap * tap, 0);
  return Math.sqrt(energy(name[0]) * energy(name[1]));
}

/** Of one tree, whose bands fill the image exactly. */
export function separableMosaic(places: Int32Array, bands: readonly ImageBand[], bank: Bank): Mosaic {
  const [transfers, tiles] = [transfersOf(places), tilesOf(bands)];
  const last = tiles[tiles.length - 1];
  const [width, height] = [last.left + last.width, last.top + last.height];
  return {
    tiles,
    coefficients: width * height,
    laidOut(stream) {
      const values = new Float64Array(width * height);
      for (const [index, { left, top }] of tiles.entries()) {
        eachSample(bands[index], (x, y, place) => {
          values[(top + y) * width + left + x] = stream[transfers[place]];
        });
      }
      return { width, height, values };
    },
    keepLargest(stream, count) {
      if (count >= width * height) return stream;
      const sizes = new Float32Array(stream.length);
      for (const band of bands) {
        const weight = bandWeight(bank, band.name);
        eachSample(band, (_x, _y, place) => {
          sizes[transfers[place]] = weight * Math.abs(stream[transfers[place]]);
        });
      }
      const isKept = largest(sizes, count);
      return stream.map((value, at) => (isKept[at] ? value : 0));
    },
  };
}
