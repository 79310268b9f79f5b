import { ACTIONS, type Action } from "./actions.ts";
import { useViewActions } from "./view-actions.ts";

function chordOf({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const name = key.length === 1 ? key.toUpperCase() : key;
  return [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && "Shift", name].filter(Boolean).join("+");
}

function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.closest("input[type=text], textarea, .monaco-editor") !== null;
}

export function listenForShortcuts(): void {
  addEventListener("keydown", (event) => {
    const action = [...useViewActions.getState().actions, ...Object.values<Action>(ACTIONS)].find(({ keys }) =>
      keys?.includes(chordOf(event)),
    );
    if (!action || event.defaultPrevented || (isTyping(event) && !action.whileTyping)) return;
    event.preventDefault();
    action.run();
  });
}
