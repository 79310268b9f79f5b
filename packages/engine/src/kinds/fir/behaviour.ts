import { exactRange, type FirTask, type Rate } from "@tapsmith/cores";
import { type Mask, spectrum } from "@tapsmith/dsp";
import { contains, spanning } from "@tapsmith/rtl";
import { DesignError } from "../../design/problems.ts";
import type { Behaviour, Ideal } from "../../simulation/behaviour.ts";
import { fittingRange } from "../../simulation/requantise.ts";
import { givenGain, isDesigned, realFilter } from "./filter/real-filter.ts";
import { worstSigns } from "./model.ts";
import { outputCount } from "./rate.ts";
import { RunningFilter } from "./running-filter.ts";
import type { SolvedFir } from "./solve.ts";

function filtering(taps: readonly number[], scale: number, rate: Rate): Ideal["start"] {
  const scaled = taps.map((tap) => tap * scale);
  return () => {
    const filter = new RunningFilter(scaled, rate);
    return (input) => filter.take(input);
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
    start: filtering(taps, unit, solved.task.rate),
  };
  const unrounded = unroundedTaps(solved);
  if (!unrounded) return [built];
  const summary = "The filter before any rounding: the error comes from the integer taps too.";
  return [{ label: "Real taps", summary, start: filtering(unrounded, unit * gain, solved.task.rate) }, built];
}

function overflowFinder(task: FirTask): Behaviour["overflows"] {
  const { taps, rate, output } = task;
  const [reach, fitting] = [exactRange(task), fittingRange(output)];
  if (contains(fitting, reach)) return undefined;
  const [least, most] = [Number(fitting.min), Number(fitting.max)];
  // Past 53 bits doubles round, so a sum this close to a limit is done again in integers.
  const doubt = (Number(reach.max - reach.min) * taps.length) / 2 ** 52;
  return () => {
    const filter = new RunningFilter(taps, rate);
    let first = 0;
    return (piece) => {
      const sums = filter.take(piece);
      const found: number[] = [];
      for (let n = 0; n < sums.length; n++) {
        const excess = Math.max(least - sums[n], sums[n] - most);
        if (excess > doubt || (excess >= -doubt && !contains(fitting, spanning(filter.exactly(first + n)))))
          found.push(first + n);
      }
      first += sums.length;
      return found;
    };
  };
}

const USUAL_TONES = [0.031, 0.37];

/** A round frequency inside each band, off its centre, where a simple ratio to the sample rate would hide rounding. */
function tonesOf({ bands, sampleRate }: Mask): number[] {
  if (bands.length === 0) return [];
  return bands.slice(0, 4).map(({ from, to }) => {
    const inside = from + 0.39 * (to - from);
    const round = [2, 3, 4, 6].map((digits) => Number(inside.toPrecision(digits)));
    return (round.find((frequency) => Math.abs(frequency - inside) <= (to - from) / 10) ?? inside) / sampleRate;
  });
}

export function firBehaviour(solved: SolvedFir): Behaviour {
  const { task, mask, coefficients, output } = solved;
  const { rate } = task;
  const { taps } = coefficients;
  const passGain = mask.bands.length > 0 ? coefficients.gain : Math.max(...spectrum(taps, 512));
  const gain = passGain / rate.interpolate / Number(1n << BigInt(output.droppedBits));
  const memory = Math.ceil(taps.length / rate.interpolate);
  const tones = tonesOf(mask)
    .map((tone) => tone * rate.interpolate)
    .filter((tone) => tone < 0.5);
  let ideals: Ideal[] | undefined;
  return {
    signals: Array.from({ length: rate.channels }, (_, channel) => ({
      name: rate.channels > 1 ? `y${channel}` : "y",
      gain,
    })),
    channels: rate.channels,
    sampleRate: mask.sampleRate / rate.interpolate,
    tones: tones.length > 0 ? tones : USUAL_TONES,
    settling: memory,
    ideals() {
      ideals ??= idealsOf(solved);
      return ideals;
    },
    outputCount: (inputs) => outputCount(rate, inputs),
    worstCase: () => [...worstSigns(task), ...Array<bigint>(memory).fill(0n)],
    overflows: overflowFinder(task),
  };
}
