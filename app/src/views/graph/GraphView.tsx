import "./drawing/drawing.css";
import "./editor.css";
import "./panels/panels.css";
import { isPipelined } from "@tapsmith/adder-graph";
import { useEffect } from "react";
import { useOfferedActions } from "../../actions/view-actions.ts";
import { Notices } from "../../kit/Notices.tsx";
import { useClaimedNotices } from "../../store/problems.ts";
import { useResults } from "../../store/results.ts";
import { NoResult } from "../NoResult.tsx";
import { Canvas } from "./Canvas.tsx";
import { EDITOR_ACTIONS } from "./editing/actions.ts";
import { useEditor } from "./editing/state.ts";
import { HeatLegend } from "./heat/HeatLegend.tsx";
import { useHeat } from "./heat/heat.ts";
import { Chooser } from "./panels/Chooser.tsx";
import { Dock } from "./panels/Dock.tsx";
import { DragCaption, HoverCard, Remark } from "./panels/Floating.tsx";
import { SpareStages, Toolbar, ViewButtons } from "./panels/Toolbar.tsx";
import { type Picture, pictureOf } from "./picture.ts";
import { CHOSEN, useShown } from "./shown.ts";
import { WhenWanted } from "./WhenWanted.tsx";

const OFFERED = Object.values(EDITOR_ACTIONS);

/** The stored graph's faults. The dock tells of wrong outputs better, and sooner than the hardware's check does. */
function Faults({ picture: { editable } }: { picture: Picture }) {
  const notices = useClaimedNotices(CHOSEN);
  const unsolvable = useResults(({ errors }) => errors.length > 0);
  const unbalanced = notices.length > 0 && editable.pipelined && !isPipelined(editable.graph);
  return <div className="banners">{(unsolvable || unbalanced) && <Notices notices={notices} />}</div>;
}

function Editor({ picture }: { picture: Picture }) {
  useOfferedActions(OFFERED);
  const showsHeat = useHeat(({ wanted }) => wanted);
  useEffect(
    () => () => {
      useEditor.getState().question?.close();
      useEditor.setState({}, true);
    },
    [],
  );
  return (
    <div className="graph-editor">
      <Faults picture={picture} />
      <Toolbar picture={picture} />
      <Canvas picture={picture}>
        <ViewButtons />
        <SpareStages picture={picture} />
        <HoverCard picture={picture} />
        <DragCaption />
        <Remark />
        <Chooser picture={picture} />
      </Canvas>
      {showsHeat && <HeatLegend picture={picture} />}
      <Dock picture={picture} />
    </div>
  );
}

export default function GraphView() {
  const { shown } = useShown();
  const hasNoGraph = useResults(({ solved }) => solved?.multiplier.rows.length === 0);
  if (hasNoGraph)
    return <p className="placeholder">This architecture has no adder graph. Structure shows what it is made of.</p>;
  if (!shown) return <NoResult />;
  return <WhenWanted graph={shown.editable.graph} draw={() => <Editor picture={pictureOf(shown)} />} />;
}
