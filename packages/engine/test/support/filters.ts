const lowpass = (pass, stop) => [
  { from: 0, to: pass, rippleDb: 0.3 },
  { from: stop, to: 1, attenuationDb: 40 },
];

/** A small filter section for every method, type and conversion. */
export const FILTERS = {
  "a Hilbert transformer": { method: "equiripple", type: "hilbert", bands: [{ from: 0.1, to: 1, rippleDb: 0.3 }] },
  "a minimum-phase low-pass": { method: "equiripple", minimumPhase: true, bands: lowpass(0.3, 0.55) },
  "a least-squares differentiator": {
    method: "least-squares",
    type: "differentiator",
    bands: [{ from: 0, to: 0.7, rippleDb: 0.1 }],
  },
  "a Kaiser window": { method: "window", bands: lowpass(0.3, 0.55) },
  "a Hann window with bands that touch": {
    method: "window",
    window: "hann",
    length: 15,
    bands: [
      { from: 0, to: 0.4, gain: 1 },
      { from: 0.4, to: 1, gain: 0, weight: 10 },
    ],
  },
  "a half-band filter": { method: "half-band", bands: lowpass(0.38, 0.62) },
  "a third-band filter": { method: "nyquist", bands: lowpass(0.22, 0.45) },
  "a raised cosine": { method: "raised-cosine", length: 17 },
  "a root raised cosine with a stop band": {
    method: "root-raised-cosine",
    rollOff: 0.5,
    bands: [{ from: 0.45, to: 1, attenuationDb: 30 }],
  },
  "a Gaussian": { method: "gaussian" },
  "a CIC compensator": { method: "cic-compensation", cic: { stages: 4, rateChange: 16 }, bands: lowpass(0.35, 0.65) },
  "given taps in minimum phase": { method: "given", taps: [1, 3, 5, 2], minimumPhase: true },
};
