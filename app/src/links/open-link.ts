import { openWork } from "../storage/designs.ts";
import { attempt } from "../store/ui.ts";

/** The part of an address, or of pasted text, that holds a design. */
export function fragmentIn(text: string): string | undefined {
  const start = text.indexOf("#design=");
  return start < 0 ? undefined : text.slice(start);
}

export function openLink(fragment: string): Promise<void> {
  return attempt("The link was not opened.", async () => {
    const { fromFragment } = await import("./link.ts");
    await openWork({ design: fromFragment(fragment) });
    // Left in the address, the link would come back in place of later edits on a reload.
    history.replaceState(null, "", location.pathname + location.search);
  });
}

/** Opens the link that the page was started with, and any that is later put in the address bar. */
export function followLinks(): Promise<void> {
  const follow = async () => {
    const fragment = fragmentIn(location.hash);
    if (fragment) await openLink(fragment);
  };
  addEventListener("hashchange", follow);
  return follow();
}
