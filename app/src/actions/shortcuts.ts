import { ACTIONS, type Action } from "./actions.ts";
import { isInField } from "./focus.ts";
import { viewSwitches } from "./navigation.ts";
import { useViewActions } from "./view-actions.ts";

/** The ways to spell a key press. A sign such as ? needs Shift on some keyboards and not on others. */
function chordsOf({ key = "", code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string[] {
  const control = ctrlKey || metaKey;
  // Ctrl+Z is the same key on a Cyrillic or Greek keyboard, where it types another letter.
  const letter = control && /^\P{ASCII}$/u.test(key) && code.startsWith("Key") ? code.slice(3) : key;
  const name = letter.length === 1 ? letter.toUpperCase() : letter;
  const spell = (shift: boolean) =>
    [control && "Ctrl", altKey && "Alt", shift && "Shift", name].filter(Boolean).join("+");
  return /^[^A-Z]$/.test(name) ? [spell(shiftKey), spell(false)] : [spell(shiftKey)];
}

function isTyping(event: KeyboardEvent, action: Action): boolean {
  if (document.querySelector(".dialog")) return true;
  const isHistory = action === ACTIONS.undo || action === ACTIONS.redo;
  const hasOwnHistory = event.target instanceof Element && !event.target.matches("select, [data-settled=true]");
  return isInField(event) && (hasOwnHistory || !isHistory);
}

export function listenForShortcuts(): void {
  addEventListener("keydown", (event) => {
    const actions = [...useViewActions.getState().actions, ...Object.values<Action>(ACTIONS), ...viewSwitches()];
    const [action] = chordsOf(event).flatMap((chord) => actions.filter(({ keys }) => keys?.includes(chord)));
    if (!action || event.defaultPrevented || (!action.whileTyping && isTyping(event, action))) return;
    event.preventDefault();
    action.run();
  });
}
