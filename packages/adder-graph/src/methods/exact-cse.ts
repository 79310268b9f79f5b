// Exact common-subexpression elimination (Aksoy and others, 2012 and 2013): the best of the graphs in which every adder
// joins two groups of a value's digits. Graphs in which digits cancel can be smaller.
import { csdDigits, csdWeight, type Digit, leastDepth, oddPart } from "../digits.ts";
import { GraphError } from "../graph.ts";
import type { Plan } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import { type Adder, adderOf } from "./adders.ts";
import type { Budget, Refined } from "./budget.ts";
import { eliminate } from "./cse.ts";
import { DIGIT_FORMS, type DigitForm, subsetSums } from "./digit-forms.ts";
import { countsAdders, selectAdders } from "./select-adders.ts";

/** With more to choose from, the solver does not get past its first node in the time that it has. */
const MAX_ADDERS = { msd: 10_000, csd: 20_000, binary: 20_000 };

/** Each way to part the digits in two, by the sum of the group without the lowest. */
function upperSums([, ...higher]: readonly Digit[]): number[] {
  return subsetSums(higher).slice(1);
}

/** Every adder that joins two groups of a value's digits. */
export function splitsOf(value: number, form: DigitForm): Adder[] {
  return [...new Set(DIGIT_FORMS[form](value).flatMap(upperSums))].map((upper) => {
    const lower = value - upper;
    return adderOf(value, oddPart(upper), upper / oddPart(upper), Math.abs(lower), Math.sign(lower));
  });
}

/** The splits of the targets, and of every value that those lead to; nothing if they are too many. */
export function splitNetwork(task: Task, form: DigitForm): Adder[] | undefined {
  const given = new Set([1, ...task.targets]);
  const isFree = ({ operands }: Adder): boolean => operands.every((operand) => given.has(operand));
  const fits = ({ operands }: Adder): boolean => operands.every((operand) => leastDepth(operand) < task.maxDepth);
  const network: Adder[] = [];
  const values = new Set(task.targets);
  for (const value of values) {
    if (2 ** (csdWeight(value) - 1) > MAX_ADDERS[form]) return undefined;
    const splits = splitsOf(value, form).filter(fits);
    // When only the number of adders matters, nothing beats one on values that are there anyway.
    const free = countsAdders(task) && task.maxDepth === Infinity ? splits.find(isFree) : undefined;
    for (const adder of free ? [free] : splits) {
      if (network.push(adder) > MAX_ADDERS[form]) return undefined;
      for (const operand of adder.operands) if (operand > 1) values.add(operand);
    }
  }
  return network;
}

/** The solver starts from the greedy method's answer. */
export function exactCseStart(task: Task): Plan {
  return eliminate(task, csdDigits);
}

/** Over all minimal forms of each value, or if those give too many adders over the canonical ones. */
export function refineExactCse(task: Task, first: Plan, budget: Budget): Promise<Refined> {
  const network = splitNetwork(task, "msd") ?? splitNetwork(task, "csd");
  if (network) return selectAdders(task, network, first, budget);
  throw new GraphError(
    `Exact CSE would have to choose among more than ${MAX_ADDERS.csd} adders for these constants. ` +
      "Give it fewer or narrower ones, or choose cse or default.",
    "algorithm",
  );
}
