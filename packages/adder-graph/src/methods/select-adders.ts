import { SERIAL_CELL_AREAS, serialNodeArea } from "../cost/serial.ts";
import { type Plan, wiringOf } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import type { Adder } from "./adders.ts";
import type { Budget, Refined } from "./budget.ts";
import { fullAddersOf } from "./prices.ts";
import { type Operation, selectOperations } from "./zero-one.ts";

/** The flip-flops of the operands' shift chains, up to the adder's taps. */
function flipFlopsOf({ wiring }: Adder): string[] {
  return wiring.terms.flatMap(({ from, shift }) =>
    Array.from({ length: shift }, (_, place) => `${from}<<${place + 1}`),
  );
}

/** Whether every adder costs the same. Plain registers are not in the programme, so pipelines count adders too. */
export function countsAdders({ objective }: Task): boolean {
  return objective === "adders" || objective === "registers";
}

function priced(adder: Adder, task: Task): Adder & Operation<number> {
  if (countsAdders(task)) return { ...adder, cost: 1 };
  if (task.objective === "full-adders" || task.objective === "activity")
    return { ...adder, cost: fullAddersOf(adder, task.inputBits) };
  return { ...adder, cost: serialNodeArea(adder.wiring, task.digitBits), parts: flipFlopsOf(adder) };
}

/** The cheapest plan, by the task's objective and within its depth limit, from these adders and the first plan's. */
export async function selectAdders(
  task: Task,
  adders: readonly Adder[],
  first: Plan,
  budget: Budget,
): Promise<Refined> {
  const { operations, proved } = await selectOperations(
    {
      operations: adders.map((adder) => priced(adder, task)),
      start: first.map((recipe) => priced({ ...recipe, wiring: wiringOf(recipe) }, task)),
      required: task.targets,
      partCost: SERIAL_CELL_AREAS.flipFlop,
      maxDepth: task.maxDepth,
    },
    budget,
  );
  return { plan: operations.map(({ value, operands, wiring }) => ({ value, operands, wiring })), complete: proved };
}
