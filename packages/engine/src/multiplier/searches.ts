// The two searches for an adder graph, behind one face: for the constants of one input, and for a matrix.
import {
  ALGORITHMS,
  type AlgorithmId,
  adderDepth,
  firstAnswer,
  leastDepth,
  leastMatrixDepth,
  MATRIX_ALGORITHMS,
  MAX_CONSTANT_BITS,
  MAX_MATRIX_SIZE,
  type Matrix,
  type MatrixAlgorithmId,
  type MatrixProblem,
  type MatrixSearchOptions,
  matrixLowerBound,
  oddPart,
  optimiseConstants,
  optimiseMatrix,
  type SearchOptions,
  type Solution,
  withPositiveOutputs,
} from "@tapsmith/adder-graph";

export interface GraphSearch<Method extends string> {
  /** Those that load a solver are marked, as they are the slowest. */
  readonly methods: readonly {
    readonly id: Method;
    readonly label: string;
    readonly summary: string;
    readonly slow: boolean;
  }[];
  /** The numbers as a stored graph's basis holds them. */
  identity(rows: Matrix): unknown;
  lowerBound(problem: MatrixProblem): number;
  leastDepth(problem: MatrixProblem): number;
  /** Of the values that pinned adders hold, those that the search can be told to make and so will share. */
  shareable(held: Matrix, problem: MatrixProblem, maxDepth: number): Matrix;
  optimise(
    problem: MatrixProblem,
    options: Omit<MatrixSearchOptions, "algorithm"> & { algorithm: Method },
    kept?: Matrix,
  ): Promise<Solution>;
}

const fits = (value: number) => Math.abs(value) < 2 ** MAX_CONSTANT_BITS;
const ofConstants = ({ rows, ...goal }: MatrixProblem) => ({ constants: rows.flat(), ...goal });

export const CONSTANT_SEARCH: GraphSearch<AlgorithmId> = {
  methods: Object.values(ALGORITHMS).map((method) => ({ ...method, slow: method.refine !== undefined })),
  identity: (rows) => rows.flat(),
  lowerBound: (problem) => firstAnswer(ofConstants(problem)).lowerBound,
  leastDepth: (problem) => adderDepth(firstAnswer(ofConstants({ ...problem, maxDepth: "min" })).graph),
  shareable: (held, _, maxDepth) =>
    [...new Set(held.flat().map(oddPart))]
      .filter((odd) => odd > 1 && fits(odd) && leastDepth(odd) <= maxDepth)
      .sort((a, b) => a - b)
      .map((odd) => [odd]),
  optimise: (problem, options, kept = []) => optimiseConstants({ ...ofConstants(problem), keep: kept.flat() }, options),
};

export const MATRIX_SEARCH: GraphSearch<MatrixAlgorithmId> = {
  methods: Object.values(MATRIX_ALGORITHMS).map((method) => ({ ...method, slow: method.id.startsWith("exact") })),
  identity: (rows) => rows,
  lowerBound: matrixLowerBound,
  leastDepth: ({ rows, adderInputs }) => leastMatrixDepth(rows, adderInputs),
  shareable(held, { rows, adderInputs }, maxDepth) {
    const usable = held.filter((row) => row.every(fits) && leastMatrixDepth([row], adderInputs) <= maxDepth);
    return usable.slice(0, MAX_MATRIX_SIZE - rows.length);
  },
  // What is kept is asked for as further rows, whose outputs are then left off.
  async optimise(problem, { report, ...options }, kept = []) {
    const own = ({ graph, ...evidence }: Solution): Solution => {
      const cut = { ...graph, outputs: graph.outputs.slice(0, problem.rows.length) };
      // The serial cost counts inverters, so there the signs are the search's to choose.
      return { graph: problem.objective === "serial" ? cut : withPositiveOutputs(cut), ...evidence };
    };
    const reporting: SearchOptions["report"] = report && ((update) => report({ ...update, best: own(update.best) }));
    return own(
      await optimiseMatrix({ ...problem, rows: [...problem.rows, ...kept] }, { ...options, report: reporting }),
    );
  },
};
