// The parts of the drawing. Their `data-` attributes tell the editor what a gesture has taken hold of.
// No style selects by those: ids shift with every edit, and all the nodes would be styled afresh.
import { memo } from "react";
import type { NodeShape } from "./diagram.ts";
import { terminalWidth } from "./geometry.ts";

const PIN = "M-2.5 -3.5h5M-1.5 -3.5v3l-1.5 1.5h6l-1.5 -1.5v-3M0 1v3";

interface NodeProps {
  shape: NodeShape;
  x: number;
  y: number;
  /** Class names for its passing states, such as `lit`. */
  state: string;
  selected: boolean;
  pinned: boolean;
  /** Its value in a simulation. */
  reading?: string;
}

function description({ kind, equation, tag, wrong, unused }: NodeShape, pinned: boolean): string {
  const parts = [
    `${kind} ${equation}`,
    tag && `serves ${tag}`,
    wrong && "wrong",
    unused && "unused",
    pinned && "pinned",
  ];
  return parts.filter(Boolean).join(", ");
}

export const Node = memo(function Node({ shape, x, y, state, selected, pinned, reading }: NodeProps) {
  const { id, kind, label, halfWidth, halfHeight, rightShift, tag, wrong, unused } = shape;
  const caption = unused ? "unused" : wrong ? `≠ ${tag}` : tag;
  const tagWidth = 10 + 5.8 * caption.length;
  const standing = [kind, tag && "serving", wrong && "wrong", unused && "unused"].filter(Boolean).join(" ");
  return (
    <g className={`node ${standing} ${state}`} transform={`translate(${x} ${y})`}>
      <g
        className="face"
        id={`node-${id}`}
        data-node={id}
        role="option"
        aria-selected={selected}
        aria-label={description(shape, pinned)}
      >
        <rect
          className="body"
          x={-halfWidth}
          y={-halfHeight}
          width={2 * halfWidth}
          height={2 * halfHeight}
          rx={kind === "input" ? halfHeight : kind === "adder" ? 7 : 2}
        />
        {kind === "register" && <path className="clock" d={`M${-halfWidth} 3l5 3.5l-5 3.5`} />}
        <text y={kind === "register" ? 4 : 4.5}>{label}</text>
      </g>
      {rightShift > 0 && <text className="right-shift" x={halfWidth + 4} y={-6}>{`»${rightShift}`}</text>}
      {caption && (
        <g className="tag" data-outputs={tag ? id : undefined}>
          <rect x={-tagWidth / 2} y={halfHeight + 2} width={tagWidth} height={14} rx={4} />
          <text y={halfHeight + 12.5}>{caption}</text>
        </g>
      )}
      {pinned && (
        <g className="pin" transform={`translate(${halfWidth - 3} ${-halfHeight})`}>
          <circle r={7} />
          <path d={PIN} />
        </g>
      )}
      <circle className="port" data-port={id} cx={halfWidth + 1} r={4} />
      {reading !== undefined && (
        <text className="reading" data-reading={id} y={-halfHeight - 4}>
          {reading}
        </text>
      )}
    </g>
  );
});

interface WireProps {
  /** The reading node and the term, as in `7.1`. */
  slot: string;
  state: string;
  negative: boolean;
}

export const WireLine = memo(function WireLine({
  slot,
  state,
  negative,
  path,
  gripped,
}: WireProps & { path: string; gripped: boolean }) {
  return (
    <g className={`wire ${negative ? "negative" : ""} ${state}`} data-edge={slot}>
      {gripped && <path className="grip" d={path} />}
      <path className="line" d={path} />
    </g>
  );
});

/** Where a wire enters its adder: it shows the sign and the shift, and is the handle for rewiring. */
export const Terminal = memo(function Terminal(props: WireProps & { text: string; x: number; y: number }) {
  const { slot, state, negative, text, x, y } = props;
  const width = terminalWidth(text);
  return (
    <g
      className={`terminal ${negative ? "negative" : ""} ${state}`}
      data-terminal={slot}
      transform={`translate(${x - width / 2 - 2} ${y})`}
    >
      <rect x={-width / 2} y={-7} width={width} height={14} rx={7} />
      <text y={3.5}>{text}</text>
    </g>
  );
});
