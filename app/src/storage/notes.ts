// Web Storage is written at once, so it still works while a page closes, when IndexedDB may not. Each use can throw.
import type { AutosaveRecord } from "./record.ts";

const RESCUED = "tapsmith.unsaved.";
const THIS_TAB = "tapsmith.tab";

/** A write that IndexedDB has not confirmed. The next page to start makes it again. */
export interface Rescued {
  readonly key: string;
  readonly seen: readonly string[];
  readonly record: AutosaveRecord;
}

/** What this tab shows, for a reload. It has the record too, as an example that is untouched has none elsewhere. */
interface TabNote {
  readonly key: string;
  readonly record: unknown;
}

function orElse<T>(fallback: T, use: () => T): T {
  try {
    return use();
  } catch {
    return fallback;
  }
}

/** Gives whether it was kept. */
export function keepRescued(id: string, rescued: Rescued): boolean {
  return orElse(false, () => {
    localStorage.setItem(RESCUED + id, JSON.stringify(rescued));
    return true;
  });
}

export function dropRescued(id: string): void {
  orElse(undefined, () => localStorage.removeItem(RESCUED + id));
}

/** By id. Notes that cannot be read are left where they are. */
export function readRescued(): [string, Rescued][] {
  const names = orElse([], () => Object.keys(localStorage)).filter((name) => name.startsWith(RESCUED));
  return names.flatMap((name): [string, Rescued][] => {
    const note = orElse(null, () => JSON.parse(localStorage[name]));
    const isWhole = typeof note?.key === "string" && Array.isArray(note.seen) && note.record;
    return isWhole ? [[name.slice(RESCUED.length), note]] : [];
  });
}

export function keepTabNote(note: TabNote): void {
  orElse(undefined, () => sessionStorage.setItem(THIS_TAB, JSON.stringify(note)));
}

export function readTabNote(): TabNote | undefined {
  const note = orElse(null, () => JSON.parse(sessionStorage[THIS_TAB]));
  return typeof note?.key === "string" ? note : undefined;
}
