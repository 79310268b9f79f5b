import { finishTyping } from "../kit/use-typing.ts";
import { redo, undo, useDesign } from "../store/design.ts";
import { stopSearch } from "../store/follow-design.ts";
import { useResults } from "../store/results.ts";
import { toggleTheme } from "../store/theme.ts";
import { type DialogId, showDialog } from "../store/ui.ts";
import { downloadBundle, openFile, saveFile } from "./files.ts";

/** One record serves the buttons, the keyboard, the palette and the list of shortcuts. */
export interface Action {
  readonly label: string;
  /** As in "Ctrl+Shift+Z". On a Mac, Ctrl stands for Cmd. */
  readonly keys?: readonly string[];
  /** Whether the keys also work while typing in a field, and in a dialog. */
  readonly whileTyping?: boolean;
  /** The palette leaves out an action that would do nothing. */
  enabled?(): boolean;
  run(): unknown;
}

function showing(dialog: DialogId): () => void {
  return () => {
    finishTyping();
    showDialog(dialog);
  };
}

export const ACTIONS = {
  palette: { label: "Find a command", keys: ["Ctrl+K"], whileTyping: true, run: showing("palette") },
  download: { label: "Download bundle", run: downloadBundle },
  open: { label: "Open", keys: ["Ctrl+O"], whileTyping: true, run: openFile },
  save: { label: "Save", keys: ["Ctrl+S"], whileTyping: true, run: saveFile },
  share: { label: "Share", run: showing("share") },
  designs: { label: "My designs", run: showing("designs") },
  gallery: { label: "Examples", run: showing("gallery") },
  undo: { label: "Undo", keys: ["Ctrl+Z"], enabled: () => useDesign.getState().past.length > 0, run: undo },
  redo: {
    label: "Redo",
    keys: ["Ctrl+Shift+Z", "Ctrl+Y"],
    enabled: () => useDesign.getState().future.length > 0,
    run: redo,
  },
  stop: { label: "Stop the search", enabled: () => useResults.getState().progress !== undefined, run: stopSearch },
  theme: { label: "Switch between light and dark", run: toggleTheme },
  shortcuts: { label: "Keyboard shortcuts", keys: ["?"], run: showing("shortcuts") },
} satisfies Record<string, Action>;
