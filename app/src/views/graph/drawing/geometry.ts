// The measures of the drawing, in its own units: pixels at a zoom of 1.
import type { Term } from "@tapsmith/adder-graph";

export type Point = readonly [x: number, y: number];

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Between the operands of one adder. */
export const TERMINAL_PITCH = 16;
/** The widest of the labels that carry an operand's sign and shift. */
export const TERMINAL_ROOM = 32;
/** Under a node, for the names of its outputs. */
export const TAG_ROOM = 17;

/** As in `−«3`. */
export function terminalText({ shift, sign }: Term): string {
  return `${sign < 0 ? "−" : shift > 0 ? "" : "+"}${shift > 0 ? `«${shift}` : ""}`;
}

export function terminalWidth(text: string): number {
  return Math.max(16, 7 + 6 * text.length);
}

export function boxAround(points: readonly Point[], marginX = 0, marginY = marginX): Box {
  return points.reduce(
    (box: Box, [x, y]) => ({
      left: Math.min(box.left, x - marginX),
      top: Math.min(box.top, y - marginY),
      right: Math.max(box.right, x + marginX),
      bottom: Math.max(box.bottom, y + marginY),
    }),
    { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity },
  );
}

export function contains({ left, top, right, bottom }: Box, [x, y]: Point): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

/** Path commands for a wire that leaves one point and reaches the next, level at both. */
export function curve([x1, y1]: Point, [x2, y2]: Point): string {
  const reach = x2 > x1 ? Math.max((x2 - x1) / 2, Math.min(24, Math.abs(y2 - y1) / 2)) : 40 + (x1 - x2) / 4;
  return `C${Math.round(x1 + reach)} ${y1} ${Math.round(x2 - reach)} ${y2} ${x2} ${y2}`;
}

/** The stretches of one column that are taken, from the top down. */
export class Column {
  private readonly taken: [top: number, bottom: number][] = [];

  take(top: number, bottom: number): void {
    const before = this.taken.findLastIndex(([other]) => other <= top);
    this.taken.splice(before + 1, 0, [top, bottom]);
  }

  /** The height nearest to a wish that has so much room above and below it. */
  nearestFree(wish: number, above: number, below = above): number {
    let best = Infinity;
    let floor = -Infinity;
    const consider = (ceiling: number): void => {
      if (floor + above > ceiling - below) return;
      const y = Math.min(Math.max(wish, floor + above), ceiling - below);
      if (Math.abs(y - wish) < Math.abs(best - wish)) best = y;
    };
    for (const [top, bottom] of this.taken) {
      consider(top);
      floor = Math.max(floor, bottom);
    }
    consider(Infinity);
    return Math.round(best);
  }
}
