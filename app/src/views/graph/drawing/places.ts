// Where the nodes are: where the user left them, and otherwise out of those nodes' way.
import type { Diagram, NodeShape } from "./diagram.ts";
import { type Box, boxAround, Column, type Point } from "./geometry.ts";

export type Positions = Readonly<Record<string, Point>>;

/** The column, or the stage's band, that a point is in. */
function columnAt({ columnWidth }: Diagram, x: number): number {
  return Math.round(x / columnWidth);
}

/** In a pipelined graph, a node's band says what its stage is, so it cannot lie outside. */
function keptInBand(diagram: Diagram, { column, halfWidth }: NodeShape, [x, y]: Point): Point {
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

export function boundsOf({ columnWidth, lastColumn, pipelined }: Diagram, places: readonly Point[]): Box {
  const bands = pipelined ? [0, lastColumn].map((column): Point => [column * columnWidth, places[0][1]]) : [];
  return boxAround([...places, ...bands], pipelined ? columnWidth / 2 : 64, 68);
}
