import type { Rate } from "@tapsmith/cores";
import { originOf, outputCount } from "./rate.ts";

/** A filter in doubles, fast enough for millions of samples, that takes its input piece by piece. */
export class RunningFilter {
  private readonly taps: Float64Array;
  private readonly history: number;
  /** The latest piece, after the samples that came just before it, which are zeros after reset. */
  private window: Float64Array;
  private taken = 0;

  constructor(
    taps: readonly number[],
    private readonly rate: Rate,
  ) {
    this.taps = Float64Array.from(taps);
    this.history = Math.ceil(taps.length / rate.interpolate) * rate.channels;
    this.window = new Float64Array(this.history);
  }

  /** Gives the outputs that a piece determines. */
  take(piece: Float64Array): Float64Array {
    const { taps, rate, history } = this;
    const x = new Float64Array(history + piece.length);
    x.set(this.window.subarray(-history));
    x.set(piece, history);
    this.window = x;
    const first = outputCount(rate, this.taken);
    this.taken += piece.length;
    const y = new Float64Array(outputCount(rate, this.taken) - first);

    let n = rate.interpolate === 1 && rate.decimate === 1 ? this.inFours(y) : 0;
    for (; n < y.length; n++) {
      const { newest, firstTap } = originOf(rate, first + n);
      let sum = 0;
      for (let k = firstTap, at = this.placeOf(newest); k < taps.length; k += rate.interpolate, at -= rate.channels) {
        sum += taps[k] * x[at];
      }
      y[n] = sum;
    }
    return y;
  }

  /** One of the latest piece's outputs, counted from reset, in integers. */
  exactly(output: number): bigint {
    const { taps, rate } = this;
    const { newest, firstTap } = originOf(rate, output);
    let sum = 0n;
    for (let k = firstTap, at = this.placeOf(newest); k < taps.length; k += rate.interpolate, at -= rate.channels) {
      sum += BigInt(taps[k]) * BigInt(this.window[at]);
    }
    return sum;
  }

  private placeOf(sample: number): number {
    return this.window.length - (this.taken - sample);
  }

  /** At one rate, four sums at a time, so that no addition waits for the one before. Gives how many it did. */
  private inFours(y: Float64Array): number {
    const { taps, window: x, history } = this;
    const { channels } = this.rate;
    let n = 0;
    for (; n + 4 <= y.length; n += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let k = 0, at = history + n; k < taps.length; k++, at -= channels) {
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
    return n;
  }
}
