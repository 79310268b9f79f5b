// The graph's switching activity, as the editor shows it: simulated where that has caught up, and else modelled.
import { type Editable, estimateSwitching, type NodeEstimate } from "@tapsmith/adder-graph";
import type { GraphActivity } from "@tapsmith/engine";
import { create } from "zustand";

export const HEAT_LEVELS = 5;

export interface Heat {
  readonly of: Editable;
  /** By id and for each sample: what its colour and number show. */
  readonly figures: readonly number[];
  readonly most: number;
  readonly simulated?: GraphActivity;
  readonly modelled?: readonly NodeEstimate[];
}

/** Whether it is wanted lasts for the visit. */
export const useHeat = create<{ wanted: boolean; heat?: Heat }>(() => ({ wanted: false }));

export function toggleHeat(): void {
  useHeat.setState(({ wanted }) => ({ wanted: !wanted, heat: undefined }));
}

/** The latest simulation lends its signals to the model even if it was of another graph. */
function modelOf({ graph, inputBits, pipelined }: Editable, latest: GraphActivity | undefined): NodeEstimate[] {
  const known = latest?.cells?.statistics.length === graph.inputs ? latest.cells : undefined;
  const words = known?.wordsPerSample ?? 1;
  return estimateSwitching(graph, known?.form ?? { inputBits, pipelined }, known?.statistics).map(
    ({ transitions, femtojoules }) => ({
      transitions: words * transitions,
      femtojoules: femtojoules && words * femtojoules,
    }),
  );
}

export function heatOf(editable: Editable, latest: GraphActivity | undefined, isOfThisGraph: boolean): Heat {
  const simulated = isOfThisGraph ? latest : undefined;
  const modelled = simulated && !simulated.cells ? undefined : modelOf(editable, latest);
  const figures =
    simulated?.nodes.map(({ wire = 0, toggles, glitches }) => (simulated.cells ? toggles + glitches : wire)) ??
    (modelled ?? []).map(({ transitions }) => transitions);
  return { of: editable, figures, most: figures.reduce((a, b) => Math.max(a, b), 0), simulated, modelled };
}

export function levelOf({ figures, most }: Heat, id: number): number {
  return Math.ceil((HEAT_LEVELS * figures[id]) / most - 1e-9) || 1;
}
