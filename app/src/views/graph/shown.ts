// The graph on screen. It runs ahead of the solver after an edit, and stands still through a gesture.
import { type AdderGraph, type Editable, GraphError, matchNodes } from "@tapsmith/adder-graph";
import { type ChosenMultiplier, checkReadable, type DesignFile, type Solved } from "@tapsmith/engine";
import { create } from "zustand";
import { useDesign } from "../../store/design.ts";
import { valueAt, withValue } from "../../store/paths.ts";
import { useResults } from "../../store/results.ts";
import { select, useUi } from "../../store/ui.ts";

export const CHOSEN = ["chosen", "multiplier"] as const;

export interface Shown {
  /** All but its graph is current, unless the design is `outdated`. */
  readonly solved: Solved;
  readonly chosen: ChosenMultiplier;
  /** The same object for as long as what it holds is the same. */
  readonly editable: Editable;
  /** The specification has changed, and the graph for it is still to come. */
  readonly outdated: boolean;
  /** The graph before the latest edit, undo or redo. */
  readonly before?: AdderGraph;
}

export const useShown = create<{ shown?: Shown }>(() => ({}));

const holds = new Set<() => void>();

const same = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** The design's stored graph, if that is all that sets the design apart from a result. */
function storedAhead(file: DesignFile, solved: Solved): ChosenMultiplier | undefined {
  const stored = valueAt(file, CHOSEN) as ChosenMultiplier | undefined;
  if (!stored || stored.basis !== solved.multiplier.chosen.basis) return undefined;
  if (!same(withValue(file, CHOSEN, undefined), withValue(solved.file, CHOSEN, undefined))) return undefined;
  try {
    checkReadable(stored, solved.multiplier.rows);
    return stored;
  } catch (error) {
    if (error instanceof GraphError) return undefined;
    throw error;
  }
}

function carrySelection(from: AdderGraph, to: AdderGraph): void {
  const { selection } = useUi.getState();
  if (selection.length === 0) return;
  const ids = matchNodes(from, to);
  select(selection.flatMap((id) => ids[id] ?? []));
}

function refresh(stepped = false): void {
  if (holds.size > 0) return;
  const { solved } = useResults.getState();
  const stale = stepped || useResults.getState().stale;
  const { shown: last } = useShown.getState();
  if (!solved) return void useShown.setState({ shown: undefined });
  const ahead = stale ? storedAhead(useDesign.getState().file, solved) : undefined;
  const outdated = stale && !ahead;
  const fresh = ahead ?? (outdated && last?.solved === solved ? last.chosen : solved.multiplier.chosen);
  const chosen = last && same(last.chosen, fresh) ? last.chosen : fresh;
  const { rows, pipelined, inputBits } = solved.multiplier;
  const graph = last && same(last.editable.graph, chosen.graph) ? last.editable.graph : chosen.graph;
  const sameRows = last !== undefined && same(last.editable.rows, rows);
  const next = { graph, rows: sameRows ? last.editable.rows : rows, pipelined, inputBits, pinned: chosen.pinned };
  const editable = last && graph === last.editable.graph && same(last.editable, next) ? last.editable : next;
  if (last && graph !== last.editable.graph) carrySelection(last.editable.graph, graph);
  const before = stepped ? last?.editable.graph : last?.before;
  useShown.setState({ shown: { solved, chosen, editable, outdated, before: sameRows ? before : undefined } });
}

/**
 * Keeps a running search from replacing the graph until the function that this gives is called.
 * @param onBroken is called if the design itself changes first, as by an undo
 */
export function hold(onBroken: () => void = () => {}): () => void {
  const token = () => onBroken();
  holds.add(token);
  return () => holds.delete(token) && refresh();
}

/** Call it before the results follow the design, so that it hears of each step first. */
export function followShownGraph(): void {
  useResults.subscribe(({ solved, stale }, last) => (solved !== last.solved || stale !== last.stale) && refresh());
  useDesign.subscribe(({ file, future }, last) => {
    // Writing a finished search's choices into the design is no step of the user's.
    if (file === last.file || future === last.future) return;
    const broken = [...holds];
    holds.clear();
    for (const onBroken of broken) onBroken();
    refresh(true);
  });
}
