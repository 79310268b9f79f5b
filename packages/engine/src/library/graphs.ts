// The searches on their own, with no hardware: the library's `mcm` and `matrix`.
import { adderCount, adderDepth, type Matrix } from "@tapsmith/adder-graph";
import { refuse } from "../design/problems.ts";
import { checkDesignOf } from "../design/read.ts";
import { approximated } from "../kinds/matrix/approximate.ts";
import { quantisedMatrix } from "../kinds/matrix/entries.ts";
import { blamingRequest } from "../multiplier/choose.ts";
import type { OptimiserSettings } from "../multiplier/schema.ts";
import { CONSTANT_SEARCH, type GraphSearch, MATRIX_SEARCH } from "../multiplier/searches.ts";
import type * as Api from "./api.d.ts";

interface Task<Method> {
  readonly kind: string;
  readonly input: { readonly bits: number };
  readonly optimiser: OptimiserSettings<Method>;
}

async function searchAlone<Method extends string>(
  search: GraphSearch<Method>,
  rows: Matrix,
  { kind, input, optimiser: { algorithm, seed, effort, ...goal } }: Task<Method>,
  time?: number,
): Promise<Api.McmResult> {
  if (time !== undefined && !(time >= 0 && time < Infinity)) refuse(["time"], "This must be seconds, 0 or more.");
  const start = Date.now();
  const seconds = () => (Date.now() - start) / 1000;
  const budget = time === undefined ? { effort } : { effort: time, clock: () => seconds() / time };
  const { graph, ...evidence } = await blamingRequest([kind], () =>
    search.optimise({ rows, ...goal, inputBits: input.bits }, { algorithm, seed, ...budget }),
  );
  return { graph, adders: adderCount(graph), depth: adderDepth(graph), ...evidence, seconds: seconds() };
}

export const mcm: typeof Api.mcm = async (constants, options = {}) => {
  const { inputBits, time, ...optimiser } = options;
  const design = checkDesignOf("constants", { constants, input: { bits: inputBits }, optimiser });
  const rows = constants.map((constant) => [constant]);
  return searchAlone(CONSTANT_SEARCH, rows, design, time);
};

export const matrix: typeof Api.matrix = async (entries, options = {}) => {
  const { inputBits, time, width, rowError, columnError, ...optimiser } = options;
  const design = checkDesignOf("matrix", {
    matrix: entries,
    coefficients: { bits: width },
    allowedError: { row: rowError, column: columnError },
    input: { bits: inputBits },
    optimiser,
  });
  const { rows: quantised, fractionBits } = quantisedMatrix(design);
  const rows = await approximated(quantised, design);
  return { ...(await searchAlone(MATRIX_SEARCH, rows, design, time)), rows, fractionBits };
};
