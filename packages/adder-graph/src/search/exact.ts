import { assemble, type Plan } from "../mcm/plan.ts";
import type { Task } from "../mcm/problem.ts";
import { allSuccessors, completers } from "./distance.ts";
import { rewire } from "./rewire.ts";
import { wholeSection } from "./section.ts";
import { openWorkspace, type Workspace } from "./workspace.ts";

/** How far an exhaustive search has come. Every smaller number of extras is ruled out. */
export interface ProofState {
  readonly extras: number;
  /** The extras of the branch at which to go on. */
  readonly path: readonly number[];
}

export interface ProofOutcome {
  readonly state: ProofState;
  /** A plan with `state.extras` extras, and so with the fewest adders. */
  readonly optimum?: Plan;
}

type Verdict = "solved" | "impossible" | "paused";

/** Tries every way to add a number of extras (after Aksoy, Güneş and Flores), and can pause between branches. */
class Enumeration {
  readonly path: number[] = [];
  /** Once a branch has failed, no set with its extra can succeed, so its later siblings leave that value out. */
  private readonly banned = new Set<number>();
  private moved = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly lastStep: number,
  ) {}

  search(extras: number, resume: readonly number[]): Verdict {
    const { workspace, banned, path } = this;
    if (workspace.missing === 0) return "solved";
    if (extras === 0) return "impossible";
    if (extras === 1) return this.searchLast();
    const { end } = workspace.nodes;
    const options = allSuccessors(workspace).filter((value) => !banned.has(value));
    for (const value of options) {
      if (value >= (resume[0] ?? 0)) {
        path.push(value);
        if (this.moved && workspace.steps > this.lastStep) return "paused";
        workspace.addExtra(value);
        const verdict = this.search(extras - 1, value === resume[0] ? resume.slice(1) : []);
        if (verdict !== "impossible") return verdict;
        this.moved = true;
        path.pop();
        workspace.truncate(end);
        workspace.settle();
      }
      banned.add(value);
    }
    for (const value of options) banned.delete(value);
    return "impossible";
  }

  /** The last extra must complete a target, unless there is a depth limit: then it may just make a node shallower. */
  private searchLast(): Verdict {
    const { workspace } = this;
    const options = workspace.limited
      ? allSuccessors(workspace)
      : workspace.missingSlots().flatMap((slot) => completers(workspace, workspace.goalAt(slot)));
    const start = workspace.mark();
    for (const value of options) {
      workspace.supposeExtra(value, workspace.successorDepth(value));
      const solved = workspace.missing === 0;
      workspace.undo(start);
      if (!solved) continue;
      workspace.addExtra(value);
      return "solved";
    }
    return "impossible";
  }
}

/** Raises the number of extras until the task is solved, `enough` is reached, or the steps are spent. */
export function prove(task: Task, from: ProofState, enough: number, steps: number): ProofOutcome {
  const workspace = openWorkspace(wholeSection(task));
  let { extras, path } = from;
  for (; extras < enough; extras++, path = []) {
    const enumeration = new Enumeration(workspace, steps);
    const verdict = enumeration.search(extras, path);
    if (verdict === "paused") return { state: { extras, path: enumeration.path } };
    if (verdict === "solved")
      return { state: { extras, path: [] }, optimum: assemble(rewire(workspace), task.targets) };
  }
  return { state: { extras, path } };
}
