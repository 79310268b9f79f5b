import { formatCount } from "../../../kit/quantity.ts";
import type { Point } from "../drawing/geometry.ts";
import type { Picture } from "../picture.ts";
import { levelOf, useHeat } from "./heat.ts";

/** A halo behind each node that switches, which widens as it warms, with its figure above. */
export function HeatMarks({ picture: { diagram, editable }, places }: { picture: Picture; places: readonly Point[] }) {
  const heat = useHeat((state) => state.heat);
  if (heat?.of.graph !== editable.graph) return null;
  return (
    <g className="heat-marks" aria-hidden>
      {diagram.nodes.map(({ id, key, halfWidth, halfHeight }) => {
        if (!heat.figures[id]) return null;
        const level = levelOf(heat, id);
        const reach = 1 + 1.2 * level;
        const [x, y] = [halfWidth + reach, halfHeight + reach];
        return (
          <g key={key} transform={`translate(${places[id]})`}>
            <rect className={`heat-${level}`} x={-x} y={-y} width={2 * x} height={2 * y - reach + 2} rx={6 + reach} />
            <rect
              className="hollow"
              x={-halfWidth}
              y={-halfHeight}
              width={2 * halfWidth}
              height={2 * halfHeight}
              rx={7}
            />
            <text x={halfWidth + reach + 3} y={-halfHeight + 1}>
              {formatCount(heat.figures[id])}
            </text>
          </g>
        );
      })}
    </g>
  );
}
