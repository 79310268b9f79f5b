import { viewsOf } from "../kinds/kinds.ts";
import { useDesign } from "../store/design.ts";
import { showView } from "../store/ui.ts";
import { VIEWS } from "../views/views.ts";
import type { Action } from "./actions.ts";

/** One for each view of the design on screen. */
export function viewSwitches(): Action[] {
  return viewsOf(useDesign.getState().file).map((id, index) => ({
    label: VIEWS[id].title,
    keys: [`${index + 1}`],
    run: () => showView(id),
  }));
}
