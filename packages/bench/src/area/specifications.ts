import { type FirFile, type SolvedFir, solve } from "@tapsmith/engine";
import { timed } from "../benchmark.ts";

export interface Specification {
  readonly name: string;
  readonly sampleRate: number;
  readonly type?: "hilbert";
  readonly bands: { from: number; to: number; gain: number; deviation: number }[];
}

const POINTS_PER_TAP = 200;

/** Straight from the definition, on a dense grid, with none of the product's code. */
function meetsBands({ sampleRate, bands }: Specification, taps: readonly number[], gain: number): boolean {
  const magnitude = (frequency: number) => {
    const part = (wave: (angle: number) => number) =>
      taps.reduce((sum, tap, n) => sum + tap * wave((2 * Math.PI * frequency * n) / sampleRate), 0);
    return Math.hypot(part(Math.cos), part(Math.sin)) / gain;
  };
  return bands.every(({ from, to, gain: wanted, deviation }) => {
    const steps = Math.ceil((POINTS_PER_TAP * taps.length * (to - from)) / sampleRate) + 100;
    const frequencies = Array.from({ length: steps + 1 }, (_, step) => from + ((to - from) * step) / steps);
    return frequencies.every((frequency) => Math.abs(magnitude(frequency) - wanted) <= deviation);
  });
}

/** The whole solve is timed: real taps, integer taps and adder graph. */
export async function solveChecked(
  specification: Specification,
  settings: Pick<FirFile, "coefficients" | "input">,
): Promise<{ solved: SolvedFir; cpuSeconds: number }> {
  const { name, sampleRate, type, bands } = specification;
  const { result, cpuSeconds } = await timed(() => solve({ filter: { sampleRate, type, bands }, ...settings }));
  if (result.kind !== "fir" || !meetsBands(specification, result.coefficients.taps, result.coefficients.gain)) {
    throw new Error(`${name} misses its bands.`);
  }
  return { solved: result, cpuSeconds };
}
