import { adderDepth } from "../cost/counts.ts";
import { fullAdderCount } from "../cost/full-adders.ts";
import { graphCost } from "./objectives.ts";
import { graphOf, type Plan } from "./plan.ts";
import type { Task } from "./problem.ts";

/** A plan, judged by the same cost models as any graph. The searches' own prices only guide them. */
export interface Rated {
  readonly plan: Plan;
  readonly cost: number;
  readonly depth: number;
}

export function rate(task: Task, plan: Plan): Rated {
  const graph = graphOf(plan, task.constants);
  return { plan, cost: graphCost(graph, task), depth: adderDepth(graph) };
}

/** At equal cost the shallower plan is the better, and then the one with narrower adders. */
export function isBetter(task: Task, rival: Rated, than: Rated): boolean {
  const width = ({ plan }: Rated): number => fullAdderCount(graphOf(plan, []), task.inputBits);
  return (rival.cost - than.cost || rival.depth - than.depth || width(rival) - width(than)) < 0;
}
