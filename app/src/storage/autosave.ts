// Watches the design and its text, and has them saved soon after each change and before the page goes.
import type { DesignFile } from "@tapsmith/engine";
import { finishTyping } from "../kit/use-typing.ts";
import { useDesign } from "../store/design.ts";
import { type Draft, typedText, useDraft } from "../store/draft.ts";
import { onChangeElsewhere } from "./library.ts";
import { keepTabNote } from "./notes.ts";
import { noteChangeElsewhere, rescueUnsaved, saveNow, updatePlace, usePlaces } from "./places.ts";
import { type AutosaveRecord, contentOf, toRecord } from "./record.ts";

const DELAY_MS = 300;

interface Snapshot {
  readonly file: DesignFile;
  readonly draft?: Draft;
}

/** How each design last stood on screen, by id. Printing and comparing wait for the timer, so a drag stays light. */
const snapshots = new Map<string, Snapshot>();
let timer: ReturnType<typeof setTimeout> | undefined;

const shown = (): Snapshot => ({ file: useDesign.getState().file, draft: useDraft.getState().draft });
const recordOf = ({ file, draft }: Snapshot): AutosaveRecord =>
  toRecord({ design: file, draft: typedText(file, draft) });

function noteChange(bySearch = false): void {
  const { id } = useDesign.getState();
  const [before, now] = [snapshots.get(id), shown()];
  snapshots.set(id, now);
  if (!before || (now.file === before.file && now.draft === before.draft)) return;
  const place = usePlaces.getState()[id];
  // An example that has only been looked at is not one of the user's designs.
  if (bySearch && !place.edited && place.seen.length === 0) return;
  const edited = place.edited || !bySearch;
  if (!place.changed || edited !== place.edited) updatePlace(id, { changed: true, edited });
  // The timer is not put back, so that even unbroken typing is saved as it goes.
  timer ??= setTimeout(flush, DELAY_MS);
}

function noteTab(): void {
  keepTabNote({ key: usePlaces.getState()[useDesign.getState().id].key, record: recordOf(shown()) });
}

/** Saves every change without waiting for the timer. */
export function flush(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  for (const [id, snapshot] of snapshots) {
    const place = usePlaces.getState()[id];
    if (!place.changed) continue;
    const record = recordOf(snapshot);
    const isNew = place.record !== undefined || contentOf(record) !== place.seen.at(-1);
    updatePlace(id, { changed: false, ...(isNew && { record }) });
  }
  return saveNow();
}

/** Gives whether the page can go with nothing lost. */
function prepareToLeave(): boolean {
  finishTyping();
  void flush();
  noteTab();
  return rescueUnsaved();
}

export function startAutosave(): void {
  noteChange();
  noteTab();
  useDesign.subscribe((now, before) => {
    noteChange(now.past === before.past && now.future === before.future);
    if (now.id !== before.id) noteTab();
  });
  useDraft.subscribe(() => noteChange());
  onChangeElsewhere(noteChangeElsewhere);
  addEventListener("beforeunload", (event) => prepareToLeave() || event.preventDefault());
  addEventListener("pagehide", prepareToLeave);
  document.addEventListener("visibilitychange", () => document.hidden && prepareToLeave());
}
