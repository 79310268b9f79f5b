import { type Range, type Signal, union } from "@tapsmith/rtl";
import { onlyWhen } from "../../parts/counter.ts";
import type { Held, Result } from "./plan.ts";
import { EACH, type Programme } from "./programme.ts";

export interface RegisterFile {
  readonly registers: readonly Signal[];
  /** To be called once, with what each stage gives. */
  write(results: readonly Signal[]): void;
}

export const stageOf = ({ level }: Result): number => (level === 1 ? 0 : 1);

export function byRegister(values: readonly Held[]): Held[][] {
  const registers: Held[][] = [];
  for (const value of values) {
    registers[value.register] ??= [];
    registers[value.register].push(value);
  }
  return registers;
}

/** Registers that the stages' results are written to as planned, each as wide as what it ever holds. */
export function registerFile(
  programme: Programme,
  name: string,
  values: readonly Held[],
  rangeOf: (result: Result) => Range,
): RegisterFile {
  const { m } = programme;
  const registers = byRegister(values).map((held, k) => m.register(`${name}${k}_q`, union(...held.map(rangeOf))));

  /** One band of one stage. It gives the flag that loads each register that it ever writes. */
  const port = (stage: number, band: Result["band"]): Map<number, Signal> => {
    const own = values.filter((value) => stageOf(value) === stage && value.band === band);
    const targets = [...new Set(own.map(({ register }) => register))];
    const entries = own.map(({ made, register }) => [made, targets.indexOf(register) + 1] as const);
    const address = programme.field(`${name}_${band}${stage + 1}_to`, EACH.slot, entries);
    const isDue = band === "low" ? programme.odd : m.not(programme.odd);
    return new Map(targets.map((target, k) => [target, m.and(isDue, m.equal(address, m.constant(BigInt(k + 1))))]));
  };

  const write = (results: readonly Signal[]) => {
    const ports = results.map((_, stage) => [port(stage, "low"), port(stage, "high")]);
    for (const [k, register] of registers.entries()) {
      const sources = ports.flatMap((both, stage) => {
        const flags = both.flatMap((each) => each.get(k) ?? []);
        if (flags.length === 0) return [];
        return [{ word: results[stage], loads: m.named(`${name}${k}_takes${stage + 1}`, m.or(...flags)) }];
      });
      const [first, second] = sources;
      const next = second ? m.mux(second.loads, second.word, first.word) : first.word;
      register.drive(next, onlyWhen(m, programme.step, m.or(...sources.map(({ loads }) => loads))));
    }
  };
  return { registers, write };
}
