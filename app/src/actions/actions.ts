import { redo, undo } from "../store/design.ts";
import { toggleTheme } from "../store/theme.ts";
import { downloadBundle, openFile, saveFile } from "./files.ts";

/** One record serves the buttons, the menus and the keyboard. */
export interface Action {
  readonly label: string;
  /** As in "Ctrl+Shift+Z". On a Mac, Ctrl stands for Cmd. */
  readonly keys?: readonly string[];
  /** Whether the keys also work while typing in a field. */
  readonly whileTyping?: boolean;
  run(): unknown;
}

export const ACTIONS = {
  open: { label: "Open", keys: ["Ctrl+O"], whileTyping: true, run: openFile },
  save: { label: "Save", keys: ["Ctrl+S"], whileTyping: true, run: saveFile },
  undo: { label: "Undo", keys: ["Ctrl+Z"], run: undo },
  redo: { label: "Redo", keys: ["Ctrl+Shift+Z", "Ctrl+Y"], run: redo },
  theme: { label: "Switch between light and dark", run: toggleTheme },
  download: { label: "Download bundle", run: downloadBundle },
} satisfies Record<string, Action>;
