// Which local searches run in each round, for each objective, and where each goes on from.
import { construct } from "../search/construct.ts";
import { asPipeline, oneStageLonger, stageCount } from "../search/pipelined/stages.ts";
import { Random } from "../search/random.ts";
import { LARGEST_WHOLE_PLAN } from "../search/section.ts";
import type { Walk } from "../search/walk.ts";
import type { Errand, ErrandResult } from "./jobs.ts";
import type { Task } from "./problem.ts";
import type { Rated } from "./rating.ts";

/** How the search stands as a round begins. */
export interface Standing {
  readonly best: Rated;
  readonly round: number;
  /** The share of the effort that is spent; 1 once the cost is proved least. It stays 0 if the effort has no end. */
  readonly progress: number;
}

export interface Crew {
  errands(standing: Standing): Errand[];
  /** Takes the results of all its errands, in their order. */
  accept(results: readonly ErrandResult[]): void;
}

/** A large graph gains most from one long walk, a small one from several that part ways. */
const WALKS = { small: 4, large: 2, largeFrom: 36 };
/** The search for fewer adders ends with one for fewer levels. An endless search takes a round for it now and then. */
const FLATTENING = { from: 0.9, endlessEvery: 10 };
const SCOUTING_UNTIL = 0.6;
/** By then it is clear whether one more stage pays. */
const STAGES_DECIDED_FROM = 0.15;

const byCost = (a: { readonly cost: number }, b: { readonly cost: number }): number => a.cost - b.cost;

/** Walks of one kind. After each round the one that is furthest behind moves to where the leader is. */
class Team implements Crew {
  private walks: Walk[];

  constructor(
    private readonly kind: Errand["kind"],
    start: Walk,
    size = start.plan.length < WALKS.largeFrom ? WALKS.small : WALKS.large,
  ) {
    this.walks = Array(size).fill(start);
  }

  errands(): Errand[] {
    return this.walks.map((from) => ({ kind: this.kind, from }));
  }

  accept(results: readonly ErrandResult[]): void {
    const ranked = results
      .filter(({ kind }) => kind === this.kind)
      .map(({ last }) => last)
      .sort(byCost);
    if (ranked.length > 0) this.walks = ranked.length > 1 ? [ranked[0], ...ranked.slice(0, -1)] : ranked;
  }
}

/** Seeks fewer two-input adders, and in the end fewer levels of them. */
function adderCrew({ minDepth }: Task, first: Rated): Crew {
  const team = new Team("shrink", first);
  return {
    errands({ best, round, progress }) {
      const due = progress === 0 ? (round + 1) % FLATTENING.endlessEvery === 0 : progress >= FLATTENING.from;
      return due && best.depth > minDepth ? Array(WALKS.large).fill({ kind: "flatten", from: best }) : team.errands();
    },
    accept: (results) => team.accept(results),
  };
}

/**
 * Annealing wires well, but seldom finds a quite different set of nodes. So beside the champion it takes on challengers
 * from two walks that do: an explorer that minds the price, and a scout that seeks the fewest adders.
 */
class PricedCrew implements Crew {
  private champion: Walk;
  private challenger: Walk;
  private explorer: Walk;
  private scout: Walk;
  private fewestAdders: number;

  constructor(first: Rated) {
    this.champion = this.challenger = this.explorer = this.scout = first;
    this.fewestAdders = first.plan.length;
  }

  errands({ progress }: Standing): Errand[] {
    const errands: Errand[] = [
      { kind: "anneal", from: this.champion },
      { kind: "anneal", from: this.challenger },
      { kind: "cheapen", from: this.explorer },
      { kind: "shrink", from: this.scout },
    ];
    return errands.slice(0, progress < SCOUTING_UNTIL ? 4 : 3);
  }

  accept([champion, challenger, explorer, scout]: readonly ErrandResult[]): void {
    this.champion = challenger.last.cost < champion.last.cost ? challenger.last : champion.last;
    this.challenger = explorer.best;
    this.explorer = explorer.last;
    if (!scout) return;
    this.scout = scout.last;
    if (scout.best.plan.length >= this.fewestAdders) return;
    this.fewestAdders = scout.best.plan.length;
    if (this.fewestAdders < explorer.best.plan.length) this.challenger = this.explorer = scout.best;
  }
}

/** Tries the fewest stages and one more, and then stays with the better. */
class PipelineCrew implements Crew {
  private walks: Walk[];

  constructor(task: Task, first: Rated) {
    const plan = asPipeline(task, first.plan);
    const rival = stageCount(plan) < task.maxDepth ? oneStageLonger(plan) : plan;
    this.walks = [plan, rival].map((start) => ({ plan: start, cost: start.length }));
  }

  errands({ progress }: Standing): Errand[] {
    const [leader, other] = this.walks.toSorted(byCost);
    const decided = progress >= STAGES_DECIDED_FROM || stageCount(leader.plan) === stageCount(other.plan);
    const walks = decided && leader.cost < other.cost ? [leader, leader] : this.walks;
    return walks.map((from) => ({ kind: "thinPipeline", from }));
  }

  accept(results: readonly ErrandResult[]): void {
    this.walks = results.map(({ last }) => last);
  }
}

/**
 * Glitches multiply with depth, so the quietest graph mostly has the fewest levels or one more. A team anneals within
 * each limit, while the best graph so far is rewired under simulation.
 */
function activityCrew(task: Task, first: Rated): Crew {
  const limits = [...new Set([task.minDepth, Math.min(task.maxDepth, task.minDepth + 1)])];
  const crews = limits.map((maxDepth) => {
    const plan = first.depth <= maxDepth ? first.plan : construct({ ...task, maxDepth }, new Random(maxDepth));
    return { maxDepth, team: new Team("anneal", { plan, cost: first.cost }, WALKS.large) };
  });
  return {
    errands: ({ best }) => [
      ...crews.flatMap(({ maxDepth, team }) => team.errands().map((errand) => ({ ...errand, maxDepth }))),
      { kind: "quieten", from: best },
    ],
    accept(results) {
      for (const [at, { team }] of crews.entries())
        team.accept(results.slice(at * WALKS.large, (at + 1) * WALKS.large));
    },
  };
}

export function crewFor(task: Task, first: Rated): Crew {
  if (task.objective === "activity") return activityCrew(task, first);
  if (task.objective === "registers") return new PipelineCrew(task, first);
  if (task.objective === "adders") return task.adderInputs === 2 ? adderCrew(task, first) : new Team("anneal", first);
  const twoInputs = first.plan.every(({ operands }) => operands.length === 2);
  // A scout's graph may shift right, and only one that is annealed whole is sure to be rid of that.
  const scoutable = task.objective !== "serial" || first.plan.length < LARGEST_WHOLE_PLAN - 10;
  return twoInputs && scoutable ? new PricedCrew(first) : new Team("anneal", first);
}
