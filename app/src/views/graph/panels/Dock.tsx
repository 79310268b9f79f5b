import { OBJECTIVES } from "@tapsmith/adder-graph";
import { CodeXml, Pin, PinOff, Plus, Trash2 } from "lucide-react";
import { IconButton } from "../../../kit/IconButton.tsx";
import { counted } from "../../../kit/quantity.ts";
import { showView, useUi } from "../../../store/ui.ts";
import type { NodeShape } from "../drawing/diagram.ts";
import { someOf } from "../drawing/notation.ts";
import { EDITOR_ACTIONS } from "../editing/actions.ts";
import type { Picture } from "../picture.ts";
import { NodePanel } from "./NodePanel.tsx";
import { factsOf } from "./node-facts.ts";
import { Recipes } from "./Recipes.tsx";
import { ActionButton } from "./Toolbar.tsx";
import { WrongOutputs } from "./WrongOutputs.tsx";

const TIPS = [
  ["Move", "Drag a node. Shift and a drag select several."],
  ["Rewire", "Drag a wire, or its sign and shift, to another node."],
  ["Add", "Drag from the dot at a node's right to another node."],
  ["Change", "Select a node for its recipes, shifts and signs."],
];

function Standing({ picture: { solved, editable, chosen } }: { picture: Picture }) {
  const { optimal, lowerBound, objective, chosen: judged } = solved.multiplier;
  const isJudged = JSON.stringify(judged.graph) === JSON.stringify(editable.graph);
  const pins = editable.pinned?.length ?? 0;
  return (
    <div className="selected">
      <header>
        <h2>
          {optimal && isJudged
            ? "Proved optimal"
            : objective === "activity"
              ? "Chosen for least activity"
              : `No graph has fewer than ${lowerBound} ${OBJECTIVES[objective].unit}`}
        </h2>
        <p className="muted">
          {chosen.edited ? "Edited by you" : "As the search found it"}
          {pins > 0 && `, with ${counted(pins, "pinned adder")}`}
        </p>
      </header>
      <p className="muted reading-aid">
        {editable.graph.inputs > 1
          ? "A node is a sum of the inputs; one such as n20 shows its sum when selected."
          : "A node is the input times its number."}{" "}
        «3 shifts an operand left by 3, a dashed wire is subtracted, and »1 halves the sum.
        {editable.pipelined && " Small boxes are balancing registers: drop an adder in another band and they follow."}
      </p>
    </div>
  );
}

function Selected({ picture, nodes }: { picture: Picture; nodes: readonly NodeShape[] }) {
  const adders = nodes.filter(({ kind }) => kind === "adder");
  const pinned = adders.every(({ id }) => picture.editable.pinned?.includes(id));
  const [node] = nodes;
  const labels = nodes.map(({ label }) => label);
  return (
    <section className="selected" aria-label="Selection">
      <header>
        <h2>{nodes.length === 1 ? node.equation : counted(nodes.length, "node")}</h2>
        <p className="muted">{nodes.length === 1 ? factsOf(picture.editable, node) : someOf(labels, 6)}</p>

        {nodes.length <= 2 && <ActionButton icon={Plus} action={EDITOR_ACTIONS.add} />}
        {adders.length > 0 && (
          <>
            <ActionButton
              icon={pinned ? PinOff : Pin}
              action={{ ...EDITOR_ACTIONS.pin, label: pinned ? "Unpin" : "Pin" }}
            />
            <ActionButton icon={Trash2} action={EDITOR_ACTIONS.remove} />
          </>
        )}
        <IconButton icon={CodeXml} label="Show in the code" onClick={() => showView("code")} />
      </header>
      {nodes.length === 1 && node.value && <p className="value">= {node.value}</p>}
      {nodes.length === 1 && <NodePanel picture={picture} node={node} />}
    </section>
  );
}

/** Under the drawing: the selection, and beside it what can be done next. */
export function Dock({ picture }: { picture: Picture }) {
  const nodes = useUi((ui) => ui.selection).flatMap((id) => picture.diagram.nodes[id] ?? []);
  const isWrong = picture.diagram.wrong.length > 0;
  return (
    <div className={picture.editable.graph.inputs > 1 ? "dock of-sums" : "dock"}>
      {nodes.length > 0 ? <Selected picture={picture} nodes={nodes} /> : <Standing picture={picture} />}
      {isWrong ? (
        <WrongOutputs picture={picture} />
      ) : nodes.length === 1 && nodes[0].kind === "adder" ? (
        <Recipes picture={picture} id={nodes[0].id} />
      ) : (
        <dl className="tips">
          {TIPS.map(([name, how]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{how}</dd>
            </div>
          ))}
        </dl>
      )}
    </div>
  );
}
