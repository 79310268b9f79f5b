// A walk among sums that have the same targets. A move is kept if the savings that its terms allow pay for them.
import type { Random } from "../search/random.ts";
import { MOVES, type Workshop } from "./moves.ts";
import { Network } from "./network.ts";
import type { MatrixTask } from "./problem.ts";
import { Reducer } from "./reducer.ts";
import { idOf, moved, type Sums } from "./sums.ts";

/** In adders. Where those have three inputs, a term fewer is half the way to an adder fewer, and worth something. */
const ADDITION = 0.25;

export class Annealer implements Workshop {
  readonly network: Network;
  readonly reducer: Reducer;
  best: Sums;
  fewestAdders: number;
  private moves = 0;

  constructor(
    task: MatrixTask,
    sums: Sums,
    readonly random: Random,
  ) {
    this.network = new Network(sums, task.adderInputs, task.maxDepth);
    this.reducer = new Reducer(this.network, task.entryBits + 1, random);
    this.best = sums;
    this.fewestAdders = this.network.adders;
    this.reducer.begin(true);
    for (const id of sums.terms.keys()) this.reducer.touch(id);
    this.conclude(Infinity);
  }

  /** How many moves each addition has had. */
  get sweeps(): number {
    return this.moves / this.network.additions;
  }

  /** @param heat the chance that a move which can loosen the sums does, at the price of an adder */
  run(steps: number, heat: number): void {
    const { network, reducer, random } = this;
    for (const end = reducer.steps + steps; reducer.steps < end; ) {
      reducer.steps += 10;
      const id = random.below(network.terms.length);
      if (network.uses[id].length === 0) continue;
      const use = random.pick(network.uses[id]);
      const term = random.below(2) === 0 ? moved(use, id) : random.pick(network.terms[idOf(use)]);
      const move = random.pick(MOVES);
      const loosens = move.loosens === true && random.fraction() < heat;
      const allowance = loosens ? 1 + 2 * ADDITION : move.mustSave ? -ADDITION : 0;
      const price = this.price();
      reducer.begin(!loosens);
      if (move.apply(this, idOf(use), term)) this.conclude(price + allowance);
    }
  }

  private price(): number {
    const { adders, additions, adderInputs } = this.network;
    return adderInputs === 2 ? adders : adders + ADDITION * additions;
  }

  private conclude(mostPrice: number): void {
    const { network, reducer } = this;
    this.moves++;
    reducer.tidy();
    if (!reducer.overflowed && this.price() <= mostPrice && network.settleDepths()) network.commit();
    else network.rollBack();
    if (network.adders >= this.fewestAdders) return;
    this.fewestAdders = network.adders;
    this.best = network.snapshot();
    reducer.steps += 10 * network.terms.length;
  }
}
