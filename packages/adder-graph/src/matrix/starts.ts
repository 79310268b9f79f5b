// Sums for the default search to start from: mostly a factoring of the matrix, with pairs shared in its core.
import { total } from "../cost/counts.ts";
import { least } from "../methods/collections.ts";
import type { Random } from "../search/random.ts";
import { digitCount } from "./expression.ts";
import { differenced, type Factoring, sumsOf, unfactored } from "./factor.ts";
import { sumsByLines } from "./lines.ts";
import type { MatrixTask } from "./problem.ts";
import { fewestConflicts, quickChoice, sharePairs, type TieBreak } from "./share.ts";
import { addersIn, depthsOf, type Sums } from "./sums.ts";

/** After sharing, a digit of the core costs a third to a half of an adder. */
const USUAL_TOLL = 2;
const MOST_PASSES = 12;
const MANY_DIGITS = 20_000;
/** In a large matrix, annealing has no time to make up for hasty sharing. */
const CAREFUL = { fromDigits: 1000, rivals: 200 };
const FEW_LINES = 4;
const STEPS_PER_DIGIT = 600;

interface Recipe {
  readonly toll: number;
  /** 0 for rows, 1 for columns. */
  readonly firstSide: number;
  readonly tieBreak: TieBreak;
}

interface Start {
  readonly sums: Sums;
  readonly steps: number;
}

/** Whether sharing pairs takes seconds, and is worth doing only once. */
export function isHuge({ digits }: MatrixTask): boolean {
  return digits > MANY_DIGITS;
}

function keepsDepth({ maxDepth, adderInputs }: MatrixTask, sums: () => Sums): boolean {
  return maxDepth === Infinity || depthsOf(sums(), adderInputs).every((depth) => depth <= maxDepth);
}

function startFrom(task: MatrixTask, factoring: Factoring, tieBreak: TieBreak, stepsBefore = 0): Start {
  const { sums, rows } = sumsOf(task, factoring);
  const sharing = sharePairs(sums, rows, task.adderInputs, tieBreak);
  return { sums, steps: stepsBefore + STEPS_PER_DIGIT * total(factoring.core.map(digitCount)) + 2 * sharing };
}

/** Takes differences of rows and of columns in turn, for as long as they save digits and keep to the depth limit. */
function factoredStart(task: MatrixTask, { toll, firstSide, tieBreak }: Recipe, random: Random): Start {
  const { targets, inputs, entryBits } = task;
  const slack = task.maxDepth - task.minDepth;
  let factoring = unfactored(task);
  let passes = 0;
  for (let idle = 0; idle < 2 && passes < MOST_PASSES; passes++) {
    const side = (firstSide + passes) % 2 === 0 ? "rows" : "columns";
    const height = Math.max(1, slack - random.below(2));
    const next = differenced(factoring, { side, toll, height }, entryBits, random);
    idle = next.size > factoring.size && keepsDepth(task, () => sumsOf(task, next).sums) ? 0 : idle + 1;
    if (idle === 0) factoring = next;
  }
  const steps = 4 * passes * targets.length * inputs * (targets.length + inputs);
  return startFrom(task, factoring, tieBreak, steps);
}

export function randomStart(task: MatrixTask, random: Random): Start {
  const careful = task.digits > CAREFUL.fromDigits || random.below(2) === 0;
  const tieBreak = careful ? fewestConflicts(CAREFUL.rivals) : quickChoice(random);
  if (random.below(8) === 0) return startFrom(task, unfactored(task), tieBreak);
  const toll = USUAL_TOLL * (0.5 + 2 * random.fraction() * random.fraction());
  return factoredStart(task, { toll, firstSide: random.below(2), tieBreak }, random);
}

/** Differences and chance would both spoil the butterflies of a transform, so one of its tries has neither. */
export function firstSums(whole: MatrixTask, random: Random): Sums {
  const task = whole.objective === "registers" ? { ...whole, maxDepth: whole.minDepth } : whole;
  const orderly = startFrom(task, unfactored(task), quickChoice()).sums;
  if (task.targets.length === 0 || isHuge(task)) return orderly;
  const usual = { toll: USUAL_TOLL, firstSide: 0, tieBreak: quickChoice(random) };
  const tries = [orderly, factoredStart(task, usual, random).sums];
  const [short, long] = [task.inputs, task.targets.length].sort((a, b) => a - b);
  if (short <= FEW_LINES && long >= 2 * short) {
    const byLines = sumsByLines(task, short === task.inputs ? "columns" : "rows");
    if (keepsDepth(task, () => byLines)) tries.push(byLines);
  }
  return least(tries, (sums) => [addersIn(sums, task.adderInputs)]) ?? orderly;
}
