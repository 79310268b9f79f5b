interface Tradeoff {
  readonly adders: number;
  readonly depth: number;
}

/** The points that no other beats in adders or depth without losing in the other, from the shallowest. */
export function paretoFront<T extends Tradeoff>(points: readonly T[]): T[] {
  const front: T[] = [];
  for (const point of points.toSorted((a, b) => a.depth - b.depth || a.adders - b.adders)) {
    if (point.adders < (front.at(-1)?.adders ?? Infinity)) front.push(point);
  }
  return front;
}
