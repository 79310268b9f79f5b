import { coneOf } from "@tapsmith/adder-graph";
import { memo, type ReactNode, useLayoutEffect, useMemo, useRef } from "react";
import { useUi } from "../../store/ui.ts";
import { Bands, type Emphasis, Nodes, Wires } from "./drawing/Drawing.tsx";
import { type Box, curve, type Point } from "./drawing/geometry.ts";
import { lanesOf, type Wire, wiresOf } from "./drawing/wires.ts";
import { type DragLook, useEditor } from "./editing/state.ts";
import { useGlide } from "./editing/use-glide.ts";
import type { Redraw } from "./editing/use-redraw.ts";
import { HeatMarks } from "./heat/HeatMarks.tsx";
import type { Picture } from "./picture.ts";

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

/** Leaves its children as they were last drawn. */
const Frozen = memo(
  ({ children }: { when: boolean; children: ReactNode }) => children,
  (_, { when }) => when,
);

/** So great a share of the new wires, and after them the rest of the old. */
function partly(share: number, fresh: readonly Wire[], old: readonly Wire[]): readonly Wire[] {
  if (share === 1) return fresh;
  const first = fresh.slice(0, Math.ceil(share * fresh.length));
  const taken = new Set(first.map(({ key }) => key));
  return [...first, ...old.slice(first.length).filter(({ key }) => !taken.has(key))];
}

function useWires(picture: Picture, places: readonly Point[], share: number): readonly Wire[] {
  const drawn = useRef<readonly Wire[]>([]);
  const wires = useMemo(() => {
    const { diagram, lively, routes } = picture;
    if (share === 0) return drawn.current;
    if (places === picture.places) return partly(share, routes().wires, drawn.current);
    return wiresOf(diagram, places, lively ? lanesOf(diagram, places) : routes().lanes);
  }, [picture, places, share]);
  useLayoutEffect(() => {
    drawn.current = wires;
  });
  return wires;
}

/** All that the editor's camera looks at. */
export function Scene({ picture, bounds, wired, behind }: { picture: Picture; bounds: Box } & Omit<Redraw, "drawn">) {
  const { diagram, editable, lively } = picture;
  const drag = useEditor((editor) => editor.drag);
  const selection = useUi((ui) => ui.selection);
  const places = useGlide(diagram, drag?.places ?? picture.places, !lively || drag?.places !== undefined);
  const wires = useWires(picture, places, wired);
  const emphasis = useEmphasis(picture, drag);
  return (
    <>
      <Frozen when={behind}>
        <Bands diagram={diagram} bounds={bounds} drop={drag?.bands} />
        <HeatMarks picture={picture} places={places} />
      </Frozen>
      <Frozen when={wired === 0}>
        <Wires wires={wires} emphasis={emphasis} />
      </Frozen>
      <Frozen when={behind}>
        <Nodes {...{ diagram, places, emphasis, selection }} pinned={editable.pinned} />
      </Frozen>
      {drag && <DragMarks drag={drag} />}
    </>
  );
}
