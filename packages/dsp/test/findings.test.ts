import { describe, expect, test } from "vitest";
import { type Band, checkMask, designFilter, type FilterSpec } from "../src/index.ts";
import { meets, mended, peakGain, refusal } from "./model.ts";
import { lowpass, specOf } from "./specs.ts";

function withBand(index: number, change: Partial<Band>): FilterSpec {
  const spec = lowpass(0.2, 0.3);
  return { ...spec, bands: spec.bands.with(index, { ...spec.bands[index], ...change }) };
}

const highpass = (to: number, length: number) =>
  specOf(
    [
      { from: 0, to: 0.2, gain: 0 },
      { from: 0.3, to, gain: 1 },
    ],
    length,
  );
const hilbert = (from: number, to: number, length: number) => specOf([{ from, to, gain: 1 }], length, "hilbert");

describe("refusals with mends", () => {
  test.each([
    [
      "overlapping bands",
      lowpass(0.3, 0.2),
      "bands.1.from",
      /overlap: band 2 starts at 0.2, before band 1 ends at 0.3/,
    ],
    ["touching bands", lowpass(0.2, 0.2), "bands.1.from", /touch at 0.2, where the gain cannot jump from 1 to 0/],
    ["an edge past half the rate", withBand(1, { to: 0.6 }), "bands.1.to", /past half the sample rate \(0.5\)/],
    ["a negative edge", withBand(0, { from: -0.1 }), "bands.0.from", /below 0/],
    ["reversed edges", withBand(1, { to: 0.25 }), "bands.1.to", /before it starts/],
    ["a weight of 0", withBand(0, { weight: 0 }), "bands.0.weight", /above 0/],
    ["a fractional length", lowpass(0.2, 0.3, 30.5), "length", /whole number/],
    ["too many taps", lowpass(0.2, 0.3, 5000), "length", /from 1 to 4096/],
    ["an even high-pass", highpass(0.5, 24), "length", /24, is even.*Use 25 taps or 23 taps/],
    ["an odd Hilbert up to half the rate", hilbert(0.1, 0.5, 31), "length", /31, is odd.*Use 32 taps or 30 taps/],
    ["a Hilbert from 0", hilbert(0, 0.45, 31), "bands.0.from", /gain of 0 at frequency 0/],
    ["a hopeless transition", lowpass(0.2, 0.2001), "bands.1.from", /No filter of up to 4096 taps.*Widen it/],
    ["a limit below the noise", lowpass(0.2, 0.3, undefined, 0.01, 1e-20), "bands.1.deviation", /double precision/],
    ["a hopeless corner", withBand(0, { gainTo: 0.5, deviation: 1e-6 }), "bands.0.deviation", /slopes right up to/],
  ])("%s", (_, spec, path, message) => {
    const finding = refusal(() => designFilter(spec));
    expect(finding.path.join(".")).toBe(path);
    expect(finding.message).toMatch(message);
    expect(finding.mends?.length).toBeGreaterThan(0);
    for (const mend of finding.mends ?? []) checkMask(mended(spec, mend));
    expect(designFilter(mended(spec, finding.mends[0])).verdict.meetsSpec).toBe(true);
  });
});

describe("refusals that need the designer's own answer", () => {
  const { bands } = lowpass(0.2, 0.3);
  test.each([
    ["no bands", specOf([]), "bands", /no bands/],
    ["no sample rate", specOf([...bands], 9, "multiband", 0), "sampleRate", /above 0/],
    ["bands out of order", specOf(bands.toReversed()), "bands.1.from", /out of order/],
    ["an edge that is no number", withBand(0, { to: Number.NaN }), "bands.0.to", /finite number/],
    ["a limit of 0", withBand(0, { deviation: 0 }), "bands.0.deviation", /no filter is exact/],
    ["nothing passed", withBand(0, { gain: 0 }), "bands.0.gain", /pass nothing/],
    ["no limit and no length", withBand(1, { deviation: undefined }), "bands.1.deviation", /set the length/],
    ["single frequencies only", specOf([{ from: 0.1, to: 0.1, gain: 1 }], 9), "bands.0.to", /single frequency/],
  ])("%s", (_, spec, path, message) => {
    const finding = refusal(() => designFilter(spec));
    expect(finding.path.join(".")).toBe(path);
    expect(finding.message).toMatch(message);
  });
});

describe("warnings, each cleared by its first mend", () => {
  const { bands } = lowpass(0.2, 0.3);
  const unequalGaps = specOf(
    [
      { from: 0, to: 0.1, gain: 0 },
      { from: 0.13, to: 0.25, gain: 1 },
      { from: 0.35, to: 0.5, gain: 0 },
    ],
    61,
  );
  test.each([
    ["too few taps", lowpass(0.2, 0.3, 15), /With 15 taps the filter misses the limit of band \d by/],
    [
      "too few taps for the weights",
      specOf(
        bands.map((band) => ({ ...band, weight: 1 })),
        25,
      ),
      /limit of band 2/,
    ],
    ["far too few taps", lowpass(0.2, 0.204, 15), /No length up to 512/],
    ["far more taps than the limits need", lowpass(0.2, 0.3, 90), /fewer would do: the limits are met with/],
    ["more taps than double precision can use", highpass(0.5, 401), /fewer would do: double precision/],
    ["a forced zero beside a pass band", highpass(0.49, 24), /24, is even.*right beside band 2/],
    ["a peak in a transition", unequalGaps, /gain peaks at .* between bands 2 and 3/],
    ["a peak above the last band", { ...withBand(1, { to: 0.35 }), length: 21 }, /gain peaks at .* above band 2/],
  ])("%s", (_, spec, message) => {
    const [warning] = designFilter(spec).warnings;
    expect(warning.message).toMatch(message);
    const better = mended(spec, warning.mends[0]);
    const { taps, warnings } = designFilter(better);
    expect(warnings.filter((left) => message.test(left.message))).toEqual([]);
    if (warning.path[0] === "length") expect(meets(better, taps)).toBe(true);
    else expect(peakGain(taps)).toBeLessThan(1.15);
  });
});
