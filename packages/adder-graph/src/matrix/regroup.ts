// Adders that feed only one other form trees, whose terms may be added in any order. That changes no count of adders,
// but it does change their widths, the registers that a pipeline needs, and the shifts of a serial block.
import { total } from "../cost/counts.ts";
import { bitLength } from "../digits.ts";
import { nodeWeights } from "../evaluate.ts";
import { type AdderGraph, adderDepths } from "../graph.ts";
import { withRegisters } from "../registers.ts";
import type { Random } from "../search/random.ts";
import { withPositiveOutputs } from "../signs.ts";
import type { MatrixTask } from "./problem.ts";
import { idOf, inOrder, type Packed, pack, scaled, shiftOf, unpack } from "./sums.ts";
import { Taps } from "./taps.ts";

const NONE = -1;
const SHIFTS = 128;
const POWERS = Float64Array.from({ length: SHIFTS }, (_, shift) => 2 ** shift);

/** For a graph of adders with no right shifts. */
export class Regrouper {
  /** Inside a tree they have no shift or sign: its leaves have those, as seen from its root. */
  private readonly terms: Packed[][];
  private readonly parents: number[];
  private readonly stages: number[];
  private readonly lastStage: number;
  private readonly staged: boolean;
  /** Of a node inside a tree, the least shift of its leaves. */
  private readonly lowest: number[];
  /** The sum of a value's weights, taking no account of those that cancel inside its tree. */
  private readonly gains: number[];
  private readonly stageTaps: Taps;
  private readonly shiftTaps: Taps;
  private stageSum = 0;
  private fullAdders = 0;
  private steps = 0;

  constructor(
    private readonly task: MatrixTask,
    private readonly graph: AdderGraph,
    private readonly random: Random,
  ) {
    const { inputs, nodes } = graph;
    const outputs = graph.outputs.filter((output) => output !== null);
    this.terms = [...Array.from({ length: inputs }, () => []), ...nodes.map(({ terms }) => terms)].map((terms) =>
      terms.map(({ from, shift, sign }) => pack(from, shift, sign)),
    );
    const readers = this.terms.map(() => 0);
    for (const { from } of [...outputs, ...nodes.flatMap(({ terms }) => terms)]) readers[from]++;
    this.parents = this.terms.map(() => NONE);
    for (let id = this.terms.length - 1; id >= inputs; id--) {
      this.terms[id] = this.terms[id].map((term) => {
        const inner = idOf(term);
        if (inner < inputs || readers[inner] > 1) return term;
        this.parents[inner] = id;
        this.terms[inner] = this.terms[inner].map((leaf) => scaled(leaf, term));
        return pack(inner);
      });
    }
    this.stages = adderDepths(graph);
    const depth = Math.max(...this.stages);
    this.staged = task.objective === "registers" || task.maxDepth < nodes.length;
    this.lastStage = task.objective === "registers" || !this.staged ? depth : task.maxDepth;
    this.lowest = this.terms.map(() => 0);
    this.gains = nodeWeights(graph).map((weights) => total(weights.map((weight) => Math.abs(Number(weight)))));
    this.stageTaps = new Taps(this.terms.length, this.lastStage + 1);
    this.shiftTaps = new Taps(this.terms.length, SHIFTS);
    for (let id = inputs; id < this.terms.length; id++) this.account(id, 1);
    for (const { from } of outputs) this.stageTaps.change(from, this.lastStage, 1);
  }

  /** @param heat in full adders, registers or flip-flops */
  run(steps: number, heat: number): void {
    const { random, graph } = this;
    for (const end = this.steps + steps; this.steps < end; ) {
      this.steps += 10;
      const id = graph.inputs + random.below(graph.nodes.length);
      const most = this.price() + heat * random.heavyTailed();
      if (this.staged && random.below(3) === 0) this.tryStage(id, most);
      else this.trySwap(id, most);
    }
  }

  /** Fully pipelined, if the objective is registers. */
  result(): AdderGraph {
    const { terms, graph, lowest } = this;
    const { inputs } = graph;
    const targets = graph.outputs.flatMap((output) => (output ? [output.from] : []));
    const order = [...Array(inputs).keys(), ...inOrder({ inputs, terms, targets })];
    const ids = new Map(order.map((id, index) => [id, index]));
    const nodes = order.slice(inputs).map((id) => ({
      terms: terms[id].map((term) => ({
        ...unpack(term),
        from: ids.get(idOf(term)) ?? NONE,
        shift: this.reach(term) - lowest[id],
      })),
    }));
    const outputs = graph.outputs.map((output) => output && { ...output, from: ids.get(output.from) ?? NONE });
    const plain = withPositiveOutputs({ inputs, nodes, outputs });
    const stages = order.map((id) => this.stages[id]);
    return this.task.objective === "registers" ? withRegisters(plain, stages).graph : plain;
  }

  private price(): number {
    const { objective } = this.task;
    if (objective === "registers") return this.stageTaps.total - this.stageSum;
    return objective === "serial" ? this.shiftTaps.total : this.fullAdders;
  }

  private reach(term: Packed): number {
    return shiftOf(term) + this.lowest[idOf(term)];
  }

  /** Counts a node in or out. Its operands must be as they were when it was last counted in. */
  private account(id: number, by: 1 | -1): void {
    const terms = this.terms[id];
    let lowest = SHIFTS;
    let gain = 0;
    for (const term of terms) {
      lowest = Math.min(lowest, this.reach(term));
      gain += this.gains[idOf(term)] * POWERS[shiftOf(term)];
    }
    if (this.parents[id] !== NONE) {
      this.lowest[id] = lowest;
      this.gains[id] = gain;
    }
    const bits = bitLength(Math.max(0, (this.parents[id] === NONE ? this.gains[id] : gain / POWERS[lowest]) - 1));
    this.fullAdders += by * (terms.length - 1) * bits;
    for (const term of terms) {
      const shift = this.reach(term) - lowest;
      this.fullAdders -= by * shift;
      if (this.task.objective === "serial") this.shiftTaps.change(idOf(term), shift, by);
      if (this.staged) this.stageTaps.change(idOf(term), this.stages[id] - 1, by);
    }
    this.stageSum += by * this.stages[id];
    this.steps += 10;
  }

  private tryStage(id: number, most: number): void {
    const from = this.stages[id];
    const to = from + 2 * this.random.below(2) - 1;
    if (to > from ? this.stageTaps.has(id, from) : this.terms[id].some((term) => this.stages[idOf(term)] >= to)) return;
    this.restage(id, to);
    if (this.price() > most) this.restage(id, from);
  }

  private restage(id: number, stage: number): void {
    this.account(id, -1);
    this.stages[id] = stage;
    this.account(id, 1);
  }

  /** Swaps a term of a node with one of a node nearby in its tree. */
  private trySwap(id: number, most: number): void {
    const { terms, parents, stages, random } = this;
    const rising = [id];
    do rising.push(parents[rising[rising.length - 1]]);
    while (rising[rising.length - 1] !== NONE && random.below(2) === 0);
    const top = rising[rising.length - 1];
    if (top === NONE) return;
    const falling = [top];
    let slot = random.below(terms[top].length);
    if (idOf(terms[top][slot]) === rising[rising.length - 2]) slot = (slot + 1) % terms[top].length;
    while (parents[idOf(terms[falling[0]][slot])] !== NONE && random.below(3) > 0) {
      falling.unshift(idOf(terms[falling[0]][slot]));
      slot = random.below(terms[falling[0]].length);
    }
    const [other, ownSlot] = [falling[0], random.below(terms[id].length)];
    const tooLate = stages[idOf(terms[id][ownSlot])] >= stages[other] || stages[idOf(terms[other][slot])] >= stages[id];
    if (this.staged && tooLate) return;
    rising.pop();
    const changed = rising.concat(falling);
    this.swap(id, ownSlot, other, slot, changed);
    if (this.price() > most) this.swap(id, ownSlot, other, slot, changed);
  }

  /** @param changed the nodes whose value or terms change, each after its operands */
  private swap(a: number, slotOfA: number, b: number, slotOfB: number, changed: readonly number[]): void {
    const { terms, parents } = this;
    for (const id of changed) this.account(id, -1);
    const [fromA, fromB] = [terms[a][slotOfA], terms[b][slotOfB]];
    terms[a][slotOfA] = fromB;
    terms[b][slotOfB] = fromA;
    if (parents[idOf(fromA)] !== NONE) parents[idOf(fromA)] = b;
    if (parents[idOf(fromB)] !== NONE) parents[idOf(fromB)] = a;
    for (const id of changed) this.account(id, 1);
  }
}
