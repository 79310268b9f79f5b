import type { Plan } from "../mcm/plan.ts";

/** A node of a pipeline that is still being covered. */
export interface DraftNode {
  readonly value: number;
  readonly stage: number;
  readonly weight: number;
}

/** Where a local search stands between two jobs. */
export interface Walk {
  readonly plan: Plan;
  /** By the walk's own measure. */
  readonly cost: number;
  /** For a pipeline, the unfinished attempt at a smaller one than the plan. */
  readonly draft?: readonly DraftNode[];
}

/** What one job adds to a walk. */
export interface Leg {
  readonly best: Plan;
  /** Where the walk ended, which may be a little worse. */
  readonly last: Walk;
}
