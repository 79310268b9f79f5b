// A layered layout after Sugiyama. All the long wires from one node share one lane through each column that they pass.
import type { AdderGraph } from "@tapsmith/adder-graph";

const ORDERING_SWEEPS = 12;
const PLACING_SWEEPS = 10;
/** Swapping neighbours takes quadratic time, and in a larger drawing the gain cannot be seen. */
const MOST_ITEMS_TO_SWAP = 300;
const LANE_ROOM = 6;
/** How much harder a lane pulls on its own next piece, which keeps long wires straight. */
const STRAIGHTNESS = 4;

/** What a node needs above and below its centre. */
export interface Room {
  readonly column: number;
  readonly above: number;
  readonly below: number;
}

interface Item extends Room {
  readonly isLane: boolean;
  readonly left: Item[];
  readonly right: Item[];
  /** First its rank in its column, and in the end its height. */
  y: number;
}

function layers(graph: AdderGraph, rooms: readonly Room[]): { nodes: Item[]; columns: Item[][] } {
  const columns: Item[][] = [];
  const add = (room: Room, isLane: boolean): Item => {
    columns[room.column] ??= [];
    const item: Item = { ...room, isLane, left: [], right: [], y: columns[room.column].length };
    columns[room.column].push(item);
    return item;
  };
  const link = (from: Item, to: Item): Item => {
    from.right.push(to);
    to.left.push(from);
    return to;
  };
  const nodes = rooms.map(({ column, above, below }) => add({ column, above, below }, false));
  const trunks = nodes.map((node) => [node]);
  graph.nodes.forEach(({ terms }, index) => {
    const reader = nodes[graph.inputs + index];
    for (const from of new Set(terms.map((term) => term.from))) {
      const trunk = trunks[from];
      for (let column = nodes[from].column + trunk.length; column < reader.column; column++) {
        trunk.push(link(trunk[trunk.length - 1], add({ column, above: LANE_ROOM, below: LANE_ROOM }, true)));
      }
      link(trunk[reader.column - 1 - nodes[from].column], reader);
    }
  });
  return { nodes, columns };
}

/** Counts the inversions among the wires that enter a column, with a Fenwick tree. */
function crossingsInto(column: readonly Item[], sources: number): number {
  const tree = new Int32Array(sources + 1);
  let crossings = 0;
  for (const { left } of column) {
    for (const { y } of left) for (let at = sources - y - 1; at > 0; at -= at & -at) crossings += tree[at];
    for (const { y } of left) for (let at = sources - y; at <= sources; at += at & -at) tree[at]++;
  }
  return crossings;
}

function rank(column: readonly Item[]): void {
  column.forEach((item, index) => {
    item.y = index;
  });
}

function swapNeighbours(column: Item[]): void {
  const gain = (upper: readonly Item[], lower: readonly Item[]): number =>
    upper.reduce((sum, a) => lower.reduce((inner, b) => inner + Math.sign(a.y - b.y), sum), 0);
  for (let index = 1; index < column.length; index++) {
    const [upper, lower] = [column[index - 1], column[index]];
    if (gain(upper.left, lower.left) + gain(upper.right, lower.right) <= 0) continue;
    column.splice(index - 1, 2, lower, upper);
    index = Math.max(0, index - 2);
  }
  rank(column);
}

/** Barycentre sweeps, to and fro. Gives the order that had the fewest crossings. */
function ordered(columns: Item[][]): Item[][] {
  const swaps = columns.flat().length <= MOST_ITEMS_TO_SWAP;
  let best = { columns, crossings: Infinity };
  for (let sweep = 0; sweep < (swaps ? ORDERING_SWEEPS : ORDERING_SWEEPS / 3); sweep++) {
    const side = sweep % 2 === 0 ? "left" : "right";
    for (const column of side === "left" ? columns : columns.toReversed()) {
      const stretch = (columns[column[0].column + (side === "left" ? -1 : 1)]?.length ?? 1) / column.length;
      for (const item of column) {
        const others = item[side];
        item.y = others.length > 0 ? others.reduce((sum, { y }) => sum + y, 0) / others.length : item.y * stretch;
      }
      rank(column.sort((a, b) => a.y - b.y));
    }
    if (swaps) for (const column of [...columns, ...columns.toReversed()]) swapNeighbours(column);
    const crossings = columns.slice(1).reduce((sum, column, at) => sum + crossingsInto(column, columns[at].length), 0);
    if (crossings < best.crossings) best = { columns: columns.map((column) => [...column]), crossings };
  }
  return best.columns;
}

/** The heights nearest to the wishes that keep the order and the room: pools adjacent violators. */
function settle(column: readonly Item[], wishOf: (item: Item) => number): void {
  const pools: { total: number; count: number }[] = [];
  let stacked = 0;
  const offsets = column.map((item) => {
    const offset = stacked + item.above;
    stacked = offset + item.below;
    const pool = { total: wishOf(item) - offset, count: 1 };
    for (let last = pools.at(-1); last && last.total / last.count > pool.total / pool.count; last = pools.at(-1)) {
      pool.total += last.total;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
    return offset;
  });
  let index = 0;
  for (const { total, count } of pools) {
    for (const end = index + count; index < end; index++) column[index].y = total / count + offsets[index];
  }
}

function levelWithNeighbours(item: Item): number {
  let [total, weights] = [0, 0];
  for (const side of [item.left, item.right]) {
    for (const other of side) {
      const weight = item.isLane && other.isLane ? STRAIGHTNESS : 1;
      total += weight * other.y;
      weights += weight;
    }
  }
  return weights > 0 ? total / weights : item.y;
}

/** A height for each id, in an order that lets few wires cross. */
export function tidyHeights(graph: AdderGraph, rooms: readonly Room[]): number[] {
  const { nodes, columns: unordered } = layers(graph, rooms);
  const columns = ordered(unordered);
  for (const column of columns) settle(column, () => 0);
  for (let sweep = 0; sweep < PLACING_SWEEPS; sweep++) {
    for (const column of sweep % 2 === 0 ? columns.toReversed() : columns) settle(column, levelWithNeighbours);
  }
  return nodes.map(({ y }) => Math.round(y - nodes[0].y));
}
