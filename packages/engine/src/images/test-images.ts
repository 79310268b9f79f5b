// Pictures made from formulas, at any size and depth.
import { cosPi, sinPi } from "@tapsmith/dsp";
import type { GreyImage } from "@tapsmith/formats";

/**
 * From 0 for black to 1 for white. The origin is the picture's centre, y points down, and the longer side is 1.
 * @param pixel the width of one, in that unit
 */
type Shading = (x: number, y: number, pixel: number) => number;

const mix = (from: number, to: number, share: number) => from + (to - from) * Math.max(0, Math.min(1, share));

/** Lays a shade over another where a depth is positive, with an edge a pixel wide. */
const over = (below: number, shade: number, depth: number, pixel: number) => mix(below, shade, 0.5 + depth / pixel);

const distance = (x: number, y: number) => Math.sqrt(x * x + y * y);

/** From -0.5 to 0.5. */
function hash(column: number, row: number): number {
  let bits = Math.imul(column, 0x27d4eb2d) ^ Math.imul(row + 0x3779, 0x165667b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
  return Math.imul(bits ^ (bits >>> 13), 0x297a2d39) / 0x1_0000_0000;
}

/** Noise whose octaves fall off as those of nature do. */
function rough(x: number, y: number, octaves: number): number {
  let sum = 0;
  for (let scale = 1; scale < 1 << octaves; scale *= 2) {
    const column = Math.floor(x * scale);
    const row = Math.floor(y * scale);
    const upper = mix(hash(column, row), hash(column + 1, row), x * scale - column);
    const lower = mix(hash(column, row + 1), hash(column + 1, row + 1), x * scale - column);
    sum += mix(upper, lower, y * scale - row) / scale;
  }
  return sum;
}

const landscape: Shading = (x, y, pixel) => {
  let shade = 0.8 + 0.4 * y + 0.16 * rough(3 * x, 11 * y, 4);
  shade = over(shade, 1, 0.065 - distance(x - 0.26, y + 0.29), pixel);
  const belowRidge = y + 0.1 - 0.2 * rough(4 * x + 9, 0, 6);
  if (belowRidge > -pixel)
    shade = over(shade, 0.38 + 0.6 * belowRidge + 0.2 * rough(18 * x, 14 * y, 4), belowRidge, pixel);
  const belowField = y - 0.17 - 0.035 * sinPi(2 * x);
  if (belowField > -pixel) shade = over(shade, 0.24 + 0.22 * rough(70 * x, 30 * y, 3), belowField, pixel);

  const fromGable = Math.abs(x + 0.22);
  shade = over(shade, 0.86, Math.min(0.12 - fromGable, y - 0.1, 0.26 - y), pixel);
  shade = over(shade, 0.08, Math.min(0.022 - Math.abs(fromGable - 0.055), 0.03 - Math.abs(y - 0.17)), pixel);
  const inRoof = Math.min(0.7 * (y + 0.04 - fromGable), 0.11 - y);
  if (inRoof > -pixel) shade = over(shade, 0.2 + 0.08 * sinPi(130 * y), inRoof, pixel);
  const inPost = 0.006 - Math.abs(((x + 1) % 0.032) - 0.016);
  const inFence = Math.max(Math.min(inPost, 0.055 - Math.abs(y - 0.37)), 0.005 - Math.abs(y - 0.35));
  return over(shade, 0.92, Math.min(inFence, x + 0.04), pixel);
};

const shapes: Shading = (x, y, pixel) => {
  let shade = 0.5 + 0.5 * x;
  shade = over(shade, 0.95, 0.16 - Math.max(Math.abs(x + 0.23), Math.abs(y + 0.23)), pixel);
  shade = over(shade, 0.05, 0.18 - distance(x - 0.23, y + 0.23), pixel);
  shade = over(shade, 0, 0.7 * (0.2 - Math.abs(x + 0.23) - Math.abs(y - 0.23)), pixel);
  return over(shade, 1, 0.02 - Math.abs(distance(x - 0.23, y - 0.23) - 0.15), pixel);
};

export const TEST_IMAGES = {
  landscape: { label: "Landscape", shading: landscape },
  shapes: { label: "Shapes", shading: shapes },
  /** It reaches half the sampling rate at the ends of the longer side. */
  zonePlate: { label: "Zone plate", shading: (x, y, pixel) => 0.5 + 0.5 * cosPi((x * x + y * y) / pixel) },
} satisfies Record<string, { label: string; shading: Shading }>;

export type TestImageId = keyof typeof TEST_IMAGES;

/** @param depth the bits wanted, of which an image has 16 at most */
export function testImage(id: TestImageId, [width, height]: readonly number[], depth: number): GreyImage {
  const { shading } = TEST_IMAGES[id];
  const [bits, pixel] = [Math.min(16, depth), 1 / Math.max(width, height)];
  const pixels = new Uint16Array(width * height).map((_, index) => {
    const x = (index % width) - (width - 1) / 2;
    const y = Math.floor(index / width) - (height - 1) / 2;
    return Math.round(mix(0, (1 << bits) - 1, shading(x * pixel, y * pixel, pixel)));
  });
  return { width, height, bits, pixels, notes: [] };
}
