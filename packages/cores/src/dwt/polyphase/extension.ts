import { type Boundary, extendedIndex } from "@tapsmith/dsp";
import type { Signal } from "@tapsmith/rtl";
import { counter, onlyWhen } from "../../parts/counter.ts";
import { lookUp, select } from "../../parts/select.ts";
import type { Circuit, Flow } from "../parts/flow.ts";

/** What happens on one step: whether a sample is taken, and what is given, if anything. */
interface Step {
  readonly takes: boolean;
  /** How many samples back: 0 is the one being taken. */
  readonly gives?: number | "zero";
}

export interface Extension {
  readonly length: number;
  readonly boundary: Boundary;
  /** The positions to give, from `first`, which is not above 0, up to but not including `end`. */
  readonly first: number;
  readonly end: number;
}

function stepsOf({ length, boundary, first, end }: Extension): Step[] {
  const steps: Step[] = [];
  for (let position = first, taken = 0; position < end; position++) {
    const index = extendedIndex(position, length, boundary);
    for (; index !== undefined && taken < index; taken++) steps.push({ takes: true });
    steps.push({ takes: index === taken, gives: index === undefined ? "zero" : taken - index });
    if (index === taken) taken++;
  }
  return steps;
}

/** Each frame with its ends extended. A short table steps through the ends, and rests on one row between them. */
export function extended({ m, reset }: Circuit, name: string, input: Flow, extension: Extension): Flow {
  const steps = stepsOf(extension);
  const passes = ({ takes, gives }: Step) => takes && gives === 0;
  const restsAt = steps.findLastIndex(passes);
  const restsFrom = steps.slice(0, restsAt).findLastIndex((step) => !passes(step)) + 1;
  const rows = steps.toSpliced(restsFrom, restsAt - restsFrom);
  const row = counter(m, `${name}_row`, rows.length);
  const repeat = counter(m, `${name}_repeat`, restsAt - restsFrom + 1);
  const column = (label: string, value: (step: Step, index: number) => number | boolean) =>
    lookUp(
      m,
      `${name}_${label}`,
      row.value,
      rows.map((step, index) => Number(value(step, index))),
    );
  const takes = column("takes", (step) => step.takes);
  const gives = column("gives", (step) => step.gives !== undefined);
  const rests = column("rests", (_, index) => index === restsFrom);
  const moves = m.named(`${name}_moves`, m.or(m.not(rests), repeat.isLast));

  const sources = [...new Set(rows.flatMap((step) => step.gives ?? []))];
  const depth = Math.max(0, ...sources.filter((source) => source !== "zero"));
  const past = Array.from({ length: depth }, (_, k) => m.register(`${name}_back${k + 1}_q`, input.words[0].range));
  const held = [input.words[0], ...past];
  const choices = sources.map((source) => (source === "zero" ? m.constant(0n) : held[source]));
  const word = select(
    m,
    column("source", (step) => sources.indexOf(step.gives ?? sources[0])),
    choices,
  );

  const fed = m.named(`${name}_fed`, m.or(m.not(takes), input.valid));
  const take = (ready: Signal) => {
    const step = { enable: m.named(`${name}_step`, m.and(fed, ready)), reset };
    row.run(onlyWhen(m, step, moves));
    repeat.run(onlyWhen(m, step, rests));
    const shifting = onlyWhen(m, { enable: step.enable }, takes);
    for (const [k, register] of past.entries()) register.drive(held[k], shifting);
    input.take(m.and(ready, takes));
  };
  return { valid: m.and(fed, gives), last: m.and(row.isLast, moves), words: [m.named(name, word)], take };
}
