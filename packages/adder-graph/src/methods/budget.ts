import type { Plan } from "../mcm/plan.ts";

/** How long a method may go on after its first plan. */
export interface Budget {
  /** Counts steps worth about a second each. It is Infinity when only `stop` ends the work. */
  readonly effort: number;
  stop(): boolean;
  /** For a solver that goes long without asking whether to stop. */
  secondsLeft?(): number;
}

/** @param clock the share of the time that is spent since `began`, in milliseconds of `Date.now` */
export function byClock(clock: () => number, began: number, stop: () => boolean): Budget {
  const secondsLeft = (): number => ((Date.now() - began) / 1000) * Math.max(0, 1 / clock() - 1);
  return { effort: Infinity, stop, secondsLeft };
}

export interface Refined {
  readonly plan: Plan;
  /** Whether none of the graphs that the method considers is better. Others may be. */
  readonly complete: boolean;
}
