// The design file as text. What does not read as a design yet is kept here, and the last good design stays in force.
import { type DesignFile, openDesign, type Problem, printJson } from "@tapsmith/engine";
import { create } from "zustand";
import { problemsOf } from "../workers/transfer.ts";
import { editDesign, useDesign } from "./design.ts";
import { withValue } from "./paths.ts";

export interface Draft {
  readonly text: string;
  readonly problems: readonly Problem[];
  /** What the text stood for when it was last good, so that a change made elsewhere can be told from our own. */
  readonly reads?: string;
}

export const useDraft = create<{ draft?: Draft }>(() => ({}));

/** The drafts of the other designs in the undo history, by design id. */
const setAside = new Map<string, Draft | undefined>();

useDesign.subscribe(({ id }, before) => {
  if (id === before.id) return;
  setAside.set(before.id, useDraft.getState().draft);
  useDraft.setState({ draft: setAside.get(id) });
});

/** The searches' choices are left out: they would bury the specification, and change under the cursor. */
function specificationText({ chosen: _, ...specification }: DesignFile): string {
  return printJson(specification);
}

/** The user's own text, unless a change made elsewhere has outdated it. */
export function typedText(file: DesignFile, draft: Draft | undefined): string | undefined {
  return draft && (draft.problems.length > 0 || draft.reads === specificationText(file)) ? draft.text : undefined;
}

export function useDesignText(): string {
  const file = useDesign((design) => design.file);
  return typedText(file, useDraft().draft) ?? specificationText(file);
}

/** Has this text waiting in the editor when a design comes on screen. */
export function prepareDraft(id: string, text: string): void {
  try {
    setAside.set(id, { text, problems: [], reads: specificationText(openDesign(text)) });
  } catch (error) {
    setAside.set(id, { text, problems: problemsOf(error) });
  }
}

export function typeDesignText(text: string, gesture?: object): void {
  try {
    const typed = openDesign(text);
    const { file } = useDesign.getState();
    const reads = specificationText(typed);
    const keepsChoices = !typed.chosen && typed.kind === file.kind && file.chosen;
    if (typed.chosen || reads !== specificationText(file)) {
      editDesign(() => (keepsChoices ? withValue(typed, ["chosen"], file.chosen) : typed), gesture);
    }
    useDraft.setState({ draft: { text, problems: [], reads } });
  } catch (error) {
    useDraft.setState({ draft: { text, problems: problemsOf(error) } });
  }
}

export function discardDraft(): void {
  useDraft.setState({ draft: undefined });
}
