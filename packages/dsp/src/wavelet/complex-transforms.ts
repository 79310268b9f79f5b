// Olkkonen and Olkkonen's nearly shift-invariant transforms ("Discrete Wavelet Transform Structures for VLSI
// Architecture Design", 2010), on periodic blocks. Their filters have poles, so all the work is done on spectra.
import { type ComplexArray, fft, fftSize } from "../fft.ts";
import { type Bank, total } from "./bank.ts";
import { type Complex, complex, minus, phasor, plus, product, quotient } from "./complex.ts";

export const COMPLEX_METHODS = {
  plain: { label: "One tree", summary: "The ordinary transform, whose band energies change as the signal shifts." },
  "half-delay": { label: "Half-delay trees", summary: "A second tree, whose low-pass filters are half a sample late." },
  hilbert: { label: "Hilbert trees", summary: "A second tree, whose first level is turned by a quarter period." },
  analytic: {
    label: "Analytic",
    summary: "Half-band filters of its own on the one-sided spectrum, which cannot alias.",
  },
} as const;

export type ComplexMethod = keyof typeof COMPLEX_METHODS;

/** The cubic B-spline delays by exactly half a sample; Thiran's all-pass is flat in gain, stable and causal. */
const HALF_DELAYS = {
  "b-spline": { numerator: [1, 23, 23, 1], denominator: [8, 32, 8] },
  thiran: { numerator: [1, 3], denominator: [3, 1] },
};

export type HalfDelay = keyof typeof HALF_DELAYS;

/** Frequencies are in half turns a sample: 1 is Nyquist. */
type Response = (frequency: number) => Complex;
type Spectrum = readonly Complex[];
type Responses = { readonly [Name in keyof Bank]: Response };

const ONE = complex(1);

const responseOf =
  (taps: readonly number[], lead = 0): Response =>
  (frequency) =>
    taps.reduce((sum, tap, k) => plus(sum, product(complex(tap), phasor((lead - k) * frequency))), complex(0));

/** The filter Q that sets a second tree apart. At DC and Nyquist it may have a pole or a zero, and 1 stands in. */
export function treeOffset(method: "half-delay" | "hilbert", delay: HalfDelay): Response {
  const [above, below] = Object.values(HALF_DELAYS[delay]).map((taps) => responseOf(taps));
  const half: Response = (frequency) => quotient(above(frequency), below(frequency));
  return (frequency) => {
    if (Number.isInteger(frequency)) return ONE;
    return method === "hilbert" ? quotient(half(frequency), half(frequency + 1)) : half(frequency);
  };
}

/** Q H0, H1 / Q(-z), G0 / Q and G1 Q(-z), which reconstruct whatever Q is. */
function offsetBank({ decLo, decHi, recLo, recHi }: Bank, q: Response): Responses {
  const half = decLo.length / 2;
  return {
    decLo: (f) => product(responseOf(decLo, half)(f), q(f)),
    decHi: (f) => quotient(responseOf(decHi, half)(f), q(f + 1)),
    recLo: (f) => quotient(responseOf(recLo, half - 1)(f), q(f)),
    recHi: (f) => product(responseOf(recHi, half - 1)(f), q(f + 1)),
  };
}

function spectrumOf(real: ArrayLike<number>, imaginary: ArrayLike<number> = [], size = real.length): Spectrum {
  const [re, im] = [real, imaginary].map((part) => Float64Array.from({ length: size }, (_, n) => part[n] ?? 0));
  fft(re, im);
  return Array.from(re, (value, k) => complex(value, im[k]));
}

function samplesOf(spectrum: Spectrum): ComplexArray {
  const real = Float64Array.from(spectrum, ({ re }) => re / spectrum.length);
  const imaginary = Float64Array.from(spectrum, ({ im }) => im / spectrum.length);
  fft(imaginary, real);
  return { real, imaginary };
}

const through = (x: Spectrum, filter: Response) => x.map((bin, k) => product(bin, filter((2 * k) / x.length)));
const summed = (a: Spectrum, b: Spectrum) => a.map((bin, k) => plus(bin, b[k]));
const halved = (x: Spectrum) => x.map((bin) => product(bin, complex(1 / 2)));
const evenSamples = (x: Spectrum) => halved(summed(x.slice(0, x.length / 2), x.slice(x.length / 2)));

/** Bands in the order of `bandNames`. In a dual tree, the real parts are one tree's and the imaginary the other's. */
export interface ComplexTransform {
  /** The signal is filled with zeros to a power of two. */
  decompose(signal: ArrayLike<number>): ComplexArray[];
  reconstruct(bands: readonly ComplexArray[], length: number): Float64Array;
}

/** @param trees for each tree, its bank at each level */
function dualTree(trees: readonly (readonly Responses[])[], blockFor: (length: number) => number): ComplexTransform {
  const split = ([x, ...details]: Spectrum[], { decLo, decHi }: Responses) => [
    ...[decLo, decHi].map((filter) => evenSamples(through(x, filter))),
    ...details,
  ];
  const merge = ([low, high, ...details]: Spectrum[], { recLo, recHi }: Responses) => [
    summed(through([...low, ...low], recLo), through([...high, ...high], recHi)),
    ...details,
  ];
  return {
    decompose(signal) {
      const x = spectrumOf(signal, [], blockFor(signal.length));
      const [first, second] = trees.map((tree) => tree.reduce(split, [x]).map((band) => samplesOf(band).real));
      return first.map((real, band) => ({ real, imaginary: second?.[band] ?? new Float64Array(real.length) }));
    },
    reconstruct(bands, length) {
      const parts = [bands.map(({ real }) => real), bands.map(({ imaginary }) => imaginary)];
      const signals = trees.map(
        (tree, k) =>
          samplesOf(
            tree.reduceRight(
              merge,
              parts[k].map((band) => spectrumOf(band)),
            )[0],
          ).real,
      );
      return new Float64Array(length).map((_, n) => total(signals.map((signal) => signal[n])) / trees.length);
    },
  };
}

const HALF_BAND = responseOf(
  [-1, 0, 9, 16, 9, 0, -1].map((tap) => tap / 32),
  3,
);

/** A further halving would alias, so every level keeps the even samples of the input's rate. */
function analytic(levels: number, blockFor: (length: number) => number): ComplexTransform {
  return {
    decompose(signal) {
      const oneSided: Response = (frequency) => complex(Number.isInteger(frequency) ? 1 : frequency < 1 ? 2 : 0);
      const bands = [through(spectrumOf(signal, [], blockFor(signal.length)), oneSided)];
      for (let level = 0; level < levels; level++) {
        const low: Response = (frequency) => HALF_BAND(frequency * (1 << level));
        bands.splice(
          0,
          1,
          through(bands[0], low),
          through(bands[0], (frequency) => minus(ONE, low(frequency))),
        );
      }
      return bands.map((band) => samplesOf(evenSamples(band)));
    },
    reconstruct(bands, length) {
      const spectra = bands.map(({ real, imaginary }, band) => {
        const kept = through(spectrumOf(real, imaginary), () => complex(2));
        const whole = [...kept, ...kept.map(() => complex(0))];
        // The finest details have nothing at DC, so what landed there came from Nyquist.
        return band === levels ? whole.with(0, complex(0)).with(kept.length, kept[0]) : whole;
      });
      return samplesOf(spectra.reduce(summed)).real.slice(0, length);
    },
  };
}

export function complexTransform(
  method: ComplexMethod,
  bank: Bank,
  levels: number,
  delay: HalfDelay = "b-spline",
): ComplexTransform {
  const blockFor = (length: number) => fftSize(Math.max(length, 1 << levels));
  if (method === "analytic") return analytic(levels, blockFor);
  const first = Array<Responses>(levels).fill(offsetBank(bank, () => ONE));
  if (method === "plain") return dualTree([first], blockFor);
  const offset = offsetBank(bank, treeOffset(method, delay));
  // Delays add up from level to level as they should; a second quarter turn would only change a sign.
  return dualTree([first, method === "hilbert" ? first.with(0, offset) : first.map(() => offset)], blockFor);
}

export interface ShiftVariance {
  /** For each band, its energy at each circular shift of the signal, as a multiple of its mean. */
  readonly energies: number[][];
  /** For each band, its largest energy over its smallest: 1 is shift-invariant. */
  readonly ratios: number[];
}

/** Over the 2^levels shifts after which any transform repeats. Left out, the signal is an impulse. */
export function shiftVariance(
  { decompose }: ComplexTransform,
  levels: number,
  signal: ArrayLike<number> = [1],
): ShiftVariance {
  const size = fftSize(Math.max(signal.length, signal.length > 1 ? 1 << levels : 8 << levels));
  const energyOf = ({ real, imaginary }: ComplexArray) =>
    real.reduce((sum, re, k) => sum + re * re + imaginary[k] * imaginary[k], 0);
  const byShift = Array.from({ length: 1 << levels }, (_, shift) =>
    decompose(Array.from({ length: size }, (_, n) => signal[(n + size - shift) % size] ?? 0)).map(energyOf),
  );
  const energies = byShift[0].map((_, band) => {
    const own = byShift.map((bands) => bands[band]);
    return own.map((energy) => (total(own) > 0 ? (energy * own.length) / total(own) : 1));
  });
  return { energies, ratios: energies.map((own) => Math.max(...own) / Math.min(...own)) };
}
