import { RESET_CLOCK } from "@tapsmith/rtl";
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Workflow, ZoomIn, ZoomOut } from "lucide-react";
import type { Action } from "../../../actions/actions.ts";
import { useOfferedActions } from "../../../actions/view-actions.ts";
import { Picker } from "../../../kit/controls.tsx";
import { IconButton } from "../../../kit/IconButton.tsx";
import { parseQuantity } from "../../../kit/quantity.ts";
import { Segmented } from "../../../kit/Segmented.tsx";
import { select } from "../../../store/ui.ts";
import type { Brief } from "../jobs/brief.ts";
import { Setting } from "../StimulusSettings.tsx";
import { ProbePicker } from "./ProbePicker.tsx";
import { moveCursor, STALLS, stepCursor, useScope, zoomBy } from "./scope.ts";

const STRIDE = 10;
const STALL_OPTIONS = Object.entries(STALLS).map(([id, { label }]) => ({ id: id as keyof typeof STALLS, label }));
const RADIXES = [
  { id: "dec", label: "Dec" },
  { id: "hex", label: "Hex" },
  { id: "bin", label: "Bin" },
] as const;

function toLastClock(): void {
  const { end } = useScope.getState();
  if (end < Infinity) moveCursor(end - 1);
}

const ACTIONS = {
  first: { label: "First clock", keys: ["Home"], run: () => moveCursor(0) },
  back: { label: "Previous clock", keys: ["ArrowLeft"], run: () => stepCursor(-1) },
  on: { label: "Next clock", keys: ["ArrowRight"], run: () => stepCursor(1) },
  last: { label: "Last clock", keys: ["End"], run: toLastClock },
  strideBack: { label: `${STRIDE} clocks back`, keys: ["Shift+ArrowLeft"], run: () => stepCursor(-STRIDE) },
  strideOn: { label: `${STRIDE} clocks on`, keys: ["Shift+ArrowRight"], run: () => stepCursor(STRIDE) },
  zoomOut: { label: "Zoom out", keys: ["-"], run: () => zoomBy(1 / Math.SQRT2) },
  zoomIn: { label: "Zoom in", keys: ["+", "="], run: () => zoomBy(Math.SQRT2) },
  graph: {
    label: "Show or hide the graph",
    keys: ["G"],
    run: () => useScope.setState(({ showsGraph }) => ({ showsGraph: !showsGraph })),
  },
  deselect: { label: "Select nothing", keys: ["Escape"], run: () => select([]) },
} satisfies Record<string, Action>;
const OFFERED = Object.values<Action>(ACTIONS);

function takeClock(text: string): string | undefined {
  const [clock, { end }] = [parseQuantity(text), useScope.getState()];
  if (clock !== undefined && Number.isInteger(clock) && clock >= RESET_CLOCK && clock < end)
    return void moveCursor(clock);
  return end < Infinity ? `The run has the clocks 0 to ${end - 1}.` : "A clock is a whole number, from 0.";
}

export function CycleToolbar({ brief }: { brief: Brief }) {
  const { cursor, stalls, radix } = useScope();
  useOfferedActions(OFFERED);
  const button = (icon: typeof ZoomIn, { label, keys, run }: Action) => (
    <IconButton {...{ icon, label, keys }} onClick={run} />
  );
  return (
    <div className="toolbar cycle-tools">
      <Setting
        label="Clock"
        help="The cursor. Values are those just before this clock's closing edge."
        shown={`${cursor}`}
        take={takeClock}
      />
      <span className="buttons">
        {button(ChevronFirst, ACTIONS.first)}
        {button(ChevronLeft, ACTIONS.back)}
        {button(ChevronRight, ACTIONS.on)}
        {button(ChevronLast, ACTIONS.last)}
        <span className="rule" />
        {button(ZoomOut, ACTIONS.zoomOut)}
        {button(ZoomIn, ACTIONS.zoomIn)}
      </span>
      <span className="spacer" />
      <ProbePicker brief={brief} />
      <Picker
        label="Stalls"
        help="On about 3 clocks in 10, at random, the sender has no sample or the receiver is not ready."
        value={stalls}
        options={STALL_OPTIONS}
        onChange={(id) => useScope.setState({ stalls: id })}
      />
      <Segmented label="Radix" options={RADIXES} value={radix} onChange={(id) => useScope.setState({ radix: id })} />
      {button(Workflow, ACTIONS.graph)}
    </div>
  );
}
