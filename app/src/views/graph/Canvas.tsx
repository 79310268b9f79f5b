import { type ReactNode, useMemo, useRef } from "react";
import { useUi } from "../../store/ui.ts";
import { boundsOf } from "./drawing/places.ts";
import { onArrowKey } from "./editing/keys.ts";
import { nodeOf, press } from "./editing/pointer.ts";
import { camera, useEditor } from "./editing/state.ts";
import { useFraming } from "./editing/use-framing.ts";
import { useRedraw } from "./editing/use-redraw.ts";
import type { Picture } from "./picture.ts";
import { Scene } from "./Scene.tsx";

const KEYS = "Ctrl and an arrow key go to the next node. Arrow keys move the selected nodes, or else pan.";

/** @param children what floats over the drawing */
export function Canvas({ picture, children }: { picture: Picture; children: ReactNode }) {
  const frame = useRef<HTMLDivElement>(null);
  const { lively } = picture;
  const dragging = useEditor(({ drag }) => drag && (drag.wire ? "wire" : "node"));
  const hovering = useEditor(({ hovered }) => hovered !== undefined);
  const selection = useUi((ui) => ui.selection);
  const { drawn, wired, behind } = useRedraw(picture);
  const bounds = useMemo(() => boundsOf(drawn.diagram, drawn.places), [drawn.diagram, drawn.places]);
  useFraming(frame, drawn, bounds);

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
        aria-busy={behind}
        aria-activedescendant={active === undefined ? undefined : `node-${active}`}
        data-dimmed={(hovering && lively) || undefined}
        data-lively={lively || undefined}
        data-dragging={dragging}
        // While it is behind, the ids in the drawing would name the wrong nodes.
        onPointerDown={({ nativeEvent }) => behind || press(nativeEvent)}
        onPointerOver={({ target, buttons }) =>
          buttons === 0 && !behind && !dragging && !useEditor.getState().question && hover(nodeOf(target))
        }
        onPointerLeave={() => hover()}
        onWheel={() => hover()}
        onKeyDown={onArrowKey}
      >
        <g>
          <Scene {...{ picture, bounds, wired, behind }} />
        </g>
      </svg>
      {children}
    </div>
  );
}
