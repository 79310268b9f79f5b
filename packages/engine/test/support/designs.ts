export const lowpass = {
  name: "audio_lowpass",
  filter: {
    sampleRate: 48000,
    bands: [
      { from: 0, to: 8000, gain: 1, rippleDb: 0.1 },
      { from: 12000, to: 24000, gain: 0, attenuationDb: 60 },
    ],
  },
  coefficients: { search: "round" },
  input: { bits: 12 },
  optimiser: { effort: 0 },
};

export function given(taps, more = {}) {
  return { filter: { method: "given", taps }, input: { bits: 8 }, optimiser: { effort: 0 }, ...more };
}

/** A copy of a design with one field changed. */
export function changed(design, path, value) {
  const copy = structuredClone(design);
  const parent = path.slice(0, -1).reduce((section, key) => {
    section[key] ??= {};
    return section[key];
  }, copy);
  parent[path.at(-1)] = value;
  return copy;
}

/** The magnitude of the response at a frequency in cycles per sample, straight from its definition. */
export function magnitude(taps, frequency) {
  const part = (wave) => taps.reduce((sum, tap, n) => sum + tap * wave(2 * Math.PI * frequency * n), 0);
  return Math.hypot(part(Math.cos), part(Math.sin));
}
