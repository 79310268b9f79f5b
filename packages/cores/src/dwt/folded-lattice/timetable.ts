// When each level has the lattice, when words come and go, and where values wait in between. A step is a clock that is
// not stalled, and step 0 takes a frame's first word. The schedule is that of Kim, Lee, Isshiki and Kunieda (1998).
import { type Lattice, levelLengths } from "@tapsmith/dsp";
import type { DwtTask } from "../architecture.ts";

export interface Folding {
  readonly sectionStages: number;
  readonly continuous: boolean;
}

/** The steps `first + n * period`. The period is a power of two. */
export interface Slot {
  readonly first: number;
  readonly period: number;
}

export interface Run extends Slot {
  readonly count: number;
}

/** Every second word of an approximation, on its way between two levels. The samples are level 0. */
export interface Value {
  readonly level: number;
  /** As the paper counts them. */
  readonly parity: "even" | "odd";
  /** Of the word that is made in `made.first`. */
  readonly index: number;
  readonly made: Slot;
  /** The steps until it is used. With none it needs no register. */
  readonly life: number;
}

export interface Timetable extends Folding {
  /** Steps from the lattice's input to its output. */
  readonly depth: number;
  /** Pair n of a level's input is its words `2n + lead` and `2n + lead - 1`. */
  readonly lead: number;
  readonly detailSign: 1 | -1;
  /** Of a frame, and then of each level's bands. */
  readonly lengths: readonly number[];
  /** When each level's pairs enter the lattice, from level 1 on. */
  readonly starts: readonly Run[];
  /** When the samples are transferred, and each band, by its `tuser`. */
  readonly samples: Run;
  readonly bands: readonly Run[];
  readonly values: readonly Value[];
}

export const later = <Given extends Slot>(slot: Given, steps: number): Given => ({
  ...slot,
  first: slot.first + steps,
});
export const lastOf = ({ first, period, count }: Run): number => first + (count - 1) * period;
export const phaseOf = ({ first, period }: Slot): number => first & (period - 1);

/** The least odd multiple of half a level's period that lets a result through the lattice. Odd ones never clash. */
function gapAfter(level: number, depth: number): number {
  const half = 1 << (level - 1);
  return half * (Math.ceil(depth / half) | 1);
}

type Shape = Pick<Timetable, "depth" | "lead" | "lengths">;
type Times = Pick<Timetable, "starts" | "samples" | "bands" | "values">;

function forwardTimes({ depth, lead, lengths }: Shape): Times {
  const levels = lengths.length - 1;
  const samples = { first: 0, period: 1, count: lengths[0] };
  const starts: Run[] = [];
  const values: Value[] = [];
  for (let level = 0, source = samples; level < levels; level++) {
    const period = 2 * source.period;
    const life = level === 0 ? 0 : gapAfter(level, depth) - depth;
    const made = { first: source.first + lead * source.period, period };
    values.push(
      { level, parity: "even", index: lead, made, life },
      { level, parity: "odd", index: lead - 1, made: later(made, -source.period), life: life + source.period },
    );
    starts.push({ ...later(made, life), count: lengths[level + 1] });
    source = later(starts[level], depth);
  }
  const details = starts.map((run) => later(run, depth));
  // The last level gives two words, and its approximation leaves in the one slot that no level has.
  return { starts, samples, values, bands: [later(details[levels - 1], 1 << (levels - 1)), ...details] };
}

/** The forward schedule in reverse, begun as soon as the forward core's order allows. */
function inverseTimes(shape: Shape, taps: number): Times {
  const { depth, lead, lengths } = shape;
  const sent = forwardTimes(shape).bands;
  const bands = sent.map((run) => later(run, -sent[1].first));
  // So many words come out of a level before word 0.
  const skipped = taps - 1 - lead;
  const starts: Run[] = [];
  const values: Value[] = [];
  let run = bands[0];
  for (let level = lengths.length - 2; level >= 0; level--) {
    const period = 1 << level;
    const life = level === 0 ? 0 : gapAfter(level, depth) - depth;
    const made = later(run, depth);
    starts.unshift(run);
    values.unshift(
      { level, parity: "even", index: -skipped, made, life },
      { level, parity: "odd", index: 1 - skipped, made, life: life + period },
    );
    run = { first: made.first + life + skipped * period, period, count: lengths[level] };
  }
  return { starts, samples: run, values, bands };
}

export function timetableOf(task: DwtTask<Lattice>, { sectionStages, continuous }: Folding): Timetable {
  const { structure, levels, size, direction } = task;
  const taps = 2 * structure.alphas.length;
  const shape = {
    depth: structure.alphas.length * sectionStages,
    lead: continuous ? 0 : 1,
    lengths: levelLengths(size[0], levels, taps, continuous ? "periodization" : "zero"),
  };
  const times = direction === "forward" ? forwardTimes(shape) : inverseTimes(shape, taps);
  return { ...shape, ...times, sectionStages, continuous, detailSign: continuous ? 1 : -1 };
}

/** The steps that a frame takes. */
export function stepsOf({ continuous, lengths, samples, bands }: Timetable): number {
  return continuous ? lengths[0] : 1 + Math.max(...[samples, ...bands].map(lastOf));
}

/** The most of these values that are waiting in any one step. */
export function mostAlive(values: readonly Value[]): number {
  const period = Math.max(...values.map(({ made }) => made.period));
  const aliveIn = (step: number) =>
    values.filter(({ made, life }) => phaseOf(later(made, -step)) >= made.period - life);
  return Math.max(...Array.from({ length: period }, (_, step) => aliveIn(step).length));
}

/** The DFC's registers, by name. Two levels share one for their even words, unless pipelining makes those overlap. */
export function converterRegisters(values: readonly Value[]): Map<string, Value[]> {
  const waiting = values.filter(({ life }) => life > 0);
  const registers = new Map<string, Value[]>();
  for (const value of waiting) {
    const { level, parity } = value;
    const pair = waiting.filter((other) => other.parity === parity && (other.level + 1) >> 1 === (level + 1) >> 1);
    const held = parity === "even" && mostAlive(pair) === 1 ? pair : [value];
    registers.set(`dfc_${parity}${held.map((each) => each.level).join("_")}`, held);
  }
  return registers;
}

/** For each level of an inverse, the words in the delay line of its details. */
export function detailDelays({ starts, bands }: Timetable): number[] {
  return starts.map(({ first, period }, index) => Math.ceil((first - bands[index + 1].first) / period));
}
