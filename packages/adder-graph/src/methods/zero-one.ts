// The 0-1 programme of Aksoy, Costa, Flores and Monteiro: the cheapest operations that make some values, each from values
// that are made too. It knows nothing of what a value is, so a constant serves as well as a row of a matrix.
import { total } from "../cost/counts.ts";
import type { Budget } from "./budget.ts";
import { least, memoised } from "./collections.ts";
import { Programme } from "./highs.ts";

export interface Operation<Value> {
  readonly value: Value;
  /** One that no operation makes is an input. */
  readonly operands: readonly Value[];
  readonly cost: number;
  /** Parts that are paid for once, however many operations use them. */
  readonly parts?: readonly string[];
}

export interface Network<Value, Op extends Operation<Value>> {
  readonly operations: readonly Op[];
  readonly required: readonly Value[];
  readonly partCost?: number;
  /** The longest chain of operations allowed. Any finite limit also rules out loops, if the operations have some. */
  readonly maxDepth: number;
  /** Operations that are a solution, each after its operands. The result is never worse. */
  readonly start?: readonly Op[];
}

export interface Selection<Op> {
  /** Each after its operands. */
  readonly operations: Op[];
  readonly proved: boolean;
}

function groupBy<T, Key>(items: readonly T[], keysOf: (item: T) => Iterable<Key>): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      const group = groups.get(key) ?? [];
      groups.set(key, group);
      group.push(item);
    }
  }
  return groups;
}

function inOrder<Value, Op extends Operation<Value>>(chosen: readonly Op[], required: readonly Value[]): Op[] {
  const makers = new Map(chosen.map((operation) => [operation.value, operation]));
  const ordered: Op[] = [];
  const place = (value: Value): void => {
    const operation = makers.get(value);
    if (!operation) return;
    makers.delete(value);
    operation.operands.forEach(place);
    ordered.push(operation);
  };
  required.forEach(place);
  return ordered;
}

/** The operations of each value that a cheapest solution may need: none that another beats in cost and in needs. */
function usefulOperations<Value, Op extends Operation<Value>>(network: Network<Value, Op>): Map<Value, Op[]> {
  const { operations, required, maxDepth, start = [] } = network;
  const makers = groupBy([...start, ...operations], ({ value }) => [value]);
  // Where depth matters, even a value that is there anyway is not free to use.
  const free = new Set(maxDepth === Infinity ? required : []);
  const beats = (a: Op, b: Op): boolean =>
    a.cost <= b.cost &&
    a.operands.every((operand) => b.operands.includes(operand) || free.has(operand) || !makers.has(operand)) &&
    (a.parts ?? []).every((part) => b.parts?.includes(part));
  const useful = new Map<Value, Op[]>(required.map((value) => [value, []]));
  for (const value of useful.keys()) {
    let kept: Op[] = [];
    for (const way of makers.get(value) ?? []) {
      if (!start.includes(way) && kept.some((other) => beats(other, way))) continue;
      kept = [...kept.filter((other) => start.includes(other) || !beats(way, other)), way];
    }
    useful.set(value, kept);
    for (const { operands } of kept) {
      for (const operand of operands) if (makers.has(operand) && !useful.has(operand)) useful.set(operand, []);
    }
  }
  return useful;
}

/** Costs are whole numbers. */
export async function selectOperations<Value, Op extends Operation<Value>>(
  network: Network<Value, Op>,
  budget: Budget,
): Promise<Selection<Op>> {
  const { required, partCost = 0, maxDepth, start = [] } = network;
  if (required.length === 0) return { operations: [], proved: true };
  const makers = usefulOperations(network);
  const limited = maxDepth < Infinity;
  const mustBeMade = new Set(required);
  const leastCosts = new Map([...makers].map(([value, ways]) => [value, Math.min(...ways.map(({ cost }) => cost))]));

  const programme = new Programme();
  const isMade = memoised((value: Value) =>
    programme.variable({ cost: leastCosts.get(value), from: mustBeMade.has(value) ? 1 : 0 }),
  );
  const isPaid = memoised((_: string) => programme.variable({ cost: partCost }));
  // Once those are whole, any operation with a share will do, unless depths tie the choices together.
  const share = memoised(({ value, cost }: Op) =>
    programme.variable({ cost: cost - (leastCosts.get(value) ?? 0), whole: limited }),
  );
  const depthOf = memoised((_: Value) => programme.variable({ from: 1, to: maxDepth, whole: false }));
  const sum = (some: readonly Op[], factor = 1) => some.map((operation) => [share(operation), factor] as const);

  // A value has one operation at most, so all of its operations that need the same thing fit in one constraint.
  for (const [value, ways] of makers) {
    programme.require([...sum(ways), [isMade(value), -1]], 0, 0);
    for (const [part, users] of groupBy(ways, ({ parts = [] }) => parts)) {
      programme.require([...sum(users), [isPaid(part), -1]], -Infinity, 0);
    }
    for (const [operand, users] of groupBy(ways, ({ operands }) => operands.filter((of) => makers.has(of)))) {
      if (!mustBeMade.has(operand)) programme.require([...sum(users), [isMade(operand), -1]], -Infinity, 0);
      if (!limited) continue;
      programme.require(
        [...sum(users, maxDepth), [depthOf(operand), 1], [depthOf(value), -1]],
        -Infinity,
        maxDepth - 1,
      );
      // The depths forbid the shortest loops too, but too weakly to guide the solver.
      const back = makers.get(operand)?.filter(({ operands }) => operands.includes(value)) ?? [];
      if (back.length > 0) programme.require([...sum([...users, ...back]), [isMade(value), -1]], -Infinity, 0);
    }
  }

  const depths = new Map<Value, number>();
  for (const operation of start) {
    const { value, operands, parts = [] } = operation;
    const depth = 1 + Math.max(...operands.map((operand) => depths.get(operand) ?? 0));
    depths.set(value, depth);
    for (const column of [share(operation), isMade(value), ...parts.map(isPaid)]) programme.startAt(column, 1);
    if (limited) programme.startAt(depthOf(value), depth);
  }

  const { values, proved } = await programme.solve(budget);
  if (!values) return { operations: [...start], proved };
  const chosen = [...makers.values()].flatMap((ways) => least(ways, (way) => [-values[share(way)]]) ?? []);
  const found = inOrder(chosen, required);
  const costOf = (some: readonly Op[]): number =>
    total(some.map(({ cost }) => cost)) + partCost * new Set(some.flatMap(({ parts = [] }) => parts)).size;
  return { operations: start.length === 0 || costOf(found) < costOf(start) ? found : [...start], proved };
}
