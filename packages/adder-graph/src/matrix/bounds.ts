// What no graph can beat. docs/optimiser.md gives the reasons at more length.
import { total } from "../cost/counts.ts";
import { SERIAL_CELL_AREAS } from "../cost/serial.ts";
import { levelsFor } from "../digits.ts";
import type { Objective } from "../mcm/objectives.ts";
import { digitCount, distinctRows, type Expression, type Matrix, transposed } from "./expression.ts";
import type { MatrixTask } from "./problem.ts";
import { addersFor } from "./sums.ts";

/** Products of two residues are exact in a double. */
const PRIME = 67_108_859;

const entriesIn = (row: Expression): number => row.filter(Boolean).length;

/**
 * Each distinct row takes an adder, and the first to be made must gather all its inputs. An adder at most doubles, or
 * triples, the most digits that any node has, so a wide gap between digit counts takes more (Gustafsson, 2007).
 */
function byRows(rows: Matrix, adderInputs: number): number {
  const targets = distinctRows(rows).filter((row) => digitCount(row) > 1);
  if (targets.length === 0) return 0;
  const digits = [1, ...targets.map(digitCount).sort((a, b) => a - b)];
  const byDigits = digits.slice(1).map((count, index) => Math.max(1, levelsFor(count / digits[index], adderInputs)));
  const byInputs = targets.map((row) => addersFor(entriesIn(row), adderInputs));
  return Math.max(total(byDigits), Math.min(...byInputs) + targets.length - 1, ...byInputs);
}

/** Reversing a graph gives one for the transposed matrix, with an adder more for each output and one less for each input. */
function twoInputAdders({ targets }: MatrixTask): number {
  const columns = transposed(targets).filter((column) => entriesIn(column) > 0);
  return Math.max(byRows(targets, 2), byRows(columns, 2) + columns.length - targets.length);
}

function adders(task: MatrixTask): number {
  const { targets, adderInputs } = task;
  return Math.max(byRows(targets, adderInputs), Math.ceil(twoInputAdders(task) / (adderInputs - 1)));
}

/** Modulo a prime, which never gives more than the true rank. */
function rankOf(rows: Matrix): number {
  let rest = rows.map((row) => row.map((entry) => entry % PRIME));
  let rank = 0;
  for (const column of rows[0].keys()) {
    const pivot = rest.find((row) => row[column] !== 0);
    if (!pivot) continue;
    rest = rest.map((row) => row.map((entry, at) => (entry * pivot[column] - pivot[at] * row[column]) % PRIME));
    rank++;
  }
  return rank;
}

const BOUNDS: Readonly<Record<Objective, (task: MatrixTask) => number>> = {
  adders,
  // A carry chain runs from the shift of an operand to the top of the sum, and no shift passes the widest node.
  "full-adders": (task) => adders(task) * Math.max(0, task.inputBits - task.entryBits),
  // The last stage holds every distinct row, and each stage before it enough values to make them all.
  registers(task) {
    const { rows, minDepth } = task;
    return minDepth === 0 ? 0 : Math.max(adders(task), distinctRows(rows).length + (minDepth - 1) * rankOf(rows));
  },
  serial: (task) => twoInputAdders(task) * (task.digitBits * SERIAL_CELL_AREAS.fullAdder + SERIAL_CELL_AREAS.flipFlop),
  activity: () => 0,
};

export function lowerBoundOf(task: MatrixTask): number {
  return BOUNDS[task.objective](task);
}
