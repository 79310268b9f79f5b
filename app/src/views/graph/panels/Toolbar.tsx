import { type Editable, glitchPathCount, halfAdderCount, type Tally, tally, tallyChange } from "@tapsmith/adder-graph";
import { Flame, ImageDown, type LucideIcon, Maximize, Network, ZoomIn, ZoomOut } from "lucide-react";
import { useDeferredValue, useMemo } from "react";
import type { Action } from "../../../actions/actions.ts";
import { IconButton } from "../../../kit/IconButton.tsx";
import { Menu } from "../../../kit/Menu.tsx";
import { counted } from "../../../kit/quantity.ts";
import { Explained } from "../../../kit/Tip.tsx";
import { EDITOR_ACTIONS, spareStages } from "../editing/actions.ts";
import { useHeat } from "../heat/heat.ts";
import type { Picture } from "../picture.ts";
import { Change, MEASURES } from "./Change.tsx";
import { Search } from "./Search.tsx";

const FIGURES: Readonly<Record<keyof Tally, { text(count: number): string; help(of: Editable): string }>> = {
  adders: { text: (count) => counted(count, "adder"), help: () => "Adders and subtractors, whatever their width." },
  fullAdders: {
    text: (count) => counted(count, "full adder"),
    help: ({ graph, inputBits }) =>
      `The one-bit cells of all their carry chains, beside ${counted(halfAdderCount(graph, inputBits), "half adder")}.`,
  },
  depth: {
    text: (count) => `depth ${count}`,
    help: ({ graph }) =>
      `The longest chain of adders. Glitches can travel along ${counted(glitchPathCount(graph), "path")}.`,
  },
  registers: {
    text: (count) => counted(count, "register"),
    help: () => "One for each adder and each balancing register, when the graph is fully pipelined.",
  },
};

const OPTIMISERS = [
  [EDITOR_ACTIONS.optimise, "Searches again, keeping the pinned adders and what they are made from."],
  [EDITOR_ACTIONS.shallowest, "Keeps the values, and makes each as early as it can be."],
  [EDITOR_ACTIONS.narrowest, "Keeps the values, and gives each its shortest carry chain."],
  [EDITOR_ACTIONS.negate, "Keeps the full adders, and stores some values negated. Outputs may change sign."],
  [EDITOR_ACTIONS.unused, "Those that no output and no pin needs."],
] as const;

export function ActionButton({ icon, action: { label, keys, run } }: { icon: LucideIcon; action: Action }) {
  return <IconButton {...{ icon, label, keys }} onClick={run} />;
}

/** A component, so that the counting waits until the explanation is opened. */
function Help({ of, figure }: { of: Editable; figure: keyof Tally }) {
  return FIGURES[figure].help(of);
}

/** The graph's costs, each with what the latest edit did to it. */
function Costs({ picture }: { picture: Picture }) {
  const { editable, before, solved } = useDeferredValue(picture);
  const { graph, inputBits } = editable;
  const now = useMemo(() => tally(graph, inputBits), [graph, inputBits]);
  const change = useMemo(
    () => (before && before !== graph ? tallyChange(tally(before, inputBits), now) : undefined),
    [before, graph, inputBits, now],
  );
  const maxDepth = solved.kind === "function" ? undefined : solved.design.optimiser.maxDepth;
  const isTooDeep = typeof maxDepth === "number" && now.depth > maxDepth;
  return (
    <div className="costs" role="status" aria-label="Cost of the graph">
      {MEASURES.map(({ key }) => (
        <Explained
          key={key}
          help={<Help of={editable} figure={key} />}
          className={key === "registers" && !editable.pipelined ? "muted" : undefined}
        >
          {FIGURES[key].text(now[key])}
          {key === "depth" && isTooDeep && <span className="bad"> &gt; limit {maxDepth}</span>}{" "}
          {change && <Change by={change[key]} />}
        </Explained>
      ))}
    </div>
  );
}

export function Toolbar({ picture }: { picture: Picture }) {
  const items = OPTIMISERS.map(([{ label, run }, summary]) => ({ title: label, summary, run }));
  return (
    <div className="toolbar">
      <Costs picture={picture} />
      <span className="spacer" />
      <Search picture={picture} />
      <Menu label="Optimise" className="outlined" items={items} />
    </div>
  );
}

/** An edit that makes a pipelined graph shallower leaves every adder in its stage, and so the latency as it was. */
export function SpareStages({ picture }: { picture: Picture }) {
  const spare = useMemo(() => spareStages(picture), [picture]);
  if (spare === 0) return null;
  return (
    <button type="button" className="button primary small spare-stages" onClick={EDITOR_ACTIONS.shorten.run}>
      Save {counted(spare, "pipeline stage")}
    </button>
  );
}

export function ViewButtons() {
  const { heat } = EDITOR_ACTIONS;
  const showsHeat = useHeat(({ wanted }) => wanted);
  return (
    <div className="view-buttons">
      <ActionButton icon={ZoomOut} action={EDITOR_ACTIONS.zoomOut} />
      <ActionButton icon={ZoomIn} action={EDITOR_ACTIONS.zoomIn} />
      <ActionButton icon={Maximize} action={EDITOR_ACTIONS.fit} />
      <ActionButton icon={Network} action={EDITOR_ACTIONS.tidy} />
      <IconButton icon={Flame} label="Switching activity" keys={heat.keys} pressed={showsHeat} onClick={heat.run} />
      <ActionButton icon={ImageDown} action={EDITOR_ACTIONS.exportSvg} />
    </div>
  );
}
