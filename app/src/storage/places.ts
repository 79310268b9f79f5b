// Where each design that this tab has opened is kept, and the writing of it.
import { create } from "zustand";
import { nameOf } from "../store/design.ts";
import { reasonOf, tell } from "../store/ui.ts";
import { removeRecord, writeUnlessChanged } from "./library.ts";
import { dropRescued, keepRescued, type Rescued } from "./notes.ts";
import { type AutosaveRecord, contentOf, newKey } from "./record.ts";

export interface Place {
  /** Of its record in the library. */
  readonly key: string;
  /** The contents that this tab has read from there or sent there, and so may overwrite. The latest is last. */
  readonly seen: readonly string[];
  /** Whether it holds work done in this tab. The results of a search are saved, but are not worth a second copy. */
  readonly edited: boolean;
  /** Whether the design has changed since it was last compared with what is saved. */
  readonly changed?: boolean;
  /** What has yet to be written. */
  readonly record?: AutosaveRecord;
  /** Why the last write failed. */
  readonly failure?: string;
  /** Whether another tab has since saved something else there. */
  readonly overtaken?: boolean;
}

/** By design id. */
export const usePlaces = create<Readonly<Record<string, Place>>>(() => ({}));

export function updatePlace(id: string, change: Partial<Place>): void {
  usePlaces.setState((places) => ({ [id]: { ...places[id], ...change } }));
}

export function unsavedPlaces(): [string, Place & { record: AutosaveRecord }][] {
  return Object.entries(usePlaces.getState()).flatMap(([id, { record, ...place }]) =>
    record ? [[id, { ...place, record }]] : [],
  );
}

/** Notes the work that is not in the library yet where a closing page still can. Gives whether all of it is safe. */
export function rescueUnsaved(): boolean {
  return unsavedPlaces()
    .filter(([, { edited }]) => edited)
    .map(([id, { key, seen, record }]) => keepRescued(id, { key, seen, record }))
    .every(Boolean);
}

function explainFailure(error: unknown): string {
  if (error instanceof DOMException && error.name === "QuotaExceededError") return "This browser's storage is full.";
  return `This browser's storage cannot be used (${reasonOf(error ?? "the write was cut short")}).`;
}

async function write(id: string): Promise<void> {
  const { key, seen, edited, record } = usePlaces.getState()[id];
  if (!record) return;
  const content = contentOf(record);
  // Should the page close now, the write may have happened or not.
  updatePlace(id, { seen: [...seen, content] });
  try {
    if (await writeUnlessChanged(key, record, seen)) {
      updatePlace(id, { seen: [content], overtaken: false });
    } else if (edited) {
      const copy = newKey();
      await writeUnlessChanged(copy, record, []);
      updatePlace(id, { key: copy, seen: [content], overtaken: false });
      tell(`Another version of ${nameOf(record.design)} was saved meanwhile, so both are now under My designs.`);
    } else {
      updatePlace(id, { seen, overtaken: true });
    }
    updatePlace(id, { failure: undefined });
    if (usePlaces.getState()[id].record !== record) return;
    updatePlace(id, { record: undefined });
    dropRescued(id);
  } catch (error) {
    updatePlace(id, { seen, failure: explainFailure(error) });
    rescueUnsaved();
  }
}

let writing = Promise.resolve();

/** Writes whatever is unsaved, one record at a time. A failure is noted in its place. */
export function saveNow(): Promise<void> {
  writing = writing.then(async () => {
    for (const [id] of unsavedPlaces()) await write(id);
  });
  return writing;
}

function idsAt(key: string): string[] {
  return Object.entries(usePlaces.getState()).flatMap(([id, place]) => (place.key === key ? [id] : []));
}

/** A design that is deleted while it is on screen stays there, and its next edit saves it again. */
export function noteChangeElsewhere(key: string, content?: string): void {
  for (const id of idsAt(key)) {
    const { seen } = usePlaces.getState()[id];
    updatePlace(id, content ? { overtaken: !seen.includes(content) } : { seen: [], overtaken: false });
  }
}

export async function deleteDesign(key: string): Promise<void> {
  await writing;
  for (const id of idsAt(key)) {
    updatePlace(id, {
      seen: [],
      edited: false,
      changed: false,
      record: undefined,
      failure: undefined,
      overtaken: false,
    });
    dropRescued(id);
  }
  await removeRecord(key);
}

/** Has a record written that is not on screen: one rescued from a closed page, or one deleted by mistake. */
export function adopt(rescued: Rescued): string {
  const id = newKey();
  updatePlace(id, { ...rescued, edited: true });
  return id;
}
