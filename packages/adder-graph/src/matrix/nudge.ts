// AURA's choice: the changes to a matrix that leave it fewest digits, within limits on each row's and column's error.
import { total } from "../cost/counts.ts";
import { bitLength, csdWeight } from "../digits.ts";
import type { Random } from "../search/random.ts";
import type { Matrix } from "./expression.ts";

export interface ErrorLimits {
  readonly rowError: number;
  readonly columnError: number;
}

/** AURA tries every change up to this. Wider entries also try the nearest values of fewer digits, however far. */
const REACH = 4;
const MOST_BRANCHES = 200_000;
const MOST_ENUMERATED = 40;
const SWEEPS = 1500;
const HEAT = { first: 0.35, last: 0.01 };

interface Option {
  readonly magnitude: number;
  readonly error: number;
  /** Of all the group's entries. */
  readonly digits: number;
}

/** Entries of one magnitude that change alike. */
interface Group {
  readonly cells: readonly (readonly [row: number, column: number])[];
  /** The rows, and the columns after them, that hold its entries, and how many each. */
  readonly lines: readonly { readonly line: number; readonly count: number }[];
  /** No change comes first. */
  readonly options: readonly Option[];
}

/** The nearest values below and above that have no more than so many digits. */
function neighbours(value: number, digits: number): [number, number] {
  if (value === 0) return [0, 0];
  if (digits === 0) return [0, Infinity];
  const power = 2 ** (bitLength(value) - 1);
  const [under, over] = [neighbours(value - power, digits - 1), neighbours(2 * power - value, digits - 1)];
  return [Math.max(power + under[0], 2 * power - over[1]), Math.min(power + under[1], 2 * power - over[0])];
}

function magnitudesFor(own: number, largest: number): number[] {
  const near = Array.from({ length: 2 * REACH + 1 }, (_, step) => own + step - REACH);
  const sparser = Array.from({ length: csdWeight(own) }, (_, digits) => neighbours(own, digits)).flat();
  const all = [...new Set([own, ...near, ...sparser])];
  return all.filter((value) => value >= 0 && value <= largest && csdWeight(value) <= csdWeight(own));
}

export class Nudges {
  private readonly groups: Group[];
  private readonly limits: number[];

  /** @param tied whether entries of equal magnitude change alike, which keeps a transform's symmetries */
  constructor(
    private readonly rows: Matrix,
    { rowError, columnError }: ErrorLimits,
    tied: boolean,
    largest: number,
  ) {
    this.limits = [...rows.map(() => rowError), ...rows[0].map(() => columnError)];
    const members = new Map<number, [number, number][]>();
    rows.forEach((entries, row) => {
      entries.forEach((entry, column) => {
        const key = tied ? Math.abs(entry) : row * entries.length + column;
        if (entry !== 0) members.set(key, [...(members.get(key) ?? []), [row, column]]);
      });
    });
    this.groups = [...members.values()].map((cells) => this.groupOf(cells, largest));
  }

  /** Up to `count` different matrices. If there are few enough to try them all, each has the fewest digits of any. */
  candidates(count: number, random: Random): Matrix[] {
    const choices =
      (this.groups.length <= MOST_ENUMERATED ? this.enumerate(count) : undefined) ??
      Array.from({ length: count }, () => this.anneal(random));
    return choices.map((choice) => {
      const rows = this.rows.map((row) => [...row]);
      this.groups.forEach(({ cells }, index) => {
        for (const [row, column] of cells)
          rows[row][column] = Math.sign(rows[row][column]) * choice[index].magnitude + 0;
      });
      return rows;
    });
  }

  private groupOf(cells: Group["cells"], largest: number): Group {
    const own = Math.abs(this.rows[cells[0][0]][cells[0][1]]);
    const counts = new Map<number, number>();
    for (const [row, column] of cells) {
      for (const line of [row, this.rows.length + column]) counts.set(line, (counts.get(line) ?? 0) + 1);
    }
    const lines = [...counts].map(([line, count]) => ({ line, count }));
    const options = magnitudesFor(own, largest)
      .map((magnitude) => ({
        magnitude,
        error: Math.abs(magnitude - own),
        digits: cells.length * csdWeight(magnitude),
      }))
      .filter(({ error }) => fits(lines, error, this.limits))
      .sort((a, b) => a.error - b.error);
    return { cells, lines, options };
  }

  /** Branch and bound; nothing if that takes too long. */
  private enumerate(count: number): Option[][] | undefined {
    const { groups } = this;
    const fewest = groups.map(({ options }) => Math.min(...options.map(({ digits }) => digits)));
    const left = [...this.limits];
    const choice: Option[] = [];
    let best = { digits: Infinity, choices: [] as Option[][] };
    let branches = 0;
    const branch = (atLeast: number): void => {
      const index = choice.length;
      if (++branches > MOST_BRANCHES || atLeast > best.digits) return;
      if (atLeast === best.digits && best.choices.length === count) return;
      if (index === groups.length) {
        best = { digits: atLeast, choices: [...(atLeast < best.digits ? [] : best.choices), [...choice]] };
        return;
      }
      const { lines, options } = groups[index];
      for (const option of options.filter(({ error }) => fits(lines, error, left))) {
        spend(lines, option.error, left);
        choice.push(option);
        branch(atLeast + option.digits - fewest[index]);
        choice.pop();
        spend(lines, -option.error, left);
      }
    };
    branch(total(fewest));
    return branches > MOST_BRANCHES ? undefined : best.choices;
  }

  /** Changes one group at a time within the limits, and gives digits back ever more rarely. */
  private anneal(random: Random): Option[] {
    const { groups } = this;
    const left = [...this.limits];
    const choice = groups.map(({ options }) => options[0]);
    const useful = groups.map(({ options }) =>
      options.filter((own) => !options.some(({ error, digits }) => error < own.error && digits <= own.digits)),
    );
    const size = total(groups.map(({ cells }) => cells.length)) / groups.length;
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      const heat = size * (HEAT.first + ((HEAT.last - HEAT.first) * sweep) / SWEEPS);
      for (let index = 0; index < groups.length; index++) {
        const [option, now] = [random.pick(useful[index]), choice[index]];
        if (option.digits > now.digits && option.digits - now.digits > heat * random.heavyTailed()) continue;
        if (option === now || !fits(groups[index].lines, option.error - now.error, left)) continue;
        spend(groups[index].lines, option.error - now.error, left);
        choice[index] = option;
      }
    }
    return choice;
  }
}

function fits(lines: Group["lines"], error: number, left: readonly number[]): boolean {
  for (const { line, count } of lines) if (error * count > left[line]) return false;
  return true;
}

function spend(lines: Group["lines"], error: number, left: number[]): void {
  for (const { line, count } of lines) left[line] -= error * count;
}
