import { ACTIONS, type Action } from "../actions/actions.ts";
import { viewSwitches } from "../actions/navigation.ts";
import { NEW_DESIGNS } from "../actions/new-design.ts";
import { openExample } from "../actions/open-example.ts";
import { useViewActions } from "../actions/view-actions.ts";
import { EXAMPLES } from "../examples.ts";
import { openEntry } from "../storage/designs.ts";
import type { Entry } from "../storage/library.ts";
import { nameOf } from "../store/design.ts";

export interface Command extends Action {
  readonly group: string;
}

function fieldsOnScreen(): Action[] {
  const fields = document.querySelectorAll<HTMLInputElement>(".top-bar input, .inspector :is(input, select, textarea)");
  return [...fields].flatMap((field) => {
    const label = field.ariaLabel ?? field.labels?.[0]?.textContent;
    const run = () => {
      field.focus();
      if (field.type === "text") field.select();
    };
    return label ? [{ label, run }] : [];
  });
}

/** All that can be done just now. */
export function listCommands(designs: readonly Entry[]): Command[] {
  const groups: Record<string, readonly Action[]> = {
    "This view": useViewActions.getState().actions,
    Studio: Object.values<Action>(ACTIONS).filter((action) => action !== ACTIONS.palette),
    View: viewSwitches(),
    New: NEW_DESIGNS.map(({ title, run }) => ({ label: title, run })),
    Field: fieldsOnScreen(),
    "My design": designs.flatMap((entry) =>
      entry.work ? [{ label: nameOf(entry.work.design), run: () => openEntry(entry) }] : [],
    ),
    Example: EXAMPLES.map((example) => ({ label: example.title, run: () => openExample(example) })),
  };
  return Object.entries(groups).flatMap(([group, actions]) =>
    actions.filter((action) => action.enabled?.() ?? true).map((action) => ({ ...action, group })),
  );
}
