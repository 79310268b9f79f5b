// The dual tree's four real trees as six oriented complex bands a level.
import { areaOf, type ImageBand, imageBands, type Trees } from "@tapsmith/dsp";
import { eachSample, largest, type Mosaic, type Tile, tilesOf, transfersOf } from "./mosaic.ts";

/** Of the edges that a band responds to, from the horizontal. */
const DEGREES: Partial<Record<string, number>> = { lh: 15, hh: 45, hl: 75 };
const SIGNS = [1, -1];

const levelOf = ({ name }: ImageBand) => Number(name.slice(2));

/**
 * The sign that gives a band's rising edges in (aa - sign bb) + j (ab + sign ba). Tree b's Q-shift high-pass filter has
 * the other polarity than its first one, which cancels only where both axes are high.
 */
const risingSign = (band: ImageBand) => (levelOf(band) === 1 || band.name.startsWith("hh") ? 1 : -1);

/** Rising edges are on the left and falling ones on the right, each with one tree's approximation. */
export function orientedMosaic(places: Int32Array, { size, levels }: Trees): Mosaic {
  const [transfers, bands, area] = [transfersOf(places), imageBands(size, levels), areaOf(size)];
  const [aa, ba, ab, bb] = [0, 1, 2, 3].map((tree) => transfers.subarray(tree * area, (tree + 1) * area));
  const real = (stream: Float64Array, place: number, sign: number) => stream[aa[place]] - sign * stream[bb[place]];
  const imaginary = (stream: Float64Array, place: number, sign: number) => stream[ab[place]] + sign * stream[ba[place]];
  const magnitude = (stream: Float64Array, place: number, sign: number) =>
    Math.sqrt((real(stream, place, sign) ** 2 + imaginary(stream, place, sign) ** 2) / 2);

  const halves = SIGNS.map((_, half) =>
    tilesOf(bands).map((tile, index): Tile => {
      const left = tile.left + half * size[0];
      if (index === 0) return { ...tile, left, name: `${tile.name} ${["aa", "bb"][half]}` };
      const name = `${"+−"[half]}${DEGREES[bands[index].name.slice(0, 2)]}° L${levelOf(bands[index])}`;
      return { ...tile, left, name, holds: "magnitudes" };
    }),
  );
  const [width, height] = [2 * size[0], size[1]];
  return {
    tiles: halves.flat(),
    coefficients: 2 * area,
    laidOut(stream) {
      const values = new Float64Array(width * height);
      for (const [half, tiles] of halves.entries()) {
        for (const [index, band] of bands.entries()) {
          const { left, top } = tiles[index];
          const [sign, tree] = [SIGNS[half] * risingSign(band), [aa, bb][half]];
          // The filters are causal, so a band lags the image by this much, and is turned back.
          const lag = Math.round(5 - 5 / (1 << levelOf(band)));
          const turned = (at: number, side: number) => (at + lag * (side - 1)) % side;
          eachSample(band, (x, y, place) => {
            const at = (top + turned(y, band.height)) * width + left + turned(x, band.width);
            values[at] = index === 0 ? stream[tree[place]] : Math.round(magnitude(stream, place, sign));
          });
        }
      }
      return { width, height, values };
    },
    // Every tree is orthogonal, so all bands weigh alike.
    keepLargest(stream, count) {
      if (count >= 2 * area) return stream;
      const sizes = new Float32Array(2 * area).map((_, at) => magnitude(stream, at >> 1, SIGNS[at % 2]));
      const isKept = largest(sizes, count);
      const kept = new Float64Array(stream.length);
      for (let at = 0; at < isKept.length; at++) {
        if (!isKept[at]) continue;
        const [place, sign] = [at >> 1, SIGNS[at % 2]];
        const [x, y] = [real(stream, place, sign) / 2, imaginary(stream, place, sign) / 2];
        kept[aa[place]] += x;
        kept[bb[place]] -= sign * x;
        kept[ab[place]] += y;
        kept[ba[place]] += sign * y;
      }
      return kept;
    },
  };
}
