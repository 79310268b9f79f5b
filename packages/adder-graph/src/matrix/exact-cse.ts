// Exact common-subexpression elimination (Aksoy and others, 2012): the best of the graphs in which every adder joins two
// groups of a row's digits. Graphs in which digits cancel can be smaller.
import { levelsFor } from "../digits.ts";
import { nodeWeights } from "../evaluate.ts";
import { type AdderGraph, GraphError } from "../graph.ts";
import type { Budget } from "../methods/budget.ts";
import { DIGIT_FORMS, type DigitForm, subsetSums } from "../methods/digit-forms.ts";
import { type Operation, selectOperations } from "../methods/zero-one.ts";
import {
  digitCount,
  type Expression,
  type Normalised,
  normalise,
  plusMultiple,
  unitExpressions,
} from "./expression.ts";
import type { MatrixTask } from "./problem.ts";
import { inputTerms, pack, type Sums } from "./sums.ts";

/** With more to choose from, the solver does not get past its first node in the time that it has. */
const MAX_SPLITS = 60_000;

/** An adder. Its value and operands are the keys of normalised expressions. */
interface Split extends Operation<string> {
  readonly halves: readonly Normalised[];
}

function splitOf(whole: Expression, half: Expression): Split {
  const halves = [half, plusMultiple(whole, -1, half)].map(normalise);
  return { value: whole.join(), operands: halves.map(({ key }) => key), cost: 1, halves };
}

/** Every adder that joins two groups of the digits, in any way to write them; nothing if they are too many. */
export function splitsOf(whole: Expression, form: DigitForm): Split[] | undefined {
  if (2 ** (digitCount(whole) - 1) > MAX_SPLITS) return undefined;
  let halves: Expression[] = [[]];
  for (const entry of whole) {
    const ways = DIGIT_FORMS[form](entry);
    if (2 ** ways[0].length > MAX_SPLITS) return undefined;
    const shares = [...new Set(ways.flatMap(subsetSums))];
    if (halves.length * shares.length > 2 * MAX_SPLITS) return undefined;
    halves = halves.flatMap((half) => shares.map((share) => [...half, share]));
  }
  const isLesser = (half: Expression): boolean => (plusMultiple(whole, -2, half).find((gap) => gap !== 0) ?? 0) > 0;
  return halves.filter((half) => half.some(Boolean) && isLesser(half)).map((half) => splitOf(whole, half));
}

/** The splits of the targets, and of every expression that those lead to. */
function splitNetwork({ inputs, targets, maxDepth }: MatrixTask, form: DigitForm): Split[] | undefined {
  const given = new Set([...unitExpressions(inputs), ...targets].map((value) => value.join()));
  const isFree = ({ operands }: Split): boolean => maxDepth === Infinity && operands.every((key) => given.has(key));
  const fits = ({ halves }: Split): boolean => halves.every(({ odd }) => levelsFor(digitCount(odd), 2) < maxDepth);
  const network: Split[] = [];
  const values = new Map(targets.map((target) => [target.join(), target]));
  for (const value of values.values()) {
    const splits = splitsOf(value, form)?.filter(fits);
    if (!splits) return undefined;
    const free = splits.find(isFree);
    for (const split of free ? [free] : splits) {
      if (network.push(split) > MAX_SPLITS) return undefined;
      for (const { key, odd } of split.halves) if (digitCount(odd) > 1) values.set(key, odd);
    }
  }
  return network;
}

/** The adders of a graph that shares digits, with one for each value. */
function splitsIn(graph: AdderGraph): Split[] {
  const values = nodeWeights(graph).map((weights) => weights.map(Number));
  const splits = new Map<string, Split>();
  graph.nodes.forEach(({ terms: [term] }, index) => {
    const { odd, key, sign } = normalise(values[graph.inputs + index]);
    const half = values[term.from].map((entry) => entry * sign * term.sign * 2 ** term.shift);
    if (!splits.has(key)) splits.set(key, splitOf(odd, half));
  });
  return [...splits.values()];
}

/** @param first H2MC's graph in digits of that form, which the result never exceeds */
export async function exactCse(
  task: MatrixTask,
  form: DigitForm,
  first: AdderGraph,
  budget: Budget,
): Promise<{ sums: Sums; complete: boolean }> {
  const { inputs, maxDepth } = task;
  const network = splitNetwork(task, form);
  if (!network) {
    throw new GraphError(
      `Exact CSE would have to choose among more than ${MAX_SPLITS} adders for this matrix; it suits rows of up to ` +
        "about 10 digits. Choose hcmvm or default.",
      "algorithm",
    );
  }
  const required = task.targets.map((target) => target.join());
  const { operations, proved } = await selectOperations<string, Split>(
    { operations: network, required, maxDepth, start: splitsIn(first) },
    budget,
  );
  const keys = [...unitExpressions(inputs).map((unit) => unit.join()), ...operations.map(({ value }) => value)];
  const adders = operations.map(({ halves }) =>
    halves.map(({ key, shift, sign }) => pack(keys.indexOf(key), shift, sign)),
  );
  const targets = required.map((key) => keys.indexOf(key));
  return { sums: { inputs, terms: [...inputTerms(inputs), ...adders], targets }, complete: proved };
}
