// Minimum-adder-depth covering (Johansson, 2008, section 4.4): every node lies at the least depth that its digits allow.
import { total } from "../cost/counts.ts";
import { leastDepth } from "../digits.ts";
import { assemble, type Plan } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import { type Adder, addersMaking, allowsRightShifts } from "./adders.ts";
import type { Budget, Refined } from "./budget.ts";
import { least, sortedBy } from "./collections.ts";
import { Covering, singlesOf } from "./covering.ts";
import { targetsAtOnce } from "./grow.ts";
import { type Pair, PairTable } from "./pair-table.ts";
import { fullAddersOf } from "./prices.ts";

/** The pairs that branch and bound looks at in about a second. */
const PAIRS_PER_EFFORT = 10_000_000;

/** The values among which a greedy covering chooses next. */
type Options = (covering: Covering) => readonly Pair[];

/** MADc: any value. */
export const byColumn: Options = ({ rows }) => {
  const values = new Set<number>();
  for (const { lacks } of rows) for (const pair of lacks) for (const value of pair) values.add(value);
  return [...values].map((value) => [value]);
};

/** MADr: the values that solve the row that the fewest solve, or if there are none its pairs. */
export const byRow: Options = ({ rows }) => {
  const lacks = least(rows, (row) => [singlesOf(row).size, row.lacks.length])?.lacks ?? [];
  const singles = lacks.filter((pair) => pair.length === 1);
  return singles.length > 0 ? singles : lacks;
};

export function greedyExtras(covering: Covering, options: Options): readonly number[] {
  const best = least(options(covering), covering.ranking());
  return best ? greedyExtras(covering.with(best), options) : covering.extras;
}

/** For each value, the adder of fewest full adders on a pair of nodes. */
function wire(task: Task, table: PairTable, nodes: ReadonlySet<number>, values: readonly number[]): Adder[] {
  return values.flatMap((value) => {
    const pairs = table.pairsOf(value).filter((pair) => pair.every((operand) => nodes.has(operand)));
    const ways = pairs.flatMap(([u, v = u]) => addersMaking(value, u, v, allowsRightShifts(task)));
    return least(ways, (adder) => [fullAddersOf(adder, task.inputBits)]) ?? [];
  });
}

function planOf(adders: readonly Adder[], { targets }: Task): Plan {
  const shallowFirst = sortedBy(adders, ({ value }) => [leastDepth(value)]);
  return assemble(shallowFirst, targets);
}

/** MADcr: the better of the two greedy coverings. */
export function madPlan(task: Task): Plan {
  const table = new PairTable(task);
  const nodes = new Set([1, ...task.targets]);
  const adders: Adder[] = [];
  const size = targetsAtOnce(task);
  for (let start = 0; start < task.targets.length; start += size) {
    const targets = task.targets.slice(start, start + size);
    const covering = Covering.of(table, nodes, targets);
    const [columnwise, rowwise] = [greedyExtras(covering, byColumn), greedyExtras(covering, byRow)];
    const extras = rowwise.length < columnwise.length ? rowwise : columnwise;
    for (const extra of extras) nodes.add(extra);
    adders.push(...wire(task, table, nodes, [...targets, ...extras]));
  }
  return planOf(adders, task);
}

/** MADbb: branches over the pairs of the row that has fewest, for a covering with fewer extras than the first plan. */
export function refineMad(task: Task, first: Plan, { effort, stop }: Budget): Refined {
  const { targets } = task;
  if (targets.length > targetsAtOnce(task)) return { plan: first, complete: first.length === targets.length };
  const table = new PairTable(task);
  const given = new Set([1, ...targets]);
  let plan = first;
  let pairsLeft = effort * PAIRS_PER_EFFORT;
  const roomAfter = (extras: number): number => plan.length - 1 - targets.length - extras;

  /** False if the budget ran out. */
  function search(covering: Covering): boolean {
    const { rows, extras } = covering;
    const hardest = least(rows, ({ lacks }) => [lacks.length]);
    if (!hardest) {
      const adders = wire(task, table, new Set([...given, ...extras]), [...targets, ...extras]);
      if (roomAfter(extras.length) >= 0) plan = planOf(adders, task);
      return true;
    }
    if (hardest.lacks.length === 0) return true;
    const pairs = total(rows.map(({ lacks }) => lacks.length + 10));
    pairsLeft -= 4 * pairs;
    for (const pair of sortedBy(hardest.lacks, covering.ranking())) {
      const room = roomAfter(extras.length + pair.length);
      if (room < 0) continue;
      pairsLeft -= pairs + table.stepsToList(pair);
      if (pairsLeft < 0 || stop() || !search(covering.with(pair, room))) return false;
    }
    return true;
  }

  const ended = search(Covering.of(table, given, targets));
  return { plan, complete: ended && targets.every((target) => table.isWhole(target)) };
}
