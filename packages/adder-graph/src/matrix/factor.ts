// A matrix as a product: sums of inputs, then a core with fewer digits, then sums of the core's rows.
import { csdDigits, csdWeight } from "../digits.ts";
import type { Random } from "../search/random.ts";
import {
  commonTwos,
  digitCount,
  type Expression,
  largestEntry,
  type Matrix,
  plusMultiple,
  transposed,
} from "./expression.ts";
import type { Row } from "./pairs.ts";
import type { MatrixTask } from "./problem.ts";
import { digitTerms, idOf, inOrder, inputTerms, moved, type Packed, pack, type Sums } from "./sums.ts";

/** In digits. It makes each tree differ from the last. */
const NOISE = 1.5;

export type Side = "rows" | "columns";

export interface Factoring {
  readonly core: Matrix;
  /** The id that each row of the core makes, and that each column reads. */
  readonly ids: Readonly<Record<Side, readonly number[]>>;
  /** The terms around the core, each with the id of its sum. */
  readonly edges: readonly (readonly [sum: number, term: Packed])[];
  /** How many ids there are. */
  readonly size: number;
}

interface Pass {
  readonly side: Side;
  /** The digits that a link must save. */
  readonly toll: number;
  /** The longest chain of links. */
  readonly height: number;
}

export function unfactored({ inputs, targets }: MatrixTask): Factoring {
  const rows = targets.map((_, index) => inputs + index);
  const columns = Array.from({ length: inputs }, (_, input) => inputs + rows.length + input);
  return {
    core: targets,
    ids: { rows, columns },
    edges: columns.map((id, input) => [id, pack(input)]),
    size: 2 * inputs + rows.length,
  };
}

/** The digits of `a - factor * b`, or any count from `enough` up. */
function digitsApart(a: Expression, factor: number, b: Expression, enough: number): number {
  let digits = 0;
  for (let at = 0; at < a.length && digits < enough; at++) digits += csdWeight(a[at] - factor * b[at]);
  return digits;
}

/** How a line is best made so far: from its digits, or from a base line and their difference. */
interface Attachment {
  readonly index: number;
  price: number;
  base?: { readonly index: number; readonly shift: number; readonly sign: number };
  level: number;
}

/** Prim's rule: the cheapest line joins the tree, and may then be the base of any that has not. */
function spanningTree(lines: Matrix, { toll, height }: Pass, entryBits: number, random: Random): Attachment[] {
  const noise = (): number => NOISE * random.fraction();
  const waiting = lines.map((line, index): Attachment => ({ index, price: digitCount(line) + noise(), level: 0 }));
  const tree: Attachment[] = [];
  while (waiting.length > 0) {
    const next = waiting.reduce((best, other) => (other.price < best.price ? other : best));
    tree.push(...waiting.splice(waiting.indexOf(next), 1));
    const line = lines[next.index];
    const largest = largestEntry(line);
    if (next.level >= height || largest === 0) continue;
    for (let shift = 0, power = 1; largest * power < 2 ** (entryBits + 1); shift++, power *= 2) {
      for (const other of waiting) {
        for (let sign = 1; sign >= -1; sign -= 2) {
          const digits = digitsApart(lines[other.index], sign * power, line, other.price - toll);
          const price = digits + toll < other.price ? digits + toll + noise() : Infinity;
          if (price >= other.price) continue;
          other.price = price;
          other.base = { index: next.index, shift, sign };
          other.level = next.level + 1;
        }
      }
    }
  }
  return tree;
}

/** Replaces rows, or columns, by their differences along a spanning tree. The terms for columns run backwards. */
export function differenced(from: Factoring, pass: Pass, entryBits: number, random: Random): Factoring {
  const { side } = pass;
  const lines = side === "rows" ? from.core : transposed(from.core);
  const ids = from.ids[side];
  const [rests, restIds, edges] = [[...lines], [...ids], [...from.edges]];
  const connect = (sum: number, term: Packed) =>
    edges.push(side === "rows" ? [sum, term] : [idOf(term), moved(term, sum)]);
  let { size } = from;
  for (const { index, base } of spanningTree(lines, pass, entryBits, random)) {
    if (!base) continue;
    const rest = plusMultiple(lines[index], -base.sign * 2 ** base.shift, lines[base.index]);
    const twos = commonTwos(rest);
    rests[index] = twos === 0 ? rest : rest.map((entry) => entry / 2 ** twos);
    restIds[index] = size++;
    connect(ids[index], pack(ids[base.index], base.shift, base.sign));
    connect(ids[index], pack(restIds[index], twos));
  }
  return { core: side === "rows" ? rests : transposed(rests), ids: { ...from.ids, [side]: restIds }, edges, size };
}

/** The sums, with each row of the core as the sum of its digits and the depth that is left for it. */
export function sumsOf({ inputs, targets, maxDepth }: MatrixTask, factoring: Factoring): { sums: Sums; rows: Row[] } {
  const { core, ids, edges, size } = factoring;
  const terms = inputTerms(size);
  for (const [sum, term] of edges) terms[sum].push(term);
  for (const [index, id] of ids.rows.entries()) terms[id] = digitTerms(core[index], csdDigits, ids.columns);
  const sums = { inputs, terms, targets: targets.map((_, index) => inputs + index) };
  const order = inOrder(sums);
  const allowed = terms.map(() => maxDepth);
  for (const id of order.toReversed()) {
    for (const term of terms[id]) allowed[idOf(term)] = Math.min(allowed[idOf(term)], allowed[id] - 1);
  }
  return { sums, rows: ids.rows.filter((id) => order.includes(id)).map((id) => ({ id, maxDepth: allowed[id] })) };
}
