// AURA and AURA-DC (Aksoy, Flores and Monteiro, 2016): a nearby matrix that takes fewer adders.
import { adderCount, adderDepth, total } from "../cost/counts.ts";
import { bitLength } from "../digits.ts";
import { GraphError } from "../graph.ts";
import { DEFAULT_SEED } from "../mcm/optimise.ts";
import { MAX_CONSTANT_BITS } from "../mcm/problem.ts";
import { least } from "../methods/collections.ts";
import { Random } from "../search/random.ts";
import { Annealer } from "./anneal.ts";
import { digitCount, largestEntry, type Matrix, plusMultiple, transposed } from "./expression.ts";
import { type ErrorLimits, Nudges } from "./nudge.ts";
import { PairIndex } from "./pairs.ts";
import { checkRows, leastMatrixDepth, type MatrixProblem, matrixTaskOf } from "./problem.ts";
import { firstSums } from "./starts.ts";
import { unsharedSums } from "./sums.ts";
import { graphOfSums } from "./trees.ts";

/** The limits are on the sum of |change| along each row and each column. With neither, nothing changes. */
export interface ApproximationProblem extends Partial<ErrorLimits> {
  readonly rows: Matrix;
  /** "min" is AURA-DC: the least depth first, and then the fewest adders. */
  readonly maxDepth?: MatrixProblem["maxDepth"];
  readonly adderInputs?: 2 | 3;
}

/** A matrix, the errors that it reaches, and the size of the graph that a brief search finds for it. */
export interface Approximation extends ErrorLimits {
  readonly rows: Matrix;
  readonly digits: number;
  readonly adders: number;
  readonly depth: number;
}

export interface ErrorPoint extends Approximation {
  /** On rows and columns alike. */
  readonly limit: number;
}

interface Options {
  readonly seed?: number;
  stop?(): boolean;
}

/** Judging a candidate takes time by the square of its digits; this is a few tenths of a second. */
const SQUARED_DIGITS = 4_000_000;
const WALK = { stepsPerDigit: 3000, mostSteps: 3_000_000 };
const CURVE_POINTS = 8;

function limitOf(problem: ApproximationProblem, field: keyof ErrorLimits): number {
  const limit = problem[field] ?? ((problem.rowError ?? problem.columnError) === undefined ? 0 : Infinity);
  if (limit >= 0) return limit;
  throw new GraphError(`The error limit is ${limit}; give a number that is not negative.`, field);
}

/** The paper's score for a candidate: how often pairs of digits occur, of those that occur twice or more. */
export function repeatedPairs(matrix: Matrix): number {
  const { terms, targets } = unsharedSums(matrix[0].length, matrix);
  const rows = targets.map((id) => ({ id, maxDepth: Infinity }));
  const { byCount } = new PairIndex(terms, rows, Array(terms.length).fill(0), 2);
  return total(byCount.map((pairs, count) => count * pairs.length));
}

function judged(problem: ApproximationProblem, rows: Matrix): Approximation {
  const { maxDepth, adderInputs } = problem;
  const task = matrixTaskOf({ rows, maxDepth, adderInputs });
  const random = new Random(DEFAULT_SEED);
  const annealer = new Annealer(task, firstSums(task, random), random);
  annealer.run(Math.min(WALK.mostSteps, WALK.stepsPerDigit * task.digits), 0);
  const graph = graphOfSums(task, annealer.best);
  const changes = rows.map((row, index) => plusMultiple(row, -1, problem.rows[index]).map(Math.abs));
  return {
    rows,
    rowError: Math.max(...changes.map(total)),
    columnError: Math.max(...transposed(changes).map(total)),
    digits: total(rows.map(digitCount)),
    adders: adderCount(graph),
    depth: adderDepth(graph),
  };
}

/** Entries that are tied keep a transform's symmetries, which can be worth more than the digits that it costs. */
function candidatesFor(problem: ApproximationProblem, random: Random): Matrix[] {
  const { rows } = problem;
  const limits = { rowError: limitOf(problem, "rowError"), columnError: limitOf(problem, "columnError") };
  if (Math.min(limits.rowError, limits.columnError) < 1) return [];
  const entries = rows.flat().filter(Boolean).map(Math.abs);
  const digits = digitCount(entries);
  const count = Math.min(rows.length + rows[0].length, Math.ceil(SQUARED_DIGITS / digits ** 2));
  const largest = Math.min(2 ** bitLength(largestEntry(entries)), 2 ** MAX_CONSTANT_BITS - 1);
  const ties = new Set(entries).size < entries.length ? [true, false] : [false];
  return ties.flatMap((tied) => new Nudges(rows, limits, tied, largest).candidates(count, random));
}

/** The best of some results that are known, and of the problem's candidates. */
function bestOf(problem: ApproximationProblem, known: Approximation[], options: Options): Approximation {
  const { maxDepth = Infinity, adderInputs } = problem;
  const { seed = DEFAULT_SEED, stop } = options;
  const results = new Map(known.map((result) => [result.rows.join(), result]));
  for (const rows of candidatesFor(problem, new Random(seed))) {
    if (results.size > 0 && stop?.()) break;
    if (results.has(rows.join()) || (maxDepth !== "min" && leastMatrixDepth(rows, adderInputs) > maxDepth)) continue;
    results.set(rows.join(), judged(problem, rows));
  }
  const rank = ({ rows, depth, adders, rowError, columnError }: Approximation): number[] => [
    maxDepth === "min" ? depth : 0,
    adders,
    rowError + columnError,
    -repeatedPairs(rows),
  ];
  return least(results.values(), rank) ?? judged(problem, problem.rows);
}

/** The matrix as it is, unless only a nearby one can meet the depth limit. */
function unchanged(problem: ApproximationProblem): Approximation[] {
  const { rows, maxDepth, adderInputs } = problem;
  checkRows(rows);
  return typeof maxDepth === "number" && leastMatrixDepth(rows, adderInputs) > maxDepth ? [] : [judged(problem, rows)];
}

/** Each candidate is judged by a graph, as is no change. The paper's score only breaks ties. */
export function approximateMatrix(problem: ApproximationProblem, options: Options = {}): Approximation {
  return bestOf(problem, unchanged(problem), options);
}

/** From no error, by doubling limits, up to about a sixteenth of the heaviest row. */
export function errorCurve(
  problem: ApproximationProblem,
  options: Options & { report?(points: readonly ErrorPoint[]): void } = {},
): ErrorPoint[] {
  const points = unchanged(problem).map((result) => ({ ...result, limit: 0 }));
  const top = bitLength(Math.max(...problem.rows.map((row) => total(row.map(Math.abs))))) - 4;
  const stride = Math.max(1, Math.floor((top - bitLength(problem.rows[0].length) + 2) / (CURVE_POINTS - 2)));
  const powers = Array.from({ length: CURVE_POINTS - 1 }, (_, step) => Math.max(2, top) - step * stride);
  for (const power of powers.filter((power) => power >= 0).reverse()) {
    options.report?.([...points]);
    if (options.stop?.()) break;
    const limit = 2 ** power;
    points.push({ ...bestOf({ ...problem, rowError: limit, columnError: limit }, points.slice(-1), options), limit });
  }
  return points;
}
