// The user's designs in IndexedDB, which every tab shares.
import { createStore, del, entries, promisifyRequest } from "idb-keyval";
import { reasonOf } from "../store/ui.ts";
import { type AutosaveRecord, contentOf, fieldsOf, readRecord, type Work } from "./record.ts";

const store = createStore("tapsmith", "designs");
const otherTabs = new BroadcastChannel("tapsmith.designs");

/** A record, with the work in it or else the reason why that cannot be read. */
export interface Entry {
  readonly key: string;
  readonly stored: unknown;
  readonly savedAt: number;
  readonly work?: Work;
  readonly fault?: string;
}

export function toEntry(key: string, stored: unknown): Entry {
  const savedAt = Number(fieldsOf(stored).savedAt) || 0;
  try {
    return { key, stored, savedAt, work: readRecord(stored) };
  } catch (error) {
    return { key, stored, savedAt, fault: reasonOf(error) };
  }
}

/** The latest comes first. */
export async function readLibrary(): Promise<Entry[]> {
  const all = await entries<string, unknown>(store);
  return all.map(([key, stored]) => toEntry(key, stored)).sort((a, b) => b.savedAt - a.savedAt);
}

/**
 * Stores a record, and gives true, unless its key holds work that the caller has not seen. The look and the write are
 * one transaction, so no other tab can come between them.
 * @param seen the contents that may be overwritten
 */
export async function writeUnlessChanged(
  key: string,
  record: AutosaveRecord,
  seen: readonly string[],
): Promise<boolean> {
  const content = contentOf(record);
  const written = await store("readwrite", async (designs) => {
    const stored: unknown = await promisifyRequest(designs.get(key));
    if (stored !== undefined && ![content, ...seen].includes(contentOf(stored))) return false;
    designs.put(record, key);
    // A full disk shows only when the transaction ends.
    await promisifyRequest(designs.transaction);
    return true;
  });
  if (written) otherTabs.postMessage({ key, content });
  return written;
}

export async function removeRecord(key: string): Promise<void> {
  await del(key, store);
  otherTabs.postMessage({ key });
}

/** A record that was removed has no content. Gives the function that stops listening. */
export function onChangeElsewhere(listener: (key: string, content?: string) => void): () => void {
  const hear = ({ data }: MessageEvent<{ key: string; content?: string }>) => listener(data.key, data.content);
  otherTabs.addEventListener("message", hear);
  return () => otherTabs.removeEventListener("message", hear);
}
