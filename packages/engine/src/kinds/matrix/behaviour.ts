import type { Matrix } from "@tapsmith/adder-graph";
import { inputRange } from "@tapsmith/cores";
import { contains, spanning } from "@tapsmith/rtl";
import type { Behaviour, Ideal } from "../../simulation/behaviour.ts";
import { fittingRange } from "../../simulation/requantise.ts";
import { changesOf } from "./approximate.ts";
import { isWhole } from "./entries.ts";
import { exactProduct, exactRange, worstVectors } from "./model.ts";
import type { SolvedMatrix } from "./solve.ts";

/** An impulse or a step is shown for this many vectors at least. */
const SETTLING_VECTORS = 8;

function products(rows: Matrix, scale: number, samples: Float64Array): Float64Array {
  const lanes = rows[0].length;
  const values = new Float64Array(Math.ceil(samples.length / lanes) * rows.length);
  let index = 0;
  for (let start = 0; start < samples.length; start += lanes) {
    const count = Math.min(lanes, samples.length - start);
    for (const row of rows) {
      let sum = 0;
      for (let n = 0; n < count; n++) sum += row[n] * samples[start + n];
      values[index++] = sum * scale;
    }
  }
  return values;
}

function idealsOf({ quantised, multiplier }: SolvedMatrix, unit: number): Ideal[] {
  const ideal = (label: string, summary: string, rows: Matrix, scale = unit): Ideal => ({
    ...{ label, summary },
    start: () => (samples) => products(rows, scale, samples),
  });
  const built = ideal(
    "Built matrix",
    "The whole entries, with nothing dropped: the error is the output's rounding and overflow.",
    multiplier.rows,
  );
  if (isWhole(quantised.real) && changesOf(quantised.rows, multiplier.rows).count === 0) return [built];
  const summary = "The matrix as it was given: the error comes from the entries too.";
  return [ideal("Given matrix", summary, quantised.real, unit * quantised.gain), built];
}

function overflowFinder({ design, multiplier: { rows }, output }: SolvedMatrix): Behaviour["overflows"] {
  const [reach, fitting] = [exactRange(rows, inputRange(design.input)), fittingRange(output)];
  if (contains(fitting, reach)) return undefined;
  const [least, most, lanes] = [Number(fitting.min), Number(fitting.max), rows[0].length];
  // Past 53 bits doubles round, so a sum this close to a limit is done again in integers.
  const doubt = (Number(reach.max - reach.min) * lanes) / 2 ** 52;
  return () => {
    let first = 0;
    return (piece) => {
      const sums = products(rows, 1, piece);
      const exactly = (n: number) => exactProduct(rows[n % rows.length], piece, lanes * Math.floor(n / rows.length));
      const found: number[] = [];
      for (let n = 0; n < sums.length; n++) {
        const excess = Math.max(least - sums[n], sums[n] - most);
        if (excess > doubt || (excess >= -doubt && !contains(fitting, spanning(exactly(n))))) found.push(first + n);
      }
      first += sums.length;
      return found;
    };
  };
}

/** A stimulus is cut into vectors, as a block transform cuts a signal. */
export function matrixBehaviour(solved: SolvedMatrix): Behaviour {
  const { rows } = solved.multiplier;
  const lanes = rows[0].length;
  const unit = 1 / Number(1n << BigInt(solved.output.droppedBits));
  const peakGain = (row: readonly number[]) => unit * row.reduce((sum, entry) => sum + Math.abs(entry), 0);
  return {
    signals: rows.map((row, lane) => ({ name: `y${lane}`, gain: peakGain(row) })),
    vectorLength: lanes,
    sampleRate: 1,
    tones: [0.031],
    settling: SETTLING_VECTORS * lanes,
    ideals: () => idealsOf(solved, unit),
    outputCount: (inputs) => Math.ceil(inputs / lanes) * rows.length,
    worstCase: () => worstVectors(rows, solved.design.input),
    overflows: overflowFinder(solved),
  };
}
