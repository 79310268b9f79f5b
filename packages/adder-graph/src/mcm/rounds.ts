import { singleConstantBound } from "../methods/optimal.ts";
import type { ProofState } from "../search/exact.ts";
import { STEPS_PER_SIMULATED_NODE } from "../search/quieten.ts";
import type { Random } from "../search/random.ts";
import { adderLowerBound, costLowerBound } from "./bounds.ts";
import { type Crew, crewFor } from "./crews.ts";
import type { SearchJob, SearchJobResult } from "./jobs.ts";
import type { Plan } from "./plan.ts";
import type { Task } from "./problem.ts";
import { isBetter, type Rated, rate } from "./rating.ts";

/** About 20 ms. */
const STEPS_PER_JOB = 2_000_000;
/** What a job spends on each node of the whole graph, to take it apart, put it together and rate it. */
const STEPS_PER_NODE = 1500;
/** A proof gets the first rounds and then one in so many; fewer if it can only raise a bound. */
const PROOF_ROUNDS = { first: 3, thenEvery: 4, hopelessEvery: 16 };
/** Each extra makes a proof hundreds of times longer, so one that is this many short will hardly end. */
const HOPELESS_GAP = 4;

/** Past this many extras an exhaustive search has no hope of ending. It covers two-input adders only. */
function provableExtras({ targets, adderInputs }: Task): number {
  if (adderInputs === 3 || targets.length > 150) return 0;
  return targets.length > 50 ? 2 : Infinity;
}

/** The state of an anytime search between its rounds: it hands out jobs and takes in their results. */
export class Rounds {
  best: Rated;
  lowerBound: number;
  /** The steps of the jobs handed out so far. */
  spent = 0;
  private crew?: Crew;
  private proof: ProofState;
  /** The fewest adders that any plan has had, past which there is nothing to prove. */
  private fewestAdders: number;
  private round = 0;
  private handedOut = 0;
  private levelsMayFall = true;

  constructor(
    private readonly task: Task,
    first: Plan,
    private readonly random: Random,
  ) {
    const adders = Math.max(adderLowerBound(task), singleConstantBound(task));
    this.best = rate(task, first);
    this.fewestAdders = first.length;
    this.lowerBound = costLowerBound(task, adders);
    this.proof = { extras: adders - task.targets.length, path: [] };
  }

  /** Once the adders are proved fewest, rounds go on for as long as each makes the graph shallower. */
  get finished(): boolean {
    const { task, best } = this;
    const flattens = task.objective === "adders" && best.depth > task.minDepth && best.cost > task.targets.length;
    return best.cost <= this.lowerBound && !(flattens && this.levelsMayFall);
  }

  /** The jobs of the next round, which together search for no more than the steps given. */
  nextJobs(stepsLeft: number, progress: number): SearchJob[] {
    const { task, round, best } = this;
    this.crew ??= crewFor(task, best);
    const errands = this.crew.errands({ best, round, progress: best.cost > this.lowerBound ? progress : 1 });
    const enough = Math.min(this.fewestAdders - task.targets.length, provableExtras(task));
    const proving = task.objective !== "activity" && this.proof.extras < enough && this.proofIsDue();
    this.handedOut = errands.length;
    const steps = Math.min(STEPS_PER_JOB, Math.ceil(stepsLeft / (errands.length + (proving ? 1 : 0))));
    const jobs = errands.map((errand): SearchJob => ({ ...errand, task, steps, seed: this.random.word() }));
    if (proving) jobs.push({ kind: "prove", task, steps, from: this.proof, enough });
    this.spent +=
      jobs.length *
      (steps + (task.objective === "activity" ? 2 * STEPS_PER_SIMULATED_NODE : STEPS_PER_NODE) * best.plan.length);
    this.round++;
    return jobs;
  }

  /** Takes the results of a round in the order of its jobs. A round that was stopped has only its first. */
  accept(results: readonly SearchJobResult[]): void {
    const { task, best: before } = this;
    const wasProved = before.cost <= this.lowerBound;
    const legs = results.filter((result) => result.kind !== "prove");
    for (const { best } of legs) this.offer(best);
    if (legs.length === this.handedOut) this.crew?.accept(legs);
    const proof = results.find((result) => result.kind === "prove");
    if (proof) {
      this.proof = proof.state;
      this.lowerBound = costLowerBound(task, task.targets.length + proof.state.extras);
      if (proof.optimum) this.offer(rate(task, proof.optimum));
    }
    if (wasProved) this.levelsMayFall = this.best.depth < before.depth;
  }

  private proofIsDue(): boolean {
    const { task, round } = this;
    const hopeless = this.fewestAdders - task.targets.length - this.proof.extras >= HOPELESS_GAP;
    if (hopeless || task.objective !== "adders") return round % PROOF_ROUNDS.hopelessEvery === 0;
    return round < PROOF_ROUNDS.first || round % PROOF_ROUNDS.thenEvery === 0;
  }

  private offer(rival: Rated): void {
    const { task } = this;
    this.fewestAdders = Math.min(this.fewestAdders, rival.plan.length);
    const buildable = task.objective !== "serial" || !rival.plan.some(({ wiring }) => wiring?.rightShift);
    if (buildable && isBetter(task, rival, this.best)) this.best = rival;
  }
}
