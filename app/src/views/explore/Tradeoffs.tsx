import { nameOfPoint, type Point, type PointFigure } from "@tapsmith/engine";
import { Mark } from "../../kit/tradeoff/Mark.tsx";
import { TradeoffChart } from "../../kit/tradeoff/TradeoffChart.tsx";
import { adopt, light, useExplore } from "./settings.ts";

interface Props {
  points: readonly Point[];
  front: readonly Point[];
  figures: readonly PointFigure[];
  axes: Readonly<Record<"x" | "y", PointFigure>>;
  families: readonly string[];
  shapeOf(point: Point): number;
}

export function Tradeoffs({ points, front, figures, axes, families, shapeOf }: Props) {
  const lit = useExplore((settings) => settings.lit);
  const picker = (axis: "x" | "y", label: string) => (
    <select
      className="control"
      aria-label={label}
      value={axes[axis].id}
      onChange={({ target }) => useExplore.setState({ [axis]: target.value })}
    >
      {figures.map(({ id, label: name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
  return (
    <figure className="tradeoffs">
      <div className="toolbar">
        {picker("y", "Vertical axis")} against {picker("x", "Horizontal axis")}
        <span className="hint">Click a point to adopt it</span>
      </div>
      <TradeoffChart
        {...{ points, front, lit, shapeOf, ...axes }}
        current={points.find(({ change }) => change === "none")}
        nameOf={nameOfPoint}
        onLight={light}
        onPick={adopt}
      />
      <figcaption>
        {families.map((family, shape) => (
          <span key={family}>
            <Mark shape={shape} />
            {family}
          </span>
        ))}
        <span>Line: the best. Ring: yours.</span>
      </figcaption>
    </figure>
  );
}
