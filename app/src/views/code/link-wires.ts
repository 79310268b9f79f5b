// Shares the adder graph's selection with the HDL, both ways.
import { editor } from "monaco-editor/editor";
import { select, useUi } from "../../store/ui.ts";
import type { CodeEditor } from "./Editor.tsx";

interface Mention {
  readonly id: number;
  readonly line: number;
  readonly start: number;
  readonly end: number;
  /** Whether the line gives the wire its value. */
  readonly defines: boolean;
}

const COMMENT = /\/\/|--/;
const ASSIGNMENT = /^\s*<?=(?!=)/;

function mentionsIn(lines: readonly string[], wires: readonly string[]): Mention[] {
  const ids = new Map(wires.map((wire, id) => [wire, id]));
  return lines.flatMap((text, index) => {
    const [code] = text.split(COMMENT);
    return [...code.matchAll(/(?<![\w'])[a-z]\w*/gi)].flatMap(({ 0: word, index: start }) => {
      const id = ids.get(word);
      const end = start + word.length;
      const defines = ASSIGNMENT.test(code.slice(end));
      return id === undefined ? [] : { id, line: index + 1, start: start + 1, end: end + 1, defines };
    });
  });
}

function decorationsOf({ line, start, end, defines }: Mention): editor.IModelDeltaDecoration[] {
  const range = { startLineNumber: line, endLineNumber: line, startColumn: start, endColumn: end };
  const name = { range, options: { inlineClassName: "selected-wire" } };
  return defines ? [name, { range, options: { isWholeLine: true, className: "selected-line" } }] : [name];
}

/** @param wires the name in the text of each id */
export function linkWires(shown: CodeEditor, wires: readonly string[]): () => void {
  const mentions = mentionsIn(shown.getModel()?.getLinesContent() ?? [], wires);
  const marks = shown.createDecorationsCollection();
  const mark = (selection: readonly number[]): void => {
    const chosen = new Set(selection);
    const marked = mentions.filter(({ id }) => chosen.has(id));
    marks.set(marked.flatMap(decorationsOf));
    const first = marked.find(({ defines }) => defines) ?? marked[0];
    if (first && !shown.hasTextFocus())
      shown.revealLineInCenterIfOutsideViewport(first.line, editor.ScrollType.Immediate);
  };
  mark(useUi.getState().selection);

  const unsubscribe = useUi.subscribe(({ selection }, before) => selection !== before.selection && mark(selection));
  const cursor = shown.onDidChangeCursorPosition(({ position: { lineNumber, column }, reason }) => {
    if (reason !== editor.CursorChangeReason.Explicit) return;
    const onLine = mentions.filter(({ line }) => line === lineNumber);
    const meant = onLine.find(({ start, end }) => start <= column && column <= end) ?? onLine[0];
    if (meant) select([meant.id]);
  });
  return () => {
    unsubscribe();
    cursor.dispose();
    marks.clear();
  };
}
