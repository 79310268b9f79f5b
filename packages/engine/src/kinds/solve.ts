// The two steps from a design file to hardware: `solve` makes every choice, and `realise` builds what was chosen.

import { checkDesign } from "../design/read.ts";
import { checkMultiplier } from "../multiplier/choose.ts";
import { StageCache, type StageContext } from "../stages/context.ts";
import { constantsHardware } from "./constants/hardware.ts";
import { type SolvedConstants, solveConstants } from "./constants/solve.ts";
import { dwtHardware } from "./dwt/hardware.ts";
import { type SolvedDwt, solveDwt } from "./dwt/solve.ts";
import { firHardware } from "./fir/hardware.ts";
import { type SolvedFir, solveFir } from "./fir/solve.ts";
import { functionHardware } from "./function/hardware.ts";
import { type SolvedFunction, solveFunction } from "./function/solve.ts";
import type { Hardware } from "./hardware.ts";
import { matrixHardware } from "./matrix/hardware.ts";
import { type SolvedMatrix, solveMatrix } from "./matrix/solve.ts";

export type Solved = SolvedFir | SolvedDwt | SolvedConstants | SolvedMatrix | SolvedFunction;
export type SolveOptions = Partial<StageContext<Solved>>;

interface Kind<Result extends Solved> {
  solve(file: Result["file"], design: Result["design"], context: StageContext<Result>): Promise<Result>;
  hardware(solved: Result): Hardware;
}

const KINDS: { readonly [Result in Solved as Result["kind"]]: Kind<Result> } = {
  fir: { solve: solveFir, hardware: firHardware },
  dwt: { solve: solveDwt, hardware: dwtHardware },
  constants: { solve: solveConstants, hardware: constantsHardware },
  matrix: { solve: solveMatrix, hardware: matrixHardware },
  function: { solve: solveFunction, hardware: functionHardware },
};

function kindOf({ kind }: Pick<Solved, "kind">): Kind<Solved> {
  return KINDS[kind];
}

/** @param source a design file, as JSON text or as a value */
export async function solve(source: unknown, options: SolveOptions = {}): Promise<Solved> {
  const { file, design } = checkDesign(source);
  const { cache = new StageCache(), stop = () => false, pause = async () => {}, report = () => {}, ...rest } = options;
  return kindOf(design).solve(file, design, { cache, stop, pause, report, ...rest });
}

/** Throws a `DesignError` if an edited graph no longer computes its constants. */
export function realise(solved: Solved): Hardware {
  checkMultiplier(solved.multiplier);
  return kindOf(solved).hardware(solved);
}
