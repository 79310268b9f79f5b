import type { Grid } from "./grid.ts";

const INDEX_NAME =
  /^(?:[#ikn]|idx|index|no\.?|nr\.?|number|tap|sample|addr|address|t|time|timestamp|seconds)(?:[ _]?(?:index|no\.?|number|#|[mun]?s|[([].*))?$/i;

/** With fewer rows, even steps from any start could be chance. */
const ROWS_FOR_A_RAMP = 4;
const MOST_INDEXES = 4;

/** Those of the numeric columns that only count the rows or tell the time. */
export function indexColumns(grid: Grid, numeric: number[], header: string[] | undefined): number[] {
  const isIndex = (column: number, position: number) => {
    const name = header?.[column];
    const first = grid.at(0, column);
    const fromStart = first === 0 || first === 1;
    const even = grid.rows > 1 && firstUnevenRow(grid, column) < 0;
    const counts = even && fromStart && grid.at(1, column) === first + 1;
    const named = name !== undefined && INDEX_NAME.test(name);
    const namedOnlyAsIndex = named && !/^(?:tap|sample)$/i.test(name);
    // A lone ramp is a fair signal, even under the name "sample".
    if (numeric.length === 1) return counts && namedOnlyAsIndex;
    if (position > 0) return even && namedOnlyAsIndex;
    return (
      counts || (even && grid.rows >= ROWS_FOR_A_RAMP) || ((named || name === "") && (fromStart || rises(grid, column)))
    );
  };
  return numeric.slice(0, MOST_INDEXES).filter(isIndex);
}

function rises(grid: Grid, column: number): boolean {
  for (let row = 1; row < grid.rows; row++) if (!(grid.at(row, column) > grid.at(row - 1, column))) return false;
  return grid.rows > 1;
}

/** The first row that does not rise by the first step, give or take the rounding of printed times; or -1. */
export function firstUnevenRow(grid: Grid, column: number): number {
  const step = grid.rows > 1 ? grid.at(1, column) - grid.at(0, column) : 1;
  for (let row = 1; row < grid.rows; row++) {
    if (!(Math.abs(grid.at(row, column) - grid.at(row - 1, column) - step) < step / 10)) return row;
  }
  return -1;
}
