// Signals to decompose. Each runs from t = 0 to 1 and stays between -1 and 1.

const JUMPS = [
  [0.12, 0.9],
  [0.27, -1.2],
  [0.31, 0.7],
  [0.58, 0.8],
  [0.83, -0.5],
];

export const SIGNALS = {
  pieces: {
    label: "Curve with a jump",
    at: (t: number) => (t < 0.4 ? -0.9 + 9 * t * t : 0.5 * Math.sin(15 * (t - 0.4)) + 1.1 * (t - 0.7)),
  },
  steps: { label: "Steps", at: (t: number) => JUMPS.reduce((sum, [at, by]) => sum + (t >= at ? by : 0), -0.4) },
  ramp: { label: "Ramp", at: (t: number) => 2 * t - 1 },
  chirp: { label: "Chirp", at: (t: number, length: number) => Math.sin((Math.PI / 2) * length * t * t) },
  doppler: {
    label: "Doppler",
    at: (t: number) => 2 * Math.sqrt(t * (1 - t)) * Math.sin((2.1 * Math.PI) / (t + 0.05)),
  },
  impulse: { label: "Impulse", at: (t: number, length: number) => Number(Math.round(t * length) === length >> 1) },
};

export type SignalId = keyof typeof SIGNALS;

export interface BuiltIn {
  readonly id: SignalId;
  readonly length: number;
  readonly bits: number;
  readonly signed: boolean;
}

/** Whole numbers that fill the input's range. */
export function builtInSignal({ id, length, bits, signed }: BuiltIn): Float64Array {
  const half = 2 ** (bits - 1);
  const sample = (n: number) => Math.round(Math.max(1, half - 1) * SIGNALS[id].at(n / length, length));
  return Float64Array.from({ length }, (_, n) => sample(n) + (signed ? 0 : half));
}
