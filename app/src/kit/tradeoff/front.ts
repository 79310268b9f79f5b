export interface Axis<T> {
  readonly label: string;
  readonly better: "less" | "more";
  of(point: T): number | undefined;
}

export type Axes<T> = Readonly<Record<"x" | "y", Axis<T>>>;

/** The points that no other beats on one axis without losing on the other, from the best in x. */
export function paretoFront<T>(points: readonly T[], { x, y }: Axes<T>): T[] {
  const cost = ({ of, better }: Axis<T>, point: T) => (of(point) ?? Number.NaN) * (better === "less" ? 1 : -1);
  const rated = points.map((point) => ({ point, x: cost(x, point), y: cost(y, point) }));
  const front: typeof rated = [];
  for (const each of rated.filter((each) => !Number.isNaN(each.x + each.y)).sort((a, b) => a.x - b.x || a.y - b.y)) {
    if (each.y < (front.at(-1)?.y ?? Infinity)) front.push(each);
  }
  return front.map(({ point }) => point);
}
