import type { GreyImage } from "@tapsmith/formats";

/** For each new position along a side, the first old one that it reads and a triangle of weights from there on. */
function triangles(from: number, to: number, step: number): { first: number; weights: number[] }[] {
  const reach = Math.max(1, step);
  return Array.from({ length: to }, (_, position) => {
    const centre = (from - 1) / 2 + (position - (to - 1) / 2) * step;
    const first = Math.max(0, Math.floor(centre - reach) + 1);
    const length = Math.min(from, Math.ceil(centre + reach)) - first;
    const heights = Array.from({ length }, (_, k) => reach - Math.abs(first + k - centre));
    const total = heights.reduce((sum, height) => sum + height);
    return { first, weights: heights.map((height) => height / total) };
  });
}

/** Scales an image, in proportion, until it just covers a size, and keeps its middle. */
export function cover(image: GreyImage, width: number, height: number): Int32Array {
  const step = Math.min(image.width / width, image.height / height);
  const across = triangles(image.width, width, step);
  const values = new Int32Array(width * height);
  const line = new Float64Array(image.width);
  for (const [y, down] of triangles(image.height, height, step).entries()) {
    line.fill(0);
    for (const [k, weight] of down.weights.entries()) {
      const start = (down.first + k) * image.width;
      for (let x = 0; x < line.length; x++) line[x] += weight * image.pixels[start + x];
    }
    for (let x = 0; x < width; x++) {
      const { first, weights } = across[x];
      let sum = 0;
      for (let k = 0; k < weights.length; k++) sum += weights[k] * line[first + k];
      values[y * width + x] = Math.round(sum);
    }
  }
  return values;
}
