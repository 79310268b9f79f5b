// Routes the wires from the nodes' places alone, so that they follow any drag or edit.
import type { Diagram } from "./diagram.ts";
import { Column, curve, type Point, TAG_ROOM, TERMINAL_PITCH, TERMINAL_ROOM, terminalText } from "./geometry.ts";

const CLEARANCE = 4;

export interface Wire {
  readonly key: string;
  readonly from: number;
  /** The node that reads it, and which of its terms it is. */
  readonly to: number;
  readonly term: number;
  readonly negative: boolean;
  /** Its sign and shift; empty where it only enters a register. */
  readonly text: string;
  readonly end: Point;
  readonly path: string;
}

/** A level stretch on which a node's wires pass a column together. */
interface Lane {
  readonly left: number;
  readonly right: number;
  readonly y: number;
}

export type Lanes = readonly (readonly Lane[])[];

/** For each id, the lanes that take its wires between the nodes of the columns on their way. */
export function lanesOf({ graph, nodes, columnWidth, lastColumn }: Diagram, places: readonly Point[]): Lanes {
  const spans = Array.from({ length: lastColumn + 1 }, (_, index) => ({
    left: index * columnWidth - TERMINAL_ROOM,
    right: index * columnWidth,
    column: new Column(),
  }));
  for (const { column, halfWidth } of nodes) {
    spans[column].left = Math.min(spans[column].left, column * columnWidth - halfWidth - TERMINAL_ROOM);
    spans[column].right = Math.max(spans[column].right, column * columnWidth + halfWidth);
  }
  for (const { id, halfWidth, halfHeight, tag, unused } of nodes) {
    const [x, y] = places[id];
    for (const span of new Set([spans[Math.floor(x / columnWidth)], spans[Math.ceil(x / columnWidth)]])) {
      if (!span || x + halfWidth < span.left || x - halfWidth - TERMINAL_ROOM > span.right) continue;
      span.column.take(y - halfHeight - CLEARANCE, y + halfHeight + (tag || unused ? TAG_ROOM : CLEARANCE));
    }
  }

  const readers = nodes.map((): Point[] => []);
  graph.nodes.forEach(({ terms }, index) => {
    for (const { from } of terms) readers[from].push(places[graph.inputs + index]);
  });
  return nodes.map(({ id }) => {
    const lanes: Lane[] = [];
    let [x, y] = places[id];
    for (let index = Math.max(0, Math.ceil(x / columnWidth + 0.6)); index <= lastColumn; index++) {
      const centre = index * columnWidth;
      const ahead = readers[id].filter(([readerX]) => readerX > centre + 0.6 * columnWidth);
      if (ahead.length === 0) break;
      // It heads for the middle one of the readers still to come, and goes straight on where that is nearly as good.
      const [goalX, goalY] = ahead.sort((a, b) => a[1] - b[1])[ahead.length >> 1];
      const turn = ((goalY - y) * (centre - x)) / (goalX - x);
      const { left, right, column } = spans[index];
      [x, y] = [centre, column.nearestFree(Math.abs(turn) < TERMINAL_PITCH ? y : y + turn, CLEARANCE)];
      column.take(y - CLEARANCE, y + CLEARANCE);
      lanes.push({ left, right, y });
    }
    return lanes;
  });
}

export function wiresOf({ graph, nodes, stacked }: Diagram, places: readonly Point[], lanes: Lanes): Wire[] {
  return stacked.flatMap((to) => {
    if (to.kind === "input") return [];
    const { terms } = graph.nodes[to.id - graph.inputs];
    const [x, y] = [places[to.id][0] - to.halfWidth, places[to.id][1]];
    const routes = terms.map(({ from }, term) => {
      let last: Point = [places[from][0] + nodes[from].halfWidth, places[from][1]];
      let path = `M${last[0]} ${last[1]}`;
      for (const lane of lanes[from]) {
        if (lane.left < last[0] || lane.right > x - TERMINAL_ROOM) continue;
        path += `${curve(last, [lane.left, lane.y])}H${lane.right}`;
        last = [lane.right, lane.y];
      }
      return { from, term, last, path };
    });
    // The terminals take the order in which their wires arrive.
    const topDown = routes.toSorted((a, b) => a.last[1] - b.last[1]);
    return routes.map((route): Wire => {
      const { from, term, last, path } = route;
      const end: Point = [x, y + (topDown.indexOf(route) - (terms.length - 1) / 2) * TERMINAL_PITCH];
      const text = terminalText(terms[term]);
      const plain = to.kind === "register" && text === "+";
      return {
        ...{ from, term, end, to: to.id, key: `${to.key} ${term}` },
        negative: terms[term].sign < 0,
        text: plain ? "" : text,
        path: `${path}${curve(last, [x - (plain ? 8 : TERMINAL_ROOM - 4), end[1]])}H${x}`,
      };
    });
  });
}
