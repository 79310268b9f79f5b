import type { InputFormat, OutputFormat } from "@tapsmith/cores";
import { type Mask, spectrum } from "@tapsmith/dsp";
import { contains } from "@tapsmith/rtl";
import { DesignError } from "../design/problems.ts";
import type { Behaviour, Follower, Ideal } from "../simulation/behaviour.ts";
import { fittingRange } from "../simulation/requantise.ts";
import { givenGain, isDesigned, realFilter } from "./filter/real-filter.ts";
import { worstSigns } from "./model.ts";
import { exactRange } from "./output-format.ts";
import type { SolvedFir } from "./solve.ts";

/** Puts before each piece the samples that came just before it, which are zeros after reset. */
function remembering(count: number): Follower<Float64Array> {
  let history = new Float64Array(count);
  return (input) => {
    const extended = new Float64Array(count + input.length);
    extended.set(history);
    extended.set(input, count);
    history = extended.slice(input.length);
    return extended;
  };
}

/** The sums for which every tap has a sample. Four at a time, so that no addition waits for the one before. */
function convolve(taps: Float64Array, x: Float64Array): Float64Array {
  const last = taps.length - 1;
  const y = new Float64Array(x.length - last);
  let n = 0;
  for (; n + 4 <= y.length; n += 4) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let k = 0, at = n + last; k <= last; k++, at--) {
      const tap = taps[k];
      a += tap * x[at];
      b += tap * x[at + 1];
      c += tap * x[at + 2];
      d += tap * x[at + 3];
    }
    y[n] = a;
    y[n + 1] = b;
    y[n + 2] = c;
    y[n + 3] = d;
  }
  for (; n < y.length; n++) for (let k = 0; k <= last; k++) y[n] += taps[k] * x[n + last - k];
  return y;
}

function filtering(taps: readonly number[], scale: number): Ideal["start"] {
  const scaled = Float64Array.from(taps, (tap) => tap * scale);
  return () => {
    const extend = remembering(taps.length - 1);
    return (input) => convolve(scaled, extend(input));
  };
}

/** The real taps at a gain of 1. Rounding may have gone to another length, and then so does the design. */
function unroundedTaps({ design: { filter }, mask, real, coefficients }: SolvedFir): number[] | undefined {
  const { length } = coefficients.taps;
  if (!isDesigned(filter)) {
    if (real.taps.length !== length || real.taps.every(Number.isInteger)) return undefined;
    const gain = givenGain(mask, real.taps);
    return real.taps.map((tap) => tap / gain);
  }
  try {
    return real.taps.length === length ? real.taps : realFilter({ ...filter, length }).taps;
  } catch (error) {
    if (error instanceof DesignError) return undefined;
    throw error;
  }
}

function idealsOf(solved: SolvedFir): Ideal[] {
  const { taps, gain } = solved.coefficients;
  const unit = 1 / Number(1n << BigInt(solved.output.droppedBits));
  const built: Ideal = {
    label: "Built taps",
    summary: "The integer taps, with nothing dropped: the error is the output's rounding and overflow.",
    start: filtering(taps, unit),
  };
  const unrounded = unroundedTaps(solved);
  if (!unrounded) return [built];
  const summary = "The filter before any rounding: the error comes from the integer taps too.";
  return [{ label: "Real taps", summary, start: filtering(unrounded, unit * gain) }, built];
}

function overflowFinder(taps: readonly number[], input: InputFormat, output: OutputFormat): Behaviour["overflows"] {
  const [reach, fitting] = [exactRange(taps, input), fittingRange(output)];
  if (contains(fitting, reach)) return undefined;
  const [least, most] = [Number(fitting.min), Number(fitting.max)];
  // Past 53 bits doubles round, so a sum this close to a limit is done again in integers.
  const doubt = (Number(reach.max - reach.min) * taps.length) / 2 ** 52;
  const doubles = Float64Array.from(taps);
  return () => {
    const extend = remembering(taps.length - 1);
    let first = 0;
    return (piece) => {
      const x = extend(piece);
      const fitsExactly = (n: number) => {
        const sum = taps.reduce((total, tap, k) => total + BigInt(tap) * BigInt(x[n + taps.length - 1 - k]), 0n);
        return contains(fitting, { min: sum, max: sum });
      };
      const sums = convolve(doubles, x);
      const found: number[] = [];
      for (let n = 0; n < sums.length; n++) {
        const excess = Math.max(least - sums[n], sums[n] - most);
        if (excess > doubt || (excess >= -doubt && !fitsExactly(n))) found.push(first + n);
      }
      first += sums.length;
      return found;
    };
  };
}

/** A round frequency inside each band, off its centre, where a simple ratio to the sample rate would hide rounding. */
function tonesOf({ bands, sampleRate }: Mask): number[] {
  if (bands.length === 0) return [0.031, 0.37];
  return bands.slice(0, 4).map(({ from, to }) => {
    const inside = from + 0.39 * (to - from);
    const round = [2, 3, 4, 6].map((digits) => Number(inside.toPrecision(digits)));
    return (round.find((frequency) => Math.abs(frequency - inside) <= (to - from) / 10) ?? inside) / sampleRate;
  });
}

export function firBehaviour(solved: SolvedFir): Behaviour {
  const { design, mask, coefficients, output } = solved;
  const { taps } = coefficients;
  const passGain = mask.bands.length > 0 ? coefficients.gain : Math.max(...spectrum(taps, 512));
  let ideals: Ideal[] | undefined;
  return {
    signals: [{ name: "y", gain: passGain / Number(1n << BigInt(output.droppedBits)) }],
    sampleRate: mask.sampleRate,
    tones: tonesOf(mask),
    settling: taps.length,
    ideals() {
      ideals ??= idealsOf(solved);
      return ideals;
    },
    outputCount: (inputs) => inputs,
    worstCase: () => [...worstSigns(taps, design.input), ...taps.map(() => 0n)],
    overflows: overflowFinder(taps, design.input, output),
  };
}
