// A simulation in which every sum and carry takes one step, so that signals that arrive apart make glitches.
// Each bit of a 32-bit word runs its own stretch of the input.
import type { Circuit, Pin } from "./circuit.ts";

const LANES = 32;

export type Stream = ArrayLike<number | bigint>;

/** By wire, as means over the input words. */
export interface Switching {
  /** Changes of the settled value. */
  readonly toggles: Float64Array;
  /** All changes: the toggles, and those of glitches. */
  readonly transitions: Float64Array;
}

function ones(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function bitOf(word: number | bigint, bit: number): number {
  if (typeof word === "bigint" || (bit > 31 && word !== (word | 0))) return Number((BigInt(word) >> BigInt(bit)) & 1n);
  return (word >> Math.min(bit, 31)) & 1;
}

export class UnitDelay implements Switching {
  readonly toggles: Float64Array;
  readonly transitions: Float64Array;
  /** Each wire's values from before the clock's edge until it settles, from its start to its end. */
  private waves = new Int32Array(1024);
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;

  constructor(private readonly circuit: Circuit) {
    [this.toggles, this.transitions] = [0, 0].map(() => new Float64Array(circuit.wires));
    [this.starts, this.ends] = [0, 0].map(() => new Int32Array(circuit.wires));
  }

  settled(pin: Pin): number {
    return this.waves[this.ends[pin >> 1]] ^ -(pin & 1);
  }

  /**
   * @param loaded what each of the circuit's sources changes to
   * @param counted the lanes whose changes count
   */
  clock(loaded: readonly number[], counted: number): void {
    const { circuit, starts, ends } = this;
    const before = circuit.sources.map(({ wire }) => this.settled(2 * wire));
    let free = 1;
    this.reserve(free + 2 * before.length);
    for (const [index, { wire }] of circuit.sources.entries()) {
      this.waves[free] = before[index];
      this.waves[free + 1] = loaded[index];
      free = this.close(wire, free, 1, counted);
    }
    for (const { x, y, carryIn, sum } of circuit.cells) {
      const [a, b, c] = [x >> 1, y >> 1, carryIn >> 1];
      const last = 1 + Math.max(ends[a] - starts[a], ends[b] - starts[b], ends[c] - starts[c]);
      const carryAt = free + last + 1;
      const waves = this.reserve(carryAt + last + 1);
      for (let step = 0; step < last; step++) {
        const p = waves[Math.min(starts[a] + step, ends[a])] ^ -(x & 1);
        const q = waves[Math.min(starts[b] + step, ends[b])] ^ -(y & 1);
        const r = waves[Math.min(starts[c] + step, ends[c])] ^ -(carryIn & 1);
        waves[free + step + 1] = p ^ q ^ r;
        waves[carryAt + step + 1] = (p & q) | (r & (p ^ q));
      }
      waves[free] = waves[free + 1];
      waves[carryAt] = waves[carryAt + 1];
      this.close(sum, free, last, counted);
      free = this.close(sum + 1, carryAt, last, counted);
    }
  }

  /** Counts a wave's changes and cuts it after the last. Gives the place after it. */
  private close(wire: number, start: number, steps: number, counted: number): number {
    const { waves } = this;
    let end = start + steps;
    while (end > start && waves[end] === waves[end - 1]) end--;
    let changes = 0;
    for (let at = start; at < end; at++) changes += ones((waves[at] ^ waves[at + 1]) & counted);
    this.transitions[wire] += changes;
    this.toggles[wire] += ones((waves[start] ^ waves[end]) & counted);
    this.starts[wire] = start;
    this.ends[wire] = end;
    return end + 1;
  }

  private reserve(length: number): Int32Array {
    if (length > this.waves.length) {
      const longer = new Int32Array(2 * length);
      longer.set(this.waves);
      this.waves = longer;
    }
    return this.waves;
  }
}

/**
 * Runs a circuit on a stream of words for each input, after a history of zeros.
 * @param mostWords past this many, only stretches spread evenly over the streams are run
 */
export function simulateSwitching(circuit: Circuit, streams: readonly Stream[], mostWords = Infinity): Switching {
  const { sources, clocksPerWord, memory, words } = circuit;
  const bounds = Array.from({ length: LANES + 1 }, (_, lane) => Math.floor((lane * streams[0].length) / LANES));
  const stretch = Math.ceil(Math.min(streams[0].length, mostWords) / LANES);
  const machine = new UnitDelay(circuit);
  let wordsRun = 0;
  for (let offset = -memory; offset < stretch; offset++) {
    let counted = 0;
    for (let lane = 0; lane < LANES; lane++)
      if (offset >= 0 && bounds[lane] + offset < bounds[lane + 1]) counted |= 1 << lane;
    wordsRun += ones(counted);
    for (let digit = 0; digit < clocksPerWord; digit++) {
      const loaded = sources.map(({ node, bit, next, cleared }) => {
        if (next !== undefined) return machine.settled(digit === 0 ? (cleared ?? next) : next);
        const place = digit * words[node].length + bit;
        let lanes = 0;
        for (let lane = 0; lane < LANES; lane++)
          lanes |= bitOf(streams[node][bounds[lane] + offset] ?? 0, place) << lane;
        return lanes;
      });
      machine.clock(loaded, counted);
    }
  }
  const mean = (counts: Float64Array) => counts.map((count) => count / Math.max(1, wordsRun));
  return { toggles: mean(machine.toggles), transitions: mean(machine.transitions) };
}
