import type { DwtTask } from "@tapsmith/cores";
import { Ladder } from "./Ladder.tsx";
import { LatticeSections } from "./LatticeSections.tsx";
import { Polyphase } from "./Polyphase.tsx";

function captionOf({ levels, direction }: DwtTask, isDualTree: boolean): string {
  if (isDualTree) return "Tree a at level 1. The data sheet has the constants of the other filters.";
  const one = "The arithmetic of one level, with the constants that are built.";
  if (levels === 1) return one;
  const chain = direction === "forward" ? "Its low band feeds the next" : "Its output is the low band of the next";
  return `${one} ${chain}, ${levels} levels in all.`;
}

/** A wavelet's level in the form that its architecture builds. */
export function LevelFigure({ task, isDualTree }: { task: DwtTask; isDualTree: boolean }) {
  const { structure, direction } = task;
  return (
    <figure>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <section className="level-frame" aria-label="One level" tabIndex={0}>
        {structure.form === "lifting" && <Ladder lifting={structure} direction={direction} />}
        {structure.form === "lattice" && <LatticeSections lattice={structure} direction={direction} />}
        {structure.form === "taps" && <Polyphase bank={structure} direction={direction} />}
      </section>
      <figcaption className="hint">{captionOf(task, isDualTree)}</figcaption>
    </figure>
  );
}
