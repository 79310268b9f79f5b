import { formatFigure, nameOfPoint, type Point, type PointFigure } from "@tapsmith/engine";
import { ArrowDown, ArrowUp } from "lucide-react";
import { Tip } from "../../kit/Tip.tsx";
import { Mark } from "../../kit/tradeoff/Mark.tsx";
import { adopt, light, useExplore } from "./settings.ts";

interface Props {
  points: readonly Point[];
  figures: readonly PointFigure[];
  front: readonly Point[];
  shapeOf(point: Point): number;
  busy: boolean;
}

export function PointTable({ points, figures, front, shapeOf, busy }: Props) {
  const { sortBy, worstFirst, lit } = useExplore();
  const sorting = figures.find(({ id }) => id === sortBy);
  const rising = (sorting?.better !== "more") !== worstFirst;
  const order = (a: Point, b: Point) =>
    sorting
      ? Math.sign((sorting.of(a) ?? 0) - (sorting.of(b) ?? 0)) || 0
      : nameOfPoint(a).localeCompare(nameOfPoint(b), "en", { numeric: true });
  const heading = (id: string, label: string, help?: string) => {
    const isSorted = id === (sorting?.id ?? "name");
    const Arrow = rising ? ArrowUp : ArrowDown;
    return (
      <th
        key={id}
        className={help && "number"}
        aria-sort={isSorted ? (rising ? "ascending" : "descending") : undefined}
      >
        <Tip text={help}>
          <button
            type="button"
            onClick={() => useExplore.setState({ sortBy: id, worstFirst: isSorted && !worstFirst })}
          >
            {label}
            {isSorted && <Arrow />}
          </button>
        </Tip>
      </th>
    );
  };
  return (
    <table className="data-table choices points" aria-label="Points" aria-busy={busy}>
      <thead>
        <tr>
          {heading("name", "Architecture")}
          {figures.map(({ id, label, help }) => heading(id, label, help))}
        </tr>
      </thead>
      <tbody>
        {points
          .toSorted((a, b) => (rising ? order(a, b) : order(b, a)))
          .map((point) => (
            <tr
              key={JSON.stringify(point.patch)}
              data-lit={point === lit}
              aria-current={point.change === "none"}
              onPointerEnter={() => light(point)}
              onPointerLeave={() => light(undefined)}
            >
              <th scope="row">
                <button type="button" onClick={() => adopt(point)} onFocus={() => light(point)}>
                  <Mark shape={shapeOf(point)} best={front.includes(point)} />
                  {point.family} {point.change === "none" && <strong>(yours) </strong>}
                  {!point.meetsSpec && <span className="bad">misses spec </span>}
                  <span className="muted">{point.options}</span>
                </button>
              </th>
              {figures.map(({ id, of }) => (
                <td key={id} className="number">
                  {formatFigure(of(point))}
                </td>
              ))}
            </tr>
          ))}
      </tbody>
    </table>
  );
}
