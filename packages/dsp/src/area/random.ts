import { log } from "../plain-math.ts";

const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48_271;

/** Park and Miller's generator, which is exact in doubles and so the same on every machine. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = 1 + (seed % (MODULUS - 1));
    // Small seeds start with small numbers.
    for (let skipped = 0; skipped < 4; skipped++) this.fraction();
  }

  /** Between 0 and 1, and never either. */
  fraction(): number {
    this.state = (this.state * MULTIPLIER) % MODULUS;
    return this.state / MODULUS;
  }

  /** An item from near the front of a ranking: on average, the one at `meanRank`. */
  early<T>(ranking: readonly T[], meanRank: number): T {
    return ranking[Math.floor(-meanRank * log(this.fraction())) % ranking.length];
  }
}
