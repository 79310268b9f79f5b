// The default search. Each cycle draws starts, anneals the best, and for an objective other than adders regroups it.
import type { AdderGraph } from "../graph.ts";
import type { Random } from "../search/random.ts";
import { Annealer } from "./anneal.ts";
import type { MatrixTask } from "./problem.ts";
import { Regrouper } from "./regroup.ts";
import { isHuge, randomStart } from "./starts.ts";
import { addersIn, type Sums } from "./sums.ts";
import { graphOfSums } from "./trees.ts";

/** A piece of work of a few milliseconds, and any graph that it found. */
export interface Slice {
  readonly steps: number;
  readonly graph?: AdderGraph;
}

type Work<Result> = Generator<Slice, Result, void>;

const STEPS_PER_SLICE = 2_000_000;
const FEWEST_SLICES = 24;
const STEPS_PER_NODE = 1000;
/** The length of a cycle. Past it, a fresh start gains more than slower cooling. */
const STEPS_PER_SQUARED_DIGIT = 5000;
const MOST_DRAWS = 30;
const SHARES = { drawing: 0.1, regrouping: 0.2 };
const HEAT = { walk: 0.06, perSweep: 1e-4, regrouping: 0.2 };

export class MatrixSearch {
  private readonly cycleSteps: number;
  private cycle = { steps: 0, began: 0 };

  /** @param progress the share of the whole search that is spent, by the end of which the last cycle has cooled */
  constructor(
    private readonly task: MatrixTask,
    private readonly random: Random,
    private readonly progress: () => number,
  ) {
    this.cycleSteps = STEPS_PER_SQUARED_DIGIT * task.digits ** 2;
  }

  /** Goes on for ever. */
  *slices(first: Sums): Work<never> {
    const { objective, minDepth, maxDepth } = this.task;
    const walkEnds = objective === "adders" ? 1 : 1 - SHARES.regrouping;
    for (let round = 0; ; round++) {
      this.cycle = { steps: 0, began: this.progress() };
      // Every stage of a pipeline takes registers, so more than the fewest seldom pay.
      const depth = objective === "registers" ? Math.min(maxDepth, minDepth + (round % 3 === 2 ? 1 : 0)) : maxDepth;
      const task = { ...this.task, maxDepth: depth };
      const start = yield* this.draw(task, round === 0 ? first : undefined);
      const sums = yield* this.anneal(task, start, walkEnds);
      if (objective !== "adders") yield* this.regroup(task, graphOfSums(task, sums));
    }
  }

  /** How much of the cycle is over. */
  private get phase(): number {
    const { steps, began } = this.cycle;
    return Math.max(steps / this.cycleSteps, (this.progress() - began) / (1 - began));
  }

  private get sliceSteps(): number {
    return Math.min(STEPS_PER_SLICE, this.cycleSteps / FEWEST_SLICES);
  }

  private slice(steps: number, graph?: AdderGraph): Slice {
    const all = steps + STEPS_PER_NODE * (graph?.nodes.length ?? 0);
    this.cycle.steps += all;
    return { steps: all, graph };
  }

  private *draw(task: MatrixTask, given?: Sums): Work<Sums> {
    let best = given;
    for (let left = isHuge(task) ? 0 : MOST_DRAWS; !best || (left > 0 && this.phase < SHARES.drawing); left--) {
      const { sums, steps } = randomStart(task, this.random);
      if (!best || addersIn(sums, task.adderInputs) < addersIn(best, task.adderInputs)) best = sums;
      yield this.slice(steps, best === sums ? graphOfSums(task, sums) : undefined);
    }
    return best;
  }

  private *anneal(task: MatrixTask, start: Sums, ends: number): Work<Sums> {
    const annealer = new Annealer(task, start, this.random);
    const begins = this.phase;
    let shown = start;
    for (let done = 0, heat = 0; done < 1; ) {
      annealer.run(this.sliceSteps, heat);
      yield this.slice(this.sliceSteps, annealer.best === shown ? undefined : graphOfSums(task, annealer.best));
      shown = annealer.best;
      done = begins < ends ? (this.phase - begins) / (ends - begins) : 1;
      // A walk that has little time for each term could not mend what heat undoes.
      heat = Math.min(HEAT.walk, (HEAT.perSweep * annealer.sweeps) / done) * Math.max(0, 1 - 1.05 * done);
    }
    return annealer.best;
  }

  private *regroup(task: MatrixTask, graph: AdderGraph): Work<void> {
    const regrouper = new Regrouper(task, graph, this.random);
    const begins = this.phase;
    for (let done = 0; done < 1; ) {
      regrouper.run(this.sliceSteps / 4, HEAT.regrouping * Math.max(0, 1 - 1.2 * done));
      done = begins < 1 ? (this.phase - begins) / (1 - begins) : 1;
      yield this.slice(this.sliceSteps / 4, done > 0.7 ? regrouper.result() : undefined);
    }
  }
}
