import type { FieldPath } from "@tapsmith/dsp";
import { ChevronRight } from "lucide-react";
import { type ReactNode, useCallback, useState } from "react";
import { create } from "zustand";
import { useDesign } from "../store/design.ts";
import { valueAt } from "../store/paths.ts";

interface ShownSection {
  readonly title: string;
  readonly element: HTMLElement;
}

/** The sections on screen, from the top down. */
export const useSections = create<readonly ShownSection[]>(() => []);

function enlist(section: ShownSection): () => void {
  const inPageOrder = (a: ShownSection, b: ShownSection) =>
    a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
  useSections.setState((shown) => [...shown, section].sort(inPageOrder), true);
  return () => useSections.setState((shown) => shown.filter((each) => each !== section), true);
}

export function Section({ title, children }: { title: string; children: ReactNode }) {
  const ref = useCallback((element: HTMLElement) => enlist({ title, element }), [title]);
  return (
    <section ref={ref} className="section" aria-label={title} tabIndex={-1}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/**
 * Rare options, folded away.
 * @param paths their keys, so that the fold can say when it hides some that are set
 */
export function Fold({ title, paths, children }: { title: string; paths: readonly FieldPath[]; children: ReactNode }) {
  const [open, setOpen] = useState(false);
  const count = useDesign(({ file }) => paths.filter((path) => valueAt(file, path) !== undefined).length);
  const badge = count > 0 && !open ? `${count} set` : undefined;
  return (
    <>
      <button
        type="button"
        className="fold"
        aria-expanded={open}
        aria-description={badge}
        onClick={() => setOpen(!open)}
      >
        <ChevronRight />
        {title}
        {badge && (
          <span className="fold-count" aria-hidden>
            {badge}
          </span>
        )}
      </button>
      {open && children}
    </>
  );
}
