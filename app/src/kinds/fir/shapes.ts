import { asWrittenLimit, type BandSettings, bandGain, type FirFile } from "@tapsmith/engine";
import { tidy } from "../../kit/quantity.ts";

/** The four common filters, as the gain and the edges of each band in 24ths of half the sample rate. */
export const SHAPES = {
  lowpass: { label: "Low-pass", gains: [1, 0], edges: [0, 8, 12, 24] },
  highpass: { label: "High-pass", gains: [0, 1], edges: [0, 8, 12, 24] },
  bandpass: { label: "Band-pass", gains: [0, 1, 0], edges: [0, 4, 8, 12, 16, 24] },
  bandstop: { label: "Band-stop", gains: [1, 0, 1], edges: [0, 4, 8, 12, 16, 24] },
};

export type ShapeId = keyof typeof SHAPES;

export function isPassBand(band: BandSettings): boolean {
  return bandGain(band) !== 0 || (band.gainTo ?? 0) !== 0;
}

/** The key that a band gives its limit in, or would. */
export function limitKey(band: BandSettings): ReturnType<typeof asWrittenLimit>["key"] {
  const { key } = asWrittenLimit(band, 1);
  if (band[key] !== undefined) return key;
  return isPassBand(band) ? "rippleDb" : "attenuationDb";
}

export function shapeOf(bands: readonly BandSettings[]): ShapeId | undefined {
  const pattern = bands.map((band) => Number(isPassBand(band))).join();
  return (Object.keys(SHAPES) as ShapeId[]).find((id) => SHAPES[id].gains.join() === pattern);
}

/** A pass or stop band, with the limit that its like among the others has, or else a usual one. */
export function bandLike(others: readonly BandSettings[], passes: boolean, from: number, to: number): BandSettings {
  const like = others.find((band) => isPassBand(band) === passes && band.gainTo === undefined);
  if (like) return { ...like, from, to };
  return passes ? { from, to, gain: 1, rippleDb: 0.1 } : { from, to, gain: 0, attenuationDb: 60 };
}

/** The bands for another shape. The edges stay where there are as many bands as before. */
export function reshaped(bands: readonly BandSettings[], shape: ShapeId, sampleRate: number): BandSettings[] {
  const { gains, edges } = SHAPES[shape];
  const edge = (index: number) => (edges[index] === 24 ? sampleRate / 2 : tidy((edges[index] * sampleRate) / 48, 2));
  return gains.map((gain, index) => {
    const { from, to } =
      bands.length === gains.length ? bands[index] : { from: edge(2 * index), to: edge(2 * index + 1) };
    return bandLike(bands, gain !== 0, from, to);
  });
}

export function blankFir(): FirFile {
  const sampleRate = 48_000;
  return {
    version: 1,
    kind: "fir",
    name: "filter",
    filter: { sampleRate, bands: reshaped([], "lowpass", sampleRate) },
    input: { bits: 12 },
  };
}
