// Where the nodes are: where the user left them, and otherwise out of those nodes' way.
import type { Diagram, NodeShape } from "./diagram.ts";
import { type Box, boxAround, Column, contains, type Point, TERMINAL_ROOM } from "./geometry.ts";

export type Positions = Readonly<Record<string, Point>>;

/** The column, or the stage's band, that a point is in. */
export function columnAt({ columnWidth }: Diagram, x: number): number {
  return Math.round(x / columnWidth);
}

/** In a pipelined graph, a node's band says what its stage is, so it cannot lie outside. */
export function keptInBand(diagram: Diagram, { column, halfWidth }: NodeShape, [x, y]: Point): Point {
  if (!diagram.pipelined) return [x, y];
  const [centre, play] = [column * diagram.columnWidth, Math.max(0, diagram.columnWidth / 2 - halfWidth)];
  return [Math.min(Math.max(x, centre - play), centre + play), y];
}

/** Gives the nodes that have no place the free height nearest to their wish. */
function filledIn(diagram: Diagram, fixed: readonly (Point | undefined)[], wishOf: (id: number) => Point): Point[] {
  const columns = new Map<number, Column>();
  const columnOf = (x: number): Column => {
    const index = columnAt(diagram, x);
    const column = columns.get(index) ?? new Column();
    columns.set(index, column);
    return column;
  };
  // The tidy layout rounds its heights, and must not count as overlapping for that.
  const take = ({ above, below }: NodeShape, [x, y]: Point): Point => {
    columnOf(x).take(y - above + 1, y + below - 1);
    return [x, y];
  };
  const places = diagram.nodes.map((node) => {
    const place = fixed[node.id];
    return place && take(node, keptInBand(diagram, node, place));
  });
  const isFree = ({ above, below }: NodeShape, [x, y]: Point) => columnOf(x).nearestFree(y, above, below) === y;
  for (const node of diagram.nodes) {
    if (!places[node.id] && isFree(node, wishOf(node.id))) places[node.id] = take(node, wishOf(node.id));
  }
  return diagram.nodes.map((node) => {
    const [x, y] = places[node.id] ?? wishOf(node.id);
    return places[node.id] ?? take(node, [x, columnOf(x).nearestFree(y, node.above, node.below)]);
  });
}

export function placesOf(diagram: Diagram, positions: Positions | undefined): readonly Point[] {
  if (!positions) return diagram.tidyPlaces();
  const stored = diagram.nodes.map(({ id }) => positions[id]);
  return filledIn(diagram, stored, (id) => diagram.tidyPlaces()[id]);
}

/**
 * The places after an edit. Whatever is still in its column stays put, so that the user keeps their bearings.
 * @param ids the new id of each old one
 * @param dropped an old id, and the place that the edit gave it
 */
export function placesAfter(
  before: { diagram: Diagram; places: readonly Point[] },
  diagram: Diagram,
  ids: readonly (number | undefined)[],
  dropped?: readonly [id: number, at: Point],
): Point[] {
  const { graph, nodes, columnWidth } = diagram;
  const fixed: Point[] = [];
  const heights: number[] = [];
  for (const [old, id] of ids.entries()) {
    if (id === undefined || old >= before.places.length) continue;
    heights[id] = before.places[old][1];
    if (old === dropped?.[0]) fixed[id] = dropped[1];
    else if (before.diagram.nodes[old].column === nodes[id].column) fixed[id] = before.places[old];
  }
  graph.nodes.forEach(({ terms }, index) => {
    heights[graph.inputs + index] ??= Math.round(
      terms.reduce((sum, { from }) => sum + heights[from], 0) / terms.length,
    );
  });
  return filledIn(diagram, fixed, (id) => [nodes[id].column * columnWidth, heights[id]]);
}

export function boundsOf({ columnWidth, lastColumn, pipelined }: Diagram, places: readonly Point[]): Box {
  const bands = pipelined ? [0, lastColumn].map((column): Point => [column * columnWidth, places[0][1]]) : [];
  return boxAround([...places, ...bands], pipelined ? columnWidth / 2 : 64, 68);
}

/** The node under a point, or nearly so. */
export function nodeAt({ nodes }: Diagram, places: readonly Point[], point: Point, slack: number): number | undefined {
  const distance = (id: number) => Math.hypot(places[id][0] - point[0], places[id][1] - point[1]);
  return nodes
    .filter(({ id, halfWidth, halfHeight }) => {
      const box = boxAround([places[id]], halfWidth + slack, halfHeight + slack);
      return contains({ ...box, left: box.left - TERMINAL_ROOM / 2 }, point);
    })
    .map(({ id }) => id)
    .sort((a, b) => distance(a) - distance(b))[0];
}
