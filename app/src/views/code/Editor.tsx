import { editor, Uri } from "monaco-editor/editor";
import { useEffect, useRef, useState } from "react";
import { useTheme } from "../../store/theme.ts";
import { paintEditors } from "./monaco.ts";

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  stickyScroll: { enabled: false },
  fontSize: 12.5,
  padding: { top: 8 },
  tabSize: 2,
  links: false,
  dropIntoEditor: { enabled: false },
};

export type CodeEditor = editor.IStandaloneCodeEditor;

interface Props {
  /** Its extension gives the language. */
  path: string;
  text: string;
  /** Left out, the text is read-only. One visit to the editor is one gesture. */
  onType?(text: string, gesture: object): void;
  /** Runs once the editor shows the text, and again when either changes. It gives what undoes it. */
  enrich?(shown: CodeEditor): () => void;
}

export function Editor({ path, text, onType, enrich }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState<CodeEditor>();
  const latest = useRef({ text, onType });
  latest.current = { text, onType };
  const theme = useTheme();
  useEffect(() => paintEditors(theme), [theme]);

  useEffect(() => {
    const model = editor.createModel(latest.current.text, undefined, Uri.file(path));
    const fontFamily = getComputedStyle(document.body).getPropertyValue("--mono");
    const created = editor.create(host.current as HTMLElement, {
      ...OPTIONS,
      model,
      fontFamily,
      ariaLabel: path,
      readOnly: !latest.current.onType,
    });
    let gesture = {};
    created.onDidFocusEditorText(() => {
      gesture = {};
    });
    model.onDidChangeContent(({ isFlush }) => isFlush || latest.current.onType?.(model.getValue(), gesture));
    setShown(created);
    return () => {
      created.dispose();
      model.dispose();
    };
  }, [path]);

  useEffect(() => {
    // An editor that has been disposed of has no model.
    if (!shown?.getModel()) return;
    if (shown.getValue() !== text) {
      const view = shown.saveViewState();
      shown.setValue(text);
      shown.restoreViewState(view);
    }
    return enrich?.(shown);
  }, [shown, text, enrich]);

  return <div className={onType ? "editor writable" : "editor"} ref={host} />;
}
