// MINAS-DS (Aksoy, Lazzari, Costa, Flores and Monteiro, 2013): a graph method for the least digit-serial area.
import { total } from "../cost/counts.ts";
import { SERIAL_CELL_AREAS } from "../cost/serial.ts";
import { bitLength } from "../digits.ts";
import { type Plan, planDepths } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import type { Adder } from "./adders.ts";
import type { Budget, Refined } from "./budget.ts";
import { least, sortedBy } from "./collections.ts";
import { cheapestAdder, goalOf, grow, type Price, type Rule } from "./grow.ts";
import { serialAreaOf } from "./prices.ts";
import { type Goal, Ready } from "./ready.ts";
import { selectAdders } from "./select-adders.ts";

/** Past these the rewiring is left out, or takes only each node's cheapest adders. */
const REWIRING = { nodes: 400, addersPerNode: 64 };

function minasRule({ digitBits }: Task): Rule {
  const { fullAdder, flipFlop } = SERIAL_CELL_AREAS;
  const areaOf = (adder: Adder): number => serialAreaOf(adder, digitBits);
  const price: Price = (step) => total(step.map(areaOf));
  /** What a goal is taken to cost while no adder makes it. */
  const farArea = ({ value }: Goal): number => digitBits * fullAdder + flipFlop * (1 + bitLength(value));

  /** For each successor that would put a goal within one adder, how far that brings the goals' area down. */
  function savings(ready: Ready, goals: readonly Goal[]): Map<number, number> {
    const saved = new Map<number, number>();
    for (const goal of goals) {
      const areas = new Map<number, number>();
      for (const { extra, adder } of ready.lastAdders(goal)) {
        areas.set(extra, Math.min(areaOf(adder), areas.get(extra) ?? Infinity));
      }
      for (const [extra, area] of areas) saved.set(extra, (saved.get(extra) ?? 0) + farArea(goal) - area);
    }
    return saved;
  }

  return {
    price,
    extend(ready, goals) {
      const options = [...savings(ready, goals)].flatMap(([value, saved]) => {
        const step = cheapestAdder([{ value, deadline: goals[0].deadline - 1 }], ready, price);
        return step ? [{ step, key: [price(step, ready) - saved, value] }] : [];
      });
      return least(options, ({ key }) => key)?.step;
    },
  };
}

/** The method seeks the same thing whatever the objective. */
const asSerial = (task: Task): Task => ({ ...task, objective: "serial" });

export function minasPlan(task: Task): Plan {
  return grow(asSerial(task), minasRule(task));
}

/** Chooses afresh, among all the adders between the plan's nodes, those of least area with their shifts shared. */
export async function rewireMinas(task: Task, first: Plan, budget: Budget): Promise<Refined> {
  if (first.length > REWIRING.nodes) return { plan: first, complete: false };
  const serial = { ...asSerial(task), maxDepth: Math.min(task.maxDepth, first.length) };
  const ready = new Ready(serial, new Map([...planDepths(first).keys()].map((value) => [value, 0])));
  const ways = first.map(({ value }) =>
    ready.ways(goalOf(value, serial)).filter(({ operands }) => !operands.includes(value)),
  );
  const adders = ways.flatMap((all) =>
    sortedBy(all, (adder) => [serialAreaOf(adder, task.digitBits)]).slice(0, REWIRING.addersPerNode),
  );
  const { plan, complete } = await selectAdders(serial, adders, first, budget);
  return { plan, complete: complete && adders.length === ways.flat().length };
}
