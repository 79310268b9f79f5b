import { coneOf } from "@tapsmith/adder-graph";
import { type ReactNode, useMemo, useRef } from "react";
import { useUi } from "../../store/ui.ts";
import { Bands, Drawing, type Emphasis } from "./drawing/Drawing.tsx";
import { curve } from "./drawing/geometry.ts";
import { boundsOf } from "./drawing/places.ts";
import { lanesOf, wiresOf } from "./drawing/wires.ts";
import { onArrowKey } from "./editing/keys.ts";
import { nodeOf, press } from "./editing/pointer.ts";
import { camera, type DragLook, useEditor } from "./editing/state.ts";
import { useFraming } from "./editing/use-framing.ts";
import { useGlide } from "./editing/use-glide.ts";
import type { Picture } from "./picture.ts";

/** In a larger graph nothing glides, and wires keep their lanes until a drag ends. */
const LIVELY_NODES = 120;
const KEYS = "Ctrl and an arrow key go to the next node. Arrow keys move the selected nodes, or else pan.";

function useEmphasis({ editable: { graph } }: Picture, drag: DragLook | undefined): Emphasis {
  const hovered = useEditor((editor) => editor.hovered);
  const marked = useEditor((editor) => editor.marked);
  const selection = useUi((ui) => ui.selection);
  const { targets, lifted, over } = drag ?? {};
  const connecting = drag?.wire !== undefined;
  return useMemo(() => {
    const lit = coneOf(graph, connecting ? [] : hovered === undefined ? selection : [hovered]);
    const standing = (id: number) =>
      targets?.keeping.has(id) ? "keeps" : id === lifted?.to ? "lit" : targets?.barred.has(id) && "barred";
    return {
      node: (id) =>
        [lit.has(id) && "lit", marked?.has(id) && "marked", standing(id), id === over && "over"]
          .filter(Boolean)
          .join(" "),
      wire: ({ to, term }) => (to === lifted?.to && term === lifted.term ? "lifted" : lit.has(to) ? "lit" : ""),
    };
  }, [graph, hovered, marked, selection, targets, lifted, over, connecting]);
}

function DragMarks({ drag: { guides = [], marquee, wire, caption } }: { drag: DragLook }) {
  return (
    <g className={`drag-marks ${caption?.tone ?? ""}`} aria-hidden>
      {guides.map(([from, to]) => (
        <path key={from[0] === to[0] ? "upright" : "level"} className="guide" d={`M${from}L${to}`} />
      ))}
      {marquee && (
        <path
          className="marquee"
          d={`M${marquee.left} ${marquee.top}H${marquee.right}V${marquee.bottom}H${marquee.left}Z`}
        />
      )}
      {wire && <path className="loose" d={`M${wire[0]}${curve(...wire)}`} />}
      {wire?.map(([x, y], end) => (
        <circle key={end === 0 ? "from" : "to"} cx={x} cy={y} r={3.5} />
      ))}
    </g>
  );
}

/** @param children what floats over the drawing */
export function Canvas({ picture, children }: { picture: Picture; children: ReactNode }) {
  const frame = useRef<HTMLDivElement>(null);
  const { diagram, editable } = picture;
  const drag = useEditor((editor) => editor.drag);
  const hovering = useEditor(({ hovered }) => hovered !== undefined);
  const selection = useUi((ui) => ui.selection);
  const lively = diagram.nodes.length <= LIVELY_NODES;
  const places = useGlide(diagram, drag?.places ?? picture.places, !lively || drag?.places !== undefined);
  const routed = lively ? places : picture.places;
  const lanes = useMemo(() => lanesOf(diagram, routed), [diagram, routed]);
  const wires = useMemo(() => wiresOf(diagram, places, lanes), [diagram, places, lanes]);
  const bounds = useMemo(() => boundsOf(diagram, picture.places), [diagram, picture.places]);
  const emphasis = useEmphasis(picture, drag);
  useFraming(frame, picture, bounds);

  const hover = (hovered?: number) => useEditor.setState({ hovered });
  const active = selection.at(-1);
  return (
    <div className="graph-frame" ref={frame}>
      <svg
        ref={camera.attach}
        className="graph editable"
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: its nodes are the options
        role="listbox"
        tabIndex={0}
        aria-label="Adder graph"
        aria-description={KEYS}
        aria-multiselectable
        aria-activedescendant={active === undefined ? undefined : `node-${active}`}
        data-dimmed={(hovering && lively) || undefined}
        data-lively={lively || undefined}
        data-dragging={drag && (drag.wire ? "wire" : "node")}
        onPointerDown={({ nativeEvent }) => press(nativeEvent, wires)}
        onPointerOver={({ target, buttons }) =>
          buttons === 0 && !useEditor.getState().question && hover(nodeOf(target))
        }
        onPointerLeave={() => hover()}
        onWheel={() => hover()}
        onKeyDown={onArrowKey}
      >
        <g>
          <Bands diagram={diagram} bounds={bounds} drop={drag?.bands} />
          <Drawing {...{ diagram, places, wires, emphasis, selection }} pinned={editable.pinned} />
          {drag && <DragMarks drag={drag} />}
        </g>
      </svg>
      {children}
    </div>
  );
}
