import {
  addressBits,
  FUNCTION_ARCHITECTURES,
  type FunctionArchitecture,
  type FunctionSizes,
  type FunctionTask,
  functionSizes,
  inputRange,
  MOST_PARTIAL_PRODUCTS,
} from "@tapsmith/cores";
import { isWithin, nearestOutput, tableOfSum } from "@tapsmith/dsp";
import { signedWidth, spanning } from "@tapsmith/rtl";
import { type Problem, refuse } from "../../design/problems.ts";
import { NO_MULTIPLIER } from "../../multiplier/choose.ts";
import { forStage, type StageContext } from "../../stages/context.ts";
import { stillHolds } from "../../stages/fingerprint.ts";
import type { SolvedDesign } from "../../stages/solved.ts";
import { outputsAt } from "./model.ts";
import type { ChosenSums, FunctionDesign, FunctionFile } from "./schema.ts";
import { chooseSums, idealByAddress, SEARCH_AGAIN } from "./sums.ts";
import { placeOf, type Tabulated, tabulate } from "./tabulate.ts";

export interface SolvedFunction extends SolvedDesign<FunctionFile, FunctionDesign> {
  readonly tabulated: Tabulated;
  readonly task: FunctionTask;
  /** Of the chosen architecture: for each lane, from the lowest input up. */
  readonly outputs: readonly Float64Array[];
  /** Over all inputs and lanes, in units of the output's last bit. */
  readonly errors: { readonly worst: number; readonly rms: number };
  readonly sizes: FunctionSizes;
}

const OUTDATED: Problem = {
  path: SEARCH_AGAIN.path,
  message: "The stored weights were chosen for another specification, so new ones were chosen.",
};

export function architectureOf({ hardware }: FunctionDesign): FunctionArchitecture {
  return FUNCTION_ARCHITECTURES[hardware.architecture];
}

function everyOutput({ input, octants }: Tabulated, byAddress: readonly ArrayLike<number>[]): Float64Array[] {
  const lowest = Number(inputRange(input).min);
  const rows = Array.from({ length: 1 << input.bits }, (_, index) =>
    outputsAt({ input, octants }, (lane, address) => byAddress[lane][address], lowest + index),
  );
  return byAddress.map((_, lane) => Float64Array.from(rows, (row) => row[lane]));
}

/** Measured on every input, whatever the search or the file claims. */
function judge(tabulated: Tabulated, outputs: readonly Float64Array[], maxError: number) {
  let [worst, power] = [0, 0];
  const warnings: Problem[] = [];
  for (const [lane, ideal] of tabulated.ideal.entries()) {
    for (const [index, output] of outputs[lane].entries()) {
      const error = Math.abs(output - ideal[index]);
      // Folding takes a value from another angle, whose last bits may differ.
      const misses = error > worst && !isWithin(output, ideal[index], maxError) && error > 0.5 + 1e-6;
      if (misses) {
        const size = `${Number(error.toPrecision(4))} LSB at ${placeOf(tabulated, index)}`;
        const message = `The stored weights are out by ${size}, and the limit is ${maxError}.`;
        warnings[0] = { path: ["output", "maxError"], message, mends: [SEARCH_AGAIN] };
      }
      worst = Math.max(worst, error);
      power += error * error;
    }
  }
  return { errors: { worst, rms: Math.sqrt(power / (outputs.length * outputs[0].length)) }, warnings };
}

function withSums(file: FunctionFile, design: FunctionDesign, tabulated: Tabulated, sums: ChosenSums): SolvedFunction {
  const { input, octants } = tabulated;
  const { guardBits } = sums;
  const tables = idealByAddress(tabulated).map((ideal) => Array.from(ideal, nearestOutput));
  const lanes = tables.map((table, lane) => ({ table, sum: sums.lanes[lane] }));
  const summed = () =>
    sums.lanes.map((sum) =>
      tableOfSum(sum, 1 << addressBits(tabulated)).map((value) => Math.floor(value / (1 << guardBits))),
    );
  const rounded = everyOutput(tabulated, tables);
  const outputs = design.hardware.architecture === "rom" ? rounded : everyOutput(tabulated, summed());
  const ends = [...rounded, ...outputs].flatMap((lane) =>
    [Math.min, Math.max].map((pick) => BigInt(lane.reduce((a, b) => pick(a, b)))),
  );
  const task = { input, octants, lanes, guardBits, outputBits: signedWidth(spanning(...ends)) };
  const sizes = functionSizes(task, design.hardware.conditionalBlocks);
  const { errors, warnings } = judge(tabulated, outputs, design.output.maxError);
  const stored = design.chosen?.sums;
  const notes = stored && !stillHolds(stored, sums.basis ?? "") ? [OUTDATED] : [];
  const { chosen: _, ...specification } = file;
  return {
    kind: "function",
    // Sums that can never be built would only swell the file.
    file: sizes.bitProducts.partialProducts > MOST_PARTIAL_PRODUCTS ? specification : { ...file, chosen: { sums } },
    ...{ design, tabulated, task, outputs, errors, sizes },
    multiplier: NO_MULTIPLIER,
    meetsSpec: warnings.length === 0,
    warnings: [...tabulated.warnings, ...notes, ...warnings],
  };
}

export async function solveFunction(
  file: FunctionFile,
  design: FunctionDesign,
  context: StageContext<SolvedFunction>,
): Promise<SolvedFunction> {
  const tabulated = tabulate(design);
  const obstacleTo = ({ task }: SolvedFunction) => architectureOf(design).whyNot?.(task, design.hardware);
  let latest: { sums: ChosenSums; solved: SolvedFunction } | undefined;
  const solvedWith = (sums: ChosenSums) => {
    if (latest?.sums !== sums) latest = { sums, solved: withSums(file, design, tabulated, sums) };
    return latest.solved;
  };
  const buildableOnly: typeof context = {
    ...context,
    report: (solved, progress) => void (obstacleTo(solved) ?? context.report(solved, progress)),
  };
  const solved = solvedWith(await chooseSums({ file, design, tabulated }, forStage(buildableOnly, solvedWith)));
  const obstacle = obstacleTo(solved);
  const path = ["hardware", "architecture"];
  if (obstacle) refuse(path, obstacle.reason, { label: "Build a ROM", path, value: obstacle.mend?.value });
  return solved;
}
