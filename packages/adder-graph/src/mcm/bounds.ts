// What no graph can beat. docs/optimiser.md gives the reasons at more length.
import { total } from "../cost/counts.ts";
import { SERIAL_CELL_AREAS } from "../cost/serial.ts";
import { bitLength, csdWeight, levelsFor } from "../digits.ts";
import type { Objective } from "./objectives.ts";
import type { Task } from "./problem.ts";

/**
 * Each target takes an adder. An adder at most doubles, or triples, the most signed digits that any node has, so a
 * wide gap between the targets' digit counts takes more (Gustafsson, 2007).
 */
export function adderLowerBound({ targets, adderInputs }: Task): number {
  const digits = [1, ...targets.map(csdWeight).sort((a, b) => a - b)];
  return total(digits.slice(1).map((count, index) => Math.max(1, levelsFor(count / digits[index], adderInputs))));
}

/** A carry chain runs from the shift of an operand to the top of the sum, and no shift passes the widest node. */
function fullAdderBound({ targets, inputBits, valueBits }: Task, adders: number): number {
  const chain = (value: number): number => Math.max(0, inputBits + bitLength(value) - valueBits);
  return total(targets.map(chain)) + (adders - targets.length) * chain(3);
}

/** An adder or a flip-flop at most doubles the largest value in the block, and the flip-flop is the cheaper. */
function serialBound(task: Task, adders: number): number {
  const { fullAdder, flipFlop } = SERIAL_CELL_AREAS;
  // An adder of three inputs is two of two here.
  const pairs = Math.max(adders, adderLowerBound({ ...task, adderInputs: 2 }));
  const shifts = Math.max(0, bitLength((task.targets.at(-1) ?? 1) - 1) - pairs);
  return pairs * (task.digitBits * fullAdder + flipFlop) + shifts * flipFlop;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** Of an odd number, with repeats. */
function primeFactorCount(value: number): number {
  let count = 0;
  let rest = value;
  for (let factor = 3; factor * factor <= rest; factor += 2) for (; rest % factor === 0; rest /= factor) count++;
  return rest > 1 ? count + 1 : count;
}

/**
 * The last stage holds the outputs, and every stage before it two nodes or more, unless its one node adds a factor to
 * all that follows. For one constant this is Eq. 6 of Cruz Jimenez, Meyer-Baese and Jovanovic Dolecek (2017). Their
 * Eq. 8 for several is no bound: it gives 6 for 3, 5 and 11, which take 5.
 */
export function pipelineLowerBound({ outputs, adderInputs }: Task): number {
  const stages = levelsFor(Math.max(0, ...outputs.map(csdWeight)), adderInputs);
  if (stages === 0) return 0;
  const factors = primeFactorCount(outputs.reduce(greatestCommonDivisor));
  if (outputs.length === 1) return 2 * stages - Math.min(stages, factors);
  return outputs.length + 2 * (stages - 1) - Math.min(stages - 1, factors);
}

const BOUNDS: Readonly<Record<Objective, (task: Task, adders: number) => number>> = {
  adders: (_, adders) => adders,
  "full-adders": fullAdderBound,
  registers: (task, adders) => Math.max(adders, pipelineLowerBound(task)),
  serial: serialBound,
  // Nothing is proved of a simulated figure.
  activity: () => 0,
};

/** The bound on the task's own objective, given one on its adders. */
export function costLowerBound(task: Task, adders = adderLowerBound(task)): number {
  return BOUNDS[task.objective](task, adders);
}
