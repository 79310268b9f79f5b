import type { ProofState } from "../search/exact.ts";
import type { Random } from "../search/random.ts";
import { adderWidth } from "../search/rewire.ts";
import { adderLowerBound } from "./bounds.ts";
import type { SearchJob, SearchJobResult } from "./jobs.ts";
import { type Plan, planDepths } from "./plan.ts";
import type { Task } from "./problem.ts";

/** About 20 ms. */
const STEPS_PER_JOB = 2_000_000;
/** A large graph gains most from one long walk, a small one from several that part ways. */
const WALKS = { small: 4, large: 2, largeFrom: 36 };
/** A proof always gets the first rounds. After those it gets one in so many. */
const PROOF_ROUNDS = { first: 3, thenEvery: 4 };

/** Past this many extras an exhaustive search of so many targets has no hope of ending. */
function provableExtras(targets: number): number {
  if (targets <= 50) return Infinity;
  return targets <= 150 ? 2 : 0;
}

/** The state of an anytime search between its rounds: it hands out jobs and takes in their results. */
export class Rounds {
  best: Plan;
  private walks: Plan[];
  private proof: ProofState;
  private round = 0;
  private readonly knownBound: number;

  constructor(
    private readonly task: Task,
    first: Plan,
    private readonly random: Random,
  ) {
    this.best = first;
    this.walks = Array(first.length < WALKS.largeFrom ? WALKS.small : WALKS.large).fill(first);
    this.knownBound = adderLowerBound(task);
    this.proof = { extras: this.knownBound - task.targets.length, path: [] };
  }

  get cost(): number {
    return this.costOf(this.best);
  }

  get lowerBound(): number {
    return Math.max(this.knownBound, this.task.targets.length + this.proof.extras);
  }

  /** The jobs of the next round, which together take no more than the steps given. */
  nextJobs(stepsLeft: number): SearchJob[] {
    const { task, round, walks } = this;
    const proofIsDue = round < PROOF_ROUNDS.first || round % PROOF_ROUNDS.thenEvery === 0;
    const enough = Math.min(this.best.length - task.targets.length, provableExtras(task.targets.length));
    const proving = proofIsDue && this.proof.extras < enough;
    const steps = Math.min(STEPS_PER_JOB, Math.ceil(stepsLeft / (walks.length + (proving ? 1 : 0))));
    const jobs = walks.map((plan): SearchJob => ({ kind: "improve", task, steps, plan, seed: this.random.word() }));
    if (proving) jobs.push({ kind: "prove", task, steps, from: this.proof, enough });
    this.round++;
    return jobs;
  }

  /** Takes the results of a round in the order of its jobs. */
  accept(results: readonly SearchJobResult[]): void {
    const ends: Plan[] = [];
    for (const result of results) {
      if (result.kind === "improve") {
        this.offer(result.best);
        this.offer(result.last);
        ends.push(result.last);
      } else {
        this.proof = result.state;
        if (result.optimum) this.offer(result.optimum);
      }
    }
    this.walks = this.regroup(ends);
  }

  /** The walk that is furthest behind moves to where the leader is. */
  private regroup(ends: readonly Plan[]): Plan[] {
    const ranked = ends.toSorted((a, b) => this.costOf(a) - this.costOf(b));
    return ranked.length > 1 ? [ranked[0], ...ranked.slice(0, -1)] : ranked;
  }

  private costOf(plan: Plan): number {
    return plan.length;
  }

  /** At equal cost the shallower plan is the better, and then the one with narrower adders. */
  private offer(plan: Plan): void {
    const depth = (of: Plan): number => Math.max(...planDepths(of).values());
    const width = (of: Plan): number => of.reduce((sum, recipe) => sum + adderWidth(recipe), 0);
    const { best } = this;
    if ((this.costOf(plan) - this.cost || depth(plan) - depth(best) || width(plan) - width(best)) < 0) this.best = plan;
  }
}
