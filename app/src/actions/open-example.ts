import { type Example, fetchExample } from "../examples.ts";
import { openTemplate } from "../storage/designs.ts";
import { attempt } from "../store/ui.ts";

export function openExample(example: Example): Promise<void> {
  return attempt("The example could not be loaded.", async () => openTemplate(await fetchExample(example)));
}
