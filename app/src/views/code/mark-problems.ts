import { type Problem, spanOfField } from "@tapsmith/engine";
import { editor, MarkerSeverity, Range } from "monaco-editor/editor";
import type { CodeEditor } from "./Editor.tsx";

const OWNER = "tapsmith";

/** Underlines what the engine has found, which the schema alone cannot tell. Gives what removes the marks. */
export function markProblems(shown: CodeEditor, errors: readonly Problem[], warnings: readonly Problem[]): () => void {
  const model = shown.getModel();
  if (!model) return () => {};
  const markers = (problems: readonly Problem[], severity: MarkerSeverity): editor.IMarkerData[] =>
    problems
      // The text does not show the stored choices.
      .filter(({ path }) => path.length > 0 && path[0] !== "chosen")
      .map(({ path, message }) => {
        const { start, end } = spanOfField(model.getValue(), path);
        return { ...Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end)), message, severity };
      });
  editor.setModelMarkers(model, OWNER, [
    ...markers(errors, MarkerSeverity.Error),
    ...markers(warnings, MarkerSeverity.Warning),
  ]);
  return () => editor.removeAllMarkers(OWNER);
}
