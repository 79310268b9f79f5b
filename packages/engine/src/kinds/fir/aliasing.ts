// A rate change lays copies of the spectrum over each other, which only stop bands keep out of the pass band.
import type { Rate } from "@tapsmith/cores";
import { type Mask, type Mend, tidy } from "@tapsmith/dsp";
import type { Problem } from "../../design/problems.ts";

type Band = Mask["bands"][number];

const DIGITS = 6;

const stops = ({ gain, gainTo = gain }: Band) => gain === 0 && gainTo === 0;

/** The copies of a band about each multiple of the lower rate, as far as they lie below half the higher. */
function copiesOf({ from, to }: Band, lowRate: number, nyquist: number): [number, number][] {
  const centres = Array.from({ length: Math.floor((nyquist + to) / lowRate) }, (_, k) => (k + 1) * lowRate);
  return centres
    .flatMap((centre) => [
      [centre - to, centre - from],
      [centre + from, centre + to],
      [from - centre, to - centre],
    ])
    .map(([low, high]): [number, number] => [Math.max(0, low), Math.min(nyquist, high)])
    .filter(([low, high]) => low < high);
}

/** The lowest frequency of a span that lies in none of some bands, which run from low to high. */
function firstGap([low, high]: readonly [number, number], bands: readonly Band[], slack: number): number | undefined {
  const reached = bands.reduce((at, { from, to }) => (from <= at + slack ? Math.max(at, to) : at), low);
  return reached < high - slack ? reached : undefined;
}

function lowPassMends(bands: readonly Band[], lowRate: number): Mend[] {
  if (bands.length !== 2 || bands[0].from > 0 || !stops(bands[1])) return [];
  const [band, key, value] =
    2 * bands[0].to < lowRate
      ? [1, "from", tidy(lowRate - bands[0].to, DIGITS)]
      : [0, "to", tidy(0.4 * lowRate, DIGITS)];
  const label = band === 1 ? `Stop from ${value}` : `Pass up to ${value}`;
  return [{ label, path: ["filter", "bands", band, key], value }];
}

/** Says where the bands let an alias or an image through. A filter that states no stop band is taken at its word. */
export function aliasWarnings({ sampleRate, bands }: Mask, { interpolate, decimate }: Rate): Problem[] {
  const [ratio, stopped] = [Math.max(interpolate, decimate), bands.filter(stops)];
  if (ratio === 1 || stopped.length === 0) return [];
  const lowRate = sampleRate / ratio;
  const gaps = bands
    .filter((band) => !stops(band))
    .flatMap((band) => copiesOf(band, lowRate, sampleRate / 2))
    .flatMap((copy) => firstGap(copy, stopped, 1e-5 * lowRate) ?? []);
  if (gaps.length === 0) return [];
  const lowest = tidy(
    gaps.reduce((least, gap) => Math.min(least, gap)),
    DIGITS,
  );
  const [key, effect] =
    decimate > interpolate
      ? [
          "decimate",
          `At the output rate of ${tidy(lowRate, DIGITS)}, what lies just above ${lowest} folds into the pass band`,
        ]
      : [
          "interpolate",
          `At the input rate of ${tidy(lowRate, DIGITS)}, the pass band has an image just above ${lowest}`,
        ];
  return [
    { path: ["rate", key], message: `${effect}, and no stop band covers it.`, mends: lowPassMends(bands, lowRate) },
  ];
}
