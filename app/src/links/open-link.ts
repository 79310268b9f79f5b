import { openWork } from "../storage/designs.ts";
import { usePlaces } from "../storage/places.ts";
import { nameOf, useDesign } from "../store/design.ts";
import { attempt, tell } from "../store/ui.ts";

/** The part of an address, or of pasted text, that holds a design. */
export function fragmentIn(text: string): string | undefined {
  const start = text.indexOf("#design=");
  return start < 0 ? undefined : text.slice(start);
}

export function openLink(fragment: string): Promise<void> {
  return attempt("The link was not opened.", async () => {
    const { fromFragment } = await import("./link.ts");
    const before = useDesign.getState();
    await openWork({ design: fromFragment(fragment) });
    const [was, is] = [before, useDesign.getState()].map(({ id }) => usePlaces.getState()[id]);
    if (was.key !== is.key && (was.edited || was.seen.length > 0)) {
      tell(`This design came from the link. Your ${nameOf(before.file)} is kept under My designs.`);
    }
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
