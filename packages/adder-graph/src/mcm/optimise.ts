import { type AdderGraph, GraphError, nodeStages } from "../graph.ts";
import { byClock } from "../methods/budget.ts";
import { withRegisters } from "../registers.ts";
import { Random } from "../search/random.ts";
import { ALGORITHMS, type AlgorithmId } from "./algorithms.ts";
import { runSearchJob, type SearchJob, type SearchJobResult } from "./jobs.ts";
import { graphOf, type Plan } from "./plan.ts";
import { type McmProblem, type Solution, type Task, taskOf } from "./problem.ts";
import { Rounds } from "./rounds.ts";

export const DEFAULT_EFFORT = 1;
export const DEFAULT_SEED = 1;
/** About one CPU second. */
export const STEPS_PER_EFFORT = 100_000_000;

export interface SearchUpdate {
  readonly best: Solution;
  /** The share of the effort that is spent, or 1 once the search is over. */
  readonly progress: number;
}

export interface SearchOptions {
  readonly algorithm?: AlgorithmId;
  readonly seed?: number;
  /** Counts steps, not seconds: 0 gives the first answer, and Infinity goes on until `stop` or a proof. */
  readonly effort?: number;
  /** For a search by the clock, the share of its time that is spent. It then ends at 1, whatever the effort. */
  clock?(): number;
  /** Called with the first answer and after each round. */
  report?(update: SearchUpdate): void;
  stop?(): boolean;
  /** Runs the jobs of one round, in any order or all at once, and gives their results in the order of the jobs. */
  runJobs?(jobs: SearchJob[]): Promise<SearchJobResult[]>;
}

function start(problem: McmProblem, algorithm: AlgorithmId, seed: number): { task: Task; first: Plan } {
  if (!Object.hasOwn(ALGORITHMS, algorithm)) {
    const known = Object.keys(ALGORITHMS).join(", ");
    throw new GraphError(`There is no algorithm "${algorithm}". Choose one of: ${known}.`, "algorithm");
  }
  const task = taskOf(problem);
  return { task, first: ALGORITHMS[algorithm].firstPlan(task, new Random(seed)) };
}

function solutionOf({ best, lowerBound }: Rounds, problem: McmProblem): Solution {
  const plain = graphOf(best.plan, problem.constants);
  const graph = problem.objective === "registers" ? withRegisters(plain, nodeStages(plain)).graph : plain;
  return { graph, cost: best.cost, lowerBound, optimal: best.cost === lowerBound };
}

function runInPlace(jobs: readonly SearchJob[], stop: () => boolean): SearchJobResult[] {
  const results: SearchJobResult[] = [];
  for (const job of jobs) {
    if (results.length > 0 && stop()) break;
    results.push(runSearchJob(job));
  }
  return results;
}

/** What `optimiseConstants` gives at effort 0 with the default seed. */
export function firstAnswer(problem: McmProblem, algorithm: AlgorithmId = "default"): Solution {
  const { task, first } = start(problem, algorithm, DEFAULT_SEED);
  return solutionOf(new Rounds(task, first, new Random(DEFAULT_SEED, 1)), problem);
}

/** The adders of `firstAnswer` alone, for callers that try many problems: its lower bound can take far longer. */
export function firstGraph(problem: McmProblem): AdderGraph {
  return graphOf(start(problem, "default", DEFAULT_SEED).first, problem.constants);
}

/** The same problem, seed and effort give the same solution on any machine and with any `runJobs`. */
export async function optimiseConstants(problem: McmProblem, options: SearchOptions = {}): Promise<Solution> {
  const { algorithm = "default", seed = DEFAULT_SEED, effort = DEFAULT_EFFORT, clock } = options;
  const began = Date.now();
  let stopped = false;
  const stop = (): boolean => (stopped ||= (options.stop?.() ?? false) || (clock?.() ?? 0) >= 1);
  const { task, first } = start(problem, algorithm, seed);
  const { anytime, refine } = ALGORITHMS[algorithm];
  const rounds = new Rounds(task, first, new Random(seed, 1));
  if (refine && effort > 0 && !stop()) {
    options.report?.({ best: solutionOf(rounds, problem), progress: 0 });
    const { plan, complete } = await refine(task, first, clock ? byClock(clock, began, stop) : { effort, stop });
    const best = { ...solutionOf(new Rounds(task, plan, new Random(seed, 1)), problem), bestOfMethod: complete };
    options.report?.({ best, progress: 1 });
    return best;
  }
  const budget = anytime && effort > 0 ? (clock ? Infinity : effort * STEPS_PER_EFFORT) : 0;
  while (true) {
    const { spent } = rounds;
    const best = solutionOf(rounds, problem);
    const goesOn = spent < budget && !rounds.finished;
    const progress = goesOn ? Math.min(1, clock?.() ?? spent / budget) : 1;
    options.report?.({ best, progress });
    if (!goesOn || stop()) return best;
    const jobs = rounds.nextJobs(budget - spent, progress);
    rounds.accept(await (options.runJobs?.(jobs) ?? runInPlace(jobs, stop)));
  }
}
