// Opening designs. Each gets a place of its own, so opening one never overwrites another.
import { type DesignFile, printJson } from "@tapsmith/engine";
import { blankFir } from "../kinds/fir/shapes.ts";
import { finishTyping } from "../kit/use-typing.ts";
import { switchDesign, useDesign } from "../store/design.ts";
import { prepareDraft } from "../store/draft.ts";
import { dismissMessage, type Remedy, select, showView, tell } from "../store/ui.ts";
import { flush } from "./autosave.ts";
import { type Entry, readLibrary, toEntry } from "./library.ts";
import { dropRescued, readRescued, readTabNote } from "./notes.ts";
import { adopt, type Place, rescueUnsaved, saveNow, unsavedPlaces, updatePlace, usePlaces } from "./places.ts";
import { contentOf, fieldsOf, newKey, toRecord, type Work } from "./record.ts";

/** IndexedDB can hang without an error, and the page must open all the same. */
const PATIENCE_MS = 4000;
const MOST_TO_MEND = 1_000_000;

function show({ design, draft }: Work, id: string): void {
  finishTyping();
  if (draft !== undefined) prepareDraft(id, draft);
  switchDesign(id, design);
  select([]);
  dismissMessage();
}

function showAt(work: Work, place: Place): void {
  const id = newKey();
  updatePlace(id, place);
  show(work, id);
}

/** The library as this tab knows it, the latest first: what could not be written yet stands in for its record. */
export async function listDesigns(): Promise<Entry[]> {
  const patience = new Promise<Entry[]>((resolve) => setTimeout(resolve, PATIENCE_MS, []));
  const saved = await Promise.race([flush().then(readLibrary), patience]).catch((): Entry[] => []);
  const unsaved = unsavedPlaces().map(([, { key, record }]) => toEntry(key, record));
  const all = [...unsaved, ...saved].sort((a, b) => b.savedAt - a.savedAt);
  return all.filter((entry) => entry === (unsaved.findLast(({ key }) => key === entry.key) ?? entry));
}

/** A blank design or an example. It joins the user's designs with its first edit. */
export function openTemplate(design: DesignFile): void {
  showAt({ design }, { key: newKey(), seen: [], edited: false });
}

/** Offers text that does not read as a design to the editor, beside a blank design. */
export function mendingText(text: string): Remedy[] {
  const run = async () => {
    await openWork({ design: blankFir(), draft: text });
    showView("code");
  };
  return text.trim() && text.length <= MOST_TO_MEND ? [{ label: "Mend its text", run }] : [];
}

export function openEntry({ key, stored, work, fault }: Entry): void {
  if (!work) {
    const { design, draft } = fieldsOf(stored);
    const remedies = mendingText(typeof draft === "string" ? draft : design ? printJson(design) : "");
    tell(`A saved design could not be opened, and stays under My designs as it was. ${fault}`, "error", ...remedies);
    return;
  }
  const [unsavedId] = unsavedPlaces().findLast(([, place]) => place.key === key) ?? [];
  if (unsavedId) show(work, unsavedId);
  else showAt(work, { key, seen: [contentOf(stored)], edited: false });
}

/** Work from a file, a link or an import. It joins the user's designs at once, unless it is one of them already. */
export async function openWork(work: Work): Promise<void> {
  const record = toRecord(work);
  const content = contentOf(record);
  const same = (await listDesigns()).find(({ stored }) => contentOf(stored) === content);
  if (same) return openEntry(same);
  showAt(work, { key: newKey(), seen: [], edited: true, record });
  void saveNow();
}

/** The version of the design on screen that another tab has saved. */
export async function openLatestVersion(): Promise<void> {
  const { key } = usePlaces.getState()[useDesign.getState().id];
  const latest = (await listDesigns()).find((entry) => entry.key === key);
  if (latest) openEntry(latest);
}

/** Opens what this tab showed before a reload, or else the latest design, or else the fallback. */
export async function resume(fallback: () => Promise<DesignFile>): Promise<void> {
  const rescued = readRescued();
  const adopted = rescued.map(([, note]) => ({ key: note.key, id: adopt(note) }));
  if (rescueUnsaved()) for (const [id] of rescued) dropRescued(id);
  const designs = await listDesigns();

  const tab = readTabNote();
  // Rescued work has moved if another tab changed its record meanwhile.
  const moved = adopted.find(({ key }) => key === tab?.key);
  const key = moved ? usePlaces.getState()[moved.id].key : tab?.key;
  const entry = tab ? designs.find((each) => each.key === key) : designs[0];
  if (entry?.work) return openEntry(entry);

  const lookedAt = tab && toEntry(tab.key, tab.record).work;
  if (lookedAt) showAt(lookedAt, { key: newKey(), seen: [], edited: false });
  else openTemplate(await fallback());
  if (entry) openEntry(entry);
}
