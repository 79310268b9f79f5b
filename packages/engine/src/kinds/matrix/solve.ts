import type { Matrix } from "@tapsmith/adder-graph";
import { inputRange, type OutputFormat, pipelinedGoal } from "@tapsmith/cores";
import { settleOutput } from "../../design/output.ts";
import { type Problem, refuse } from "../../design/problems.ts";
import { chooseGraph, type Multiplier } from "../../multiplier/choose.ts";
import { MATRIX_SEARCH } from "../../multiplier/searches.ts";
import { forStage, type StageContext } from "../../stages/context.ts";
import { fingerprint, stillHolds } from "../../stages/fingerprint.ts";
import type { SolvedDesign } from "../../stages/solved.ts";
import { allowsError, approximated, changesOf } from "./approximate.ts";
import { type QuantisedMatrix, quantisedMatrix } from "./entries.ts";
import { exactRange } from "./model.ts";
import type { MatrixDesign, MatrixFile } from "./schema.ts";

/** The matrix that is built is `multiplier.rows`. */
export interface SolvedMatrix extends SolvedDesign<MatrixFile, MatrixDesign> {
  readonly quantised: QuantisedMatrix;
  readonly output: OutputFormat;
}

const CHOSEN = ["chosen", "matrix"];
const SEARCH_AGAIN = { label: "Search again", path: CHOSEN, value: undefined };

const isZero = (rows: Matrix) => rows.flat().every((entry) => entry === 0);

/** The stored changes if they still hold, or else those that save most adders. */
async function chooseRows(
  rows: Matrix,
  file: MatrixFile,
  design: MatrixDesign,
  { cache, stop }: StageContext<SolvedMatrix>,
): Promise<{ basis: string; rows: Matrix }> {
  const { maxDepth, adderInputs, seed } = file.optimiser ?? {};
  const basis = fingerprint([rows, file.allowedError, { maxDepth, adderInputs, seed }]);
  const stored = design.chosen?.matrix;
  if (!stored || !stillHolds(stored, basis)) {
    const search = () => approximated(rows, design, stop);
    return { basis, rows: await cache.remember("matrix", basis, search, () => !stop()) };
  }
  if (stored.rows.length !== rows.length || stored.rows.some(({ length }) => length !== rows[0].length)) {
    refuse(CHOSEN, `The stored matrix is not ${rows.length} by ${rows[0].length}, as the design's is.`, SEARCH_AGAIN);
  }
  return { basis, rows: stored.rows };
}

/** Only a stored matrix that was changed by hand can break a limit. */
function excesses({ allowedError }: MatrixDesign, from: Matrix, to: Matrix): Problem[] {
  const { rows, columns } = changesOf(from, to);
  return (["row", "column"] as const).flatMap((line) => {
    const sums = line === "row" ? rows : columns;
    const worst = Math.max(...sums);
    if (worst <= (allowedError[line] ?? Infinity)) return [];
    const message = `The stored matrix changes ${line} ${sums.indexOf(worst) + 1} by ${worst}, which is over the limit.`;
    return { path: ["allowedError", line], message, mends: [SEARCH_AGAIN] };
  });
}

export async function solveMatrix(
  file: MatrixFile,
  design: MatrixDesign,
  context: StageContext<SolvedMatrix>,
): Promise<SolvedMatrix> {
  const quantised = quantisedMatrix(design);
  if (isZero(quantised.rows)) refuse(["matrix"], "Every entry is 0, so there is nothing to build.");
  const matrix = allowsError(design) ? await chooseRows(quantised.rows, file, design, context) : undefined;
  const { rows } = matrix ?? quantised;
  if (isZero(rows)) refuse(["allowedError"], "So large an error lets every entry be 0. Allow less.");
  const broken = excesses(design, quantised.rows, rows);
  const output = settleOutput(design.output, exactRange(rows, inputRange(design.input)));

  const withMultiplier = (multiplier: Multiplier): SolvedMatrix => ({
    kind: "matrix",
    file: { ...file, chosen: { ...(matrix && { matrix }), multiplier: multiplier.chosen } },
    ...{ design, quantised, output, multiplier },
    meetsSpec: broken.length === 0,
    warnings: [...broken, ...multiplier.warnings],
  });
  const goal = file.optimiser?.objective ? {} : pipelinedGoal(design.hardware);
  const request = {
    rows,
    source: ["matrix"],
    inputBits: design.input.bits,
    settings: { ...design.optimiser, ...goal },
    written: { ...file.optimiser, ...goal },
    chosen: design.chosen?.multiplier,
  };
  return withMultiplier(await chooseGraph(MATRIX_SEARCH, request, forStage(context, withMultiplier)));
}
