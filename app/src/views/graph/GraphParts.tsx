import type { Term } from "@tapsmith/adder-graph";
import { useDrag } from "../../kit/use-drag.ts";
import type { Point } from "./layout.ts";

const halfWidth = (label: string) => Math.max(20, 10 + 4 * label.length);

interface NodeProps {
  id: number;
  label: string;
  at: Point;
  outputs: readonly string[];
  onDrag(to: Point, done: boolean): void;
  /** Where it was when the drag began. */
  home: Point;
}

export function GraphNode({ id, label, at: [x, y], outputs, home, onDrag }: NodeProps) {
  const ref = useDrag<SVGGElement>({
    move: ({ dx, dy }) => onDrag([home[0] + dx, home[1] + dy], false),
    end: ({ dx, dy }) => onDrag([Math.round(home[0] + dx), Math.round(home[1] + dy)], true),
  });
  const names = outputs.length > 4 ? [...outputs.slice(0, 3), `+${outputs.length - 3}`] : outputs;
  return (
    <g
      ref={ref}
      className={outputs.length > 0 ? "node tapped" : "node"}
      data-node={id}
      transform={`translate(${x} ${y})`}
    >
      <rect x={-halfWidth(label)} y={-14} width={2 * halfWidth(label)} height={28} rx={14} />
      <text y={4.5}>{label}</text>
      <text className="outputs" y={27}>
        {names.join(" ")}
      </text>
    </g>
  );
}

interface EdgeProps {
  term: Term;
  from: { at: Point; label: string };
  to: { at: Point; label: string };
  /** Of this operand, from -0.5 for the first to 0.5 for the last. */
  slot: number;
}

export function GraphEdge({ term: { shift, sign }, from, to, slot }: EdgeProps) {
  const [x1, y1] = [from.at[0] + halfWidth(from.label), from.at[1]];
  const [x2, y2] = [to.at[0] - halfWidth(to.label) + 2, to.at[1] + 14 * slot];
  const [bend, straight] = [Math.max(30, (x2 - x1) / 2.4), x2 - 34];
  return (
    <g className={sign < 0 ? "edge negative" : "edge"}>
      <path d={`M${x1} ${y1}C${x1 + bend} ${y1} ${straight - bend} ${y2} ${straight} ${y2}H${x2}`} />
      <text x={x2 - 5} y={y2 + (slot > 0 ? 12 : -4)}>
        {`${sign < 0 ? "−" : ""}${shift > 0 ? `«${shift}` : ""}`}
      </text>
    </g>
  );
}
