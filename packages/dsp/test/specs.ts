import type { Band, FilterSpec, FilterType } from "../src/index.ts";

export function specOf(bands: Band[], length?: number, type: FilterType = "multiband", sampleRate = 1): FilterSpec {
  return { method: "equiripple", type, sampleRate, bands, length };
}

export function lowpass(pass: number, stop: number, length?: number, ripple = 0.01, leak = 0.001): FilterSpec {
  const bands = [
    { from: 0, to: pass, gain: 1, deviation: ripple },
    { from: stop, to: 0.5, gain: 0, deviation: leak },
  ];
  return specOf(bands, length);
}

export function fromFixture(row: { bands: Band[]; sampleRate: number; type?: string; length?: number | null }) {
  return specOf(row.bands, row.length ?? undefined, row.type as FilterType | undefined, row.sampleRate);
}

/** The same varied specifications on every run: all three types, up to five bands, some sloped, all with limits. */
export function assortedSpecs(count: number): FilterSpec[] {
  let seed = 20240;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  return Array.from({ length: count }, (_, index) => {
    const type = (["multiband", "multiband", "hilbert", "differentiator"] as const)[index % 4];
    const bandCount = type === "multiband" ? 2 + Math.floor(4 * random()) : 1 + Math.floor(2 * random());
    const gap = 0.03 + 0.03 * random();
    const firstPasses = type !== "multiband" || random() < 0.5;
    const cuts = Array.from({ length: bandCount }, (_, k) => (k + 0.2 * random()) / (2 * bandCount));
    const bands = cuts.map((cut, k): Band => {
      const from = k > 0 ? cut + gap / 2 : type === "hilbert" ? gap : 0;
      const to = k + 1 < bandCount ? cuts[k + 1] - gap / 2 : type === "multiband" ? 0.5 : 0.5 - gap;
      if ((k % 2 === 0) !== firstPasses) return { from, to, gain: 0, deviation: 10 ** (-2 - 2 * random()) };
      const slope = from > 0 && to < 0.5 && random() < 0.5 ? { gainTo: 0.5 + random() } : {};
      return { from, to, gain: 1, ...slope, deviation: 10 ** (-1 - 2 * random()) };
    });
    return specOf(bands, undefined, type);
  });
}
