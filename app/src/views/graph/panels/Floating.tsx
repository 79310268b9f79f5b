// What floats over the drawing for a moment.
import { type CSSProperties, useEffect } from "react";
import { Note } from "../../../kit/Notices.tsx";
import type { Point } from "../drawing/geometry.ts";
import { clipped } from "../drawing/notation.ts";
import { camera, useEditor } from "../editing/state.ts";
import { HeatFacts } from "../heat/HeatFacts.tsx";
import type { Picture } from "../picture.ts";
import { factsOf, outputGroups } from "./node-facts.ts";

const REMARK_MS = 7000;
const MOST_GROUPS = 4;
const CARD_HEIGHT = 110;

/** Beside a point of the screen, on the sides that have the room. */
function beside([x, y]: Point, gap: number): CSSProperties {
  const { clientWidth = 0, clientHeight = 0 } = camera.element ?? {};
  return {
    ...(x < clientWidth * 0.7 ? { left: Math.max(4, x - 16) } : { right: Math.max(4, clientWidth - x - 16) }),
    ...(y + gap < clientHeight - CARD_HEIGHT ? { top: y + gap } : { bottom: clientHeight - y + gap }),
  };
}

export function HoverCard({ picture }: { picture: Picture }) {
  const hovered = useEditor((editor) => (editor.question ? undefined : editor.hovered));
  const node = hovered === undefined ? undefined : picture.diagram.nodes[hovered];
  if (!node) return null;
  const groups = outputGroups(picture.diagram, node);
  const place = beside(camera.toScreen(picture.places[node.id]), node.below * camera.scale + 2);
  return (
    <div key={node.id} className="hover-card late" role="tooltip" style={place}>
      <strong>{node.equation}</strong>
      {node.value && groups.length === 0 && <p>= {clipped(node.value)}</p>}
      <p className="muted">{factsOf(picture.editable, node)}</p>
      <HeatFacts id={node.id} />
      {groups.slice(0, MOST_GROUPS).map(({ names, value, wanted }) => (
        <p key={names} className={wanted && "bad"}>
          {names} = {clipped(value)}
          {wanted && `, not ${clipped(wanted)}`}
        </p>
      ))}
      {groups.length > MOST_GROUPS && <p className="muted">and {groups.length - MOST_GROUPS} more</p>}
    </div>
  );
}

export function DragCaption() {
  const caption = useEditor(({ drag }) => drag?.caption);
  if (!caption) return null;
  return (
    <div className={`drag-caption ${caption.tone}`} role="status" style={beside(camera.toScreen(caption.at), 28)}>
      {caption.text}
    </div>
  );
}

export function Remark() {
  const remark = useEditor((editor) => editor.remark);
  useEffect(() => {
    const timer = remark && setTimeout(() => useEditor.setState({ remark: undefined }), REMARK_MS);
    return () => clearTimeout(timer);
  }, [remark]);
  return (
    <div className="remark">{remark && <Note tone={remark.refusal ? "warning" : "info"}>{remark.text}</Note>}</div>
  );
}
