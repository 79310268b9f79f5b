import type { Highs } from "highs";
import { GraphError } from "../graph.ts";
import type { Budget } from "./budget.ts";

/** The solver asks whether to go on between its nodes, cut rounds and heuristics: the same places on any machine. */
const PER_EFFORT = { nodes: 50, checks: 1000 };
/** Only a guard, for programmes that are so large that a single node takes long. */
const SECONDS = { fixed: 20, perEffort: 10 };
const MAX_INTEGER_OPTION = 2 ** 31 - 1;

interface Variable {
  readonly cost?: number;
  readonly from?: number;
  readonly to?: number;
  readonly whole?: boolean;
}

interface Outcome {
  /** Of each variable, if any solution was found. */
  readonly values?: Float64Array;
  readonly proved: boolean;
}

let loading: Promise<Highs> | undefined;

/** HiGHS is 3.5 MB, so it waits until it is needed. It finds its WebAssembly file beside its own code. */
function loadHighs(): Promise<Highs> {
  loading ??= import("highs")
    .then(({ default: load }) => load())
    .catch(() => {
      loading = undefined;
      throw new GraphError(
        "The solver that this method needs did not load. Try again, or choose default.",
        "algorithm",
      );
    });
  return loading;
}

/** A mixed-integer linear programme that seeks the least cost, which is a whole number. */
export class Programme {
  private readonly variables: Required<Variable>[] = [];
  private readonly start: number[] = [];
  private hasStart = false;
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly factors: number[] = [];

  /** Gives its column. Unless told otherwise it is 0 or 1, and free of cost. */
  variable({ cost = 0, from = 0, to = 1, whole = true }: Variable): number {
    this.start.push(from);
    return this.variables.push({ cost, from, to, whole }) - 1;
  }

  require(sum: readonly (readonly [column: number, factor: number])[], atLeast: number, atMost: number): void {
    for (const [column, factor] of sum) {
      this.indices.push(column);
      this.factors.push(factor);
    }
    this.starts.push(this.indices.length);
    this.rowLower.push(atLeast);
    this.rowUpper.push(atMost);
  }

  /** Part of a solution to start from, in which every other variable is as low as it can be. */
  startAt(column: number, value: number): void {
    this.start[column] = value;
    this.hasStart = true;
  }

  async solve({ effort, stop, secondsLeft }: Budget): Promise<Outcome> {
    const highs = await loadHighs();
    const { variableType, callbackType, modelStatus } = highs.constants;
    const { variables, rowLower, rowUpper, starts, indices, factors } = this;
    const size = { numCols: variables.length, numRows: rowLower.length };
    const model = highs.createModel({
      ...size,
      colCost: variables.map(({ cost }) => cost),
      colLower: variables.map(({ from }) => from),
      colUpper: variables.map(({ to }) => to),
      integrality: variables.map(({ whole }) => (whole ? variableType.integer : variableType.continuous)),
      rowLower,
      rowUpper,
      matrix: { format: "csr", ...size, starts, indices, values: factors },
    });
    const seconds = secondsLeft?.() ?? SECONDS.fixed + effort * SECONDS.perEffort;
    try {
      model.options.set({
        output_flag: false,
        mip_rel_gap: 0,
        mip_abs_gap: 0.99,
        mip_detect_symmetry: false,
        mip_heuristic_run_feasibility_jump: false,
        mip_max_nodes: Math.min(Math.ceil(effort * PER_EFFORT.nodes), MAX_INTEGER_OPTION),
        ...(seconds < Infinity && { time_limit: seconds }),
      });
      if (this.hasStart) model.setSolution({ colValue: this.start });
      let checks = 0;
      model.run({
        [callbackType.mipInterrupt]: (event) => {
          if (++checks > effort * PER_EFFORT.checks || stop()) event.interrupt();
        },
      });
      const feasible = model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible;
      const proved = model.getModelStatus() === modelStatus.optimal;
      return feasible ? { values: model.getSolution().colValue, proved } : { proved };
    } finally {
      model.dispose();
    }
  }
}
