import type { FieldPath } from "@tapsmith/dsp";
import { type DesignFile, describeField } from "@tapsmith/engine";
import { create } from "zustand";
import { blankFir } from "../kinds/fir/shapes.ts";
import { valueAt, withValue } from "./paths.ts";

const UNDO_STEPS = 200;

interface Step {
  /** Stays the same through edits, and changes when another design is opened. */
  readonly id: string;
  /** The design as it is written. Everything else in the studio is derived from it. */
  readonly file: DesignFile;
}

interface DesignState extends Step {
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** The gesture that made the latest edit. */
  readonly gesture?: object;
}

export const useDesign = create<DesignState>(() => ({ id: "", file: blankFir(), past: [], future: [] }));

export function nameOf(file: DesignFile): string {
  return file.name ?? String(describeField(file.kind, ["name"]).default);
}

function pastWithPresent(): Step[] {
  const { id, file, past } = useDesign.getState();
  // The blank design that stands in until the first is opened has no id, and is nothing to go back to.
  return id ? [...past.slice(1 - UNDO_STEPS), { id, file }] : [];
}

/** Puts another design in place of this one, as a step that can be undone. */
export function switchDesign(id: string, file: DesignFile): void {
  useDesign.setState({ id, file, past: pastWithPresent(), future: [], gesture: undefined });
}

/** @param gesture any object that stays the same through one drag or one visit to a field: its edits are one undo step */
export function editDesign(change: (file: DesignFile) => DesignFile, gesture?: object): void {
  const state = useDesign.getState();
  const file = change(state.file);
  if (file === state.file) return;
  const continues = gesture !== undefined && gesture === state.gesture;
  useDesign.setState({ file, past: continues ? state.past : pastWithPresent(), future: [], gesture });
}

/** Undefined removes the key. */
export function setField(path: FieldPath, value: unknown, gesture?: object): void {
  editDesign((file) => withValue(file, path, value), gesture);
}

export function useField<T>(path: FieldPath): T | undefined {
  return useDesign(({ file }) => valueAt(file, path) as T | undefined);
}

/** Writes a finished search's choices into the design. It is the same design, so this is no undo step. */
export function freeze(file: DesignFile): void {
  useDesign.setState({ file });
}

export function undo(): void {
  const { id, file, past, future } = useDesign.getState();
  const previous = past.at(-1);
  if (!previous) return;
  useDesign.setState({ ...previous, past: past.slice(0, -1), future: [{ id, file }, ...future], gesture: undefined });
}

export function redo(): void {
  const [next, ...future] = useDesign.getState().future;
  if (next) useDesign.setState({ ...next, past: pastWithPresent(), future, gesture: undefined });
}
