import { KINDS } from "../kinds/kinds.ts";
import { openTemplate } from "../storage/designs.ts";
import { showView } from "../store/ui.ts";

/** A blank design of each kind. It opens on its first view, which is where one starts on it. */
export const NEW_DESIGNS = Object.values(KINDS).map(({ title, summary, blank, views }) => ({
  title,
  summary,
  run(): void {
    openTemplate(blank());
    showView(views[0]);
  },
}));
