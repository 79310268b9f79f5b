// The design file as text. What does not read as a design yet is kept here, and the last good design stays in force.
import { type DesignFile, openDesign, type Problem, printJson } from "@tapsmith/engine";
import { create } from "zustand";
import { problemsOf } from "../workers/transfer.ts";
import { editDesign, useDesign } from "./design.ts";

interface Draft {
  readonly text: string;
  readonly problems: readonly Problem[];
  /** What the text stood for when it was last good, so that a change made elsewhere can be told from our own. */
  readonly reads?: string;
}

export const useDraft = create<{ draft?: Draft }>(() => ({}));

/** The searches' choices are left out: they would bury the specification, and change under the cursor. */
function specificationText({ chosen: _, ...specification }: DesignFile): string {
  return printJson(specification);
}

export function useDesignText(): string {
  const printed = specificationText(useDesign(({ file }) => file));
  const { draft } = useDraft();
  return draft && (draft.problems.length > 0 || draft.reads === printed) ? draft.text : printed;
}

export function typeDesignText(text: string, gesture?: object): void {
  try {
    const typed = openDesign(text);
    const { file } = useDesign.getState();
    const reads = specificationText(typed);
    const keepsChoices = !typed.chosen && typed.kind === file.kind && file.chosen;
    if (typed.chosen || reads !== specificationText(file)) {
      editDesign(() => (keepsChoices ? { ...typed, chosen: file.chosen } : typed), gesture);
    }
    useDraft.setState({ draft: { text, problems: [], reads } });
  } catch (error) {
    useDraft.setState({ draft: { text, problems: problemsOf(error) } });
  }
}

export function discardDraft(): void {
  useDraft.setState({ draft: undefined });
}
