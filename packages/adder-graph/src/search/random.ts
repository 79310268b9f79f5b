/** A seeded generator in 32-bit integer arithmetic, so the same on every machine: a counter through a bit mixer. */
export class Random {
  private counter = 0;

  /** Any change to any of the seeds gives another stream. */
  constructor(...seeds: number[]) {
    for (const seed of seeds) this.counter = this.word() ^ seed;
  }

  word(): number {
    this.counter = (this.counter + 0x9e3779b9) | 0;
    const once = Math.imul(this.counter ^ (this.counter >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return twice ^ (twice >>> 16);
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    return (this.word() >>> 0) / 2 ** 32;
  }

  /** Mostly under 1 and now and then far more: how far uphill to step, much as under Metropolis's rule. */
  heavyTailed(): number {
    return 1 / Math.sqrt(1 - this.fraction()) - 1;
  }

  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** Up to `count` different items, in random order. */
  sample<T>(items: readonly T[], count = items.length): T[] {
    const rest = [...items];
    const drawn: T[] = [];
    while (drawn.length < count && rest.length > 0) {
      const index = this.below(rest.length);
      drawn.push(rest[index]);
      rest[index] = rest[rest.length - 1];
      rest.pop();
    }
    return drawn;
  }
}
