import type { FieldPath } from "@tapsmith/dsp";
import type { DesignFile } from "@tapsmith/engine";
import { create } from "zustand";
import { blankFir } from "../kinds/fir/shapes.ts";
import { valueAt, withValue } from "./paths.ts";

const UNDO_STEPS = 200;

interface DesignState {
  /** The design as it is written. Everything else in the studio is derived from it. */
  readonly file: DesignFile;
  readonly past: readonly DesignFile[];
  readonly future: readonly DesignFile[];
  /** The gesture that made the latest edit. */
  readonly gesture?: object;
}

export const useDesign = create<DesignState>(() => ({ file: blankFir(), past: [], future: [] }));

/** Begins the session, with nothing to undo. */
export function startWith(file = useDesign.getState().file): void {
  useDesign.setState({ file: { ...file }, past: [], future: [] });
}

/** @param gesture any object that stays the same through one drag or one visit to a field: its edits are one undo step */
export function editDesign(change: (file: DesignFile) => DesignFile, gesture?: object): void {
  const state = useDesign.getState();
  const file = change(state.file);
  if (file === state.file) return;
  const continues = gesture !== undefined && gesture === state.gesture;
  const past = continues ? state.past : [...state.past.slice(1 - UNDO_STEPS), state.file];
  useDesign.setState({ file, past, future: [], gesture });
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
  const { file, past, future } = useDesign.getState();
  const previous = past.at(-1);
  if (previous)
    useDesign.setState({ file: previous, past: past.slice(0, -1), future: [file, ...future], gesture: undefined });
}

export function redo(): void {
  const { file, past, future } = useDesign.getState();
  const [next, ...later] = future;
  if (next) useDesign.setState({ file: next, past: [...past, file], future: later, gesture: undefined });
}
