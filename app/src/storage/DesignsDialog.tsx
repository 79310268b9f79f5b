import "./designs.css";
import { printJson } from "@tapsmith/engine";
import { CircleAlert, Copy, Download, Trash2 } from "lucide-react";
import { useCallback, useEffect, useState } from "react";
import { downloadDesign } from "../actions/files.ts";
import { factsOf, Preview } from "../gallery/Preview.tsx";
import { Dialog } from "../kit/Dialog.tsx";
import { download } from "../kit/files.ts";
import { IconButton } from "../kit/IconButton.tsx";
import { Note } from "../kit/Notices.tsx";
import { nameOf, useDesign } from "../store/design.ts";
import { attempt, closeDialog, showDialog } from "../store/ui.ts";
import { listDesigns, openEntry } from "./designs.ts";
import { type Entry, onChangeElsewhere } from "./library.ts";
import { adopt, deleteDesign, usePlaces } from "./places.ts";
import { type AutosaveRecord, fieldsOf, newKey, toRecord, type Work } from "./record.ts";

const SEARCH_FROM = 8;
const SUMMARY =
  "Kept in this browser as you work. Clearing the site's data removes them, so save a file of what matters.";

const titleOf = ({ work }: Entry) => (work ? nameOf(work.design) : "Unreadable design");

function whenSaved({ savedAt }: Entry): string {
  return savedAt ? new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }) : "";
}

function downloadEntry({ work, stored }: Entry): void {
  if (work) downloadDesign(work.design);
  else download("recovered.json", printJson(fieldsOf(stored)));
}

interface RowProps {
  entry: Entry;
  onCopy(work: Work): void;
  onDelete(): void;
}

function Row({ entry, onCopy, onDelete }: RowProps) {
  const { key, work, fault } = entry;
  const id = useDesign((design) => design.id);
  const isShown = usePlaces((places) => places[id].key === key && !places[id].overtaken);
  const isUnsaved = usePlaces((places) => Object.values(places).some((place) => place.key === key && place.failure));
  const title = titleOf(entry);
  function open(): void {
    if (!isShown) openEntry(entry);
    closeDialog();
  }
  return (
    <li>
      <button type="button" className="design-row" aria-current={isShown} onClick={open}>
        {work ? <Preview file={work.design} /> : <CircleAlert className="bad" />}
        <span>
          <strong>{title}</strong>
          <small>{work ? factsOf(work.design) : fault}</small>
        </span>
        {isUnsaved && <span className="badge bad">Not saved</span>}
        {isShown && <span className="badge">On screen</span>}
        <time>{whenSaved(entry)}</time>
      </button>
      <IconButton icon={Copy} label={`Duplicate ${title}`} disabled={!work} onClick={() => work && onCopy(work)} />
      <IconButton icon={Download} label={`Download ${title}`} onClick={() => downloadEntry(entry)} />
      <IconButton icon={Trash2} label={`Delete ${title}`} onClick={onDelete} />
    </li>
  );
}

function NoDesigns() {
  return (
    <div className="placeholder">
      <p>Nothing is here yet. A design is kept from the moment you change it.</p>
      <button type="button" className="button outlined" onClick={() => showDialog("gallery")}>
        Start from an example
      </button>
    </div>
  );
}

export default function DesignsDialog() {
  const [entries, setEntries] = useState<readonly Entry[]>();
  const [deleted, setDeleted] = useState<readonly Entry[]>([]);
  const [query, setQuery] = useState("");
  const refresh = useCallback(() => void listDesigns().then(setEntries), []);
  useEffect(() => {
    refresh();
    // Some browsers ask the user before they promise not to evict the designs, and here the question makes sense.
    navigator.storage?.persist().catch(() => {});
    return onChangeElsewhere(refresh);
  }, [refresh]);

  async function remove(entry: Entry): Promise<void> {
    await attempt("The design was not deleted.", () => deleteDesign(entry.key));
    setDeleted((earlier) => [...earlier, entry]);
    refresh();
  }

  function add(key: string, record: AutosaveRecord): void {
    adopt({ key, seen: [], record });
    refresh();
  }

  function copy({ design }: Work): void {
    add(newKey(), toRecord({ design: { ...design, name: `${nameOf(design).slice(0, 190)} copy` } }));
  }

  function undelete({ key, stored }: Entry): void {
    add(key, stored as AutosaveRecord);
    setDeleted(deleted.slice(0, -1));
  }

  const lastDeleted = deleted.at(-1);
  const matching = entries?.filter((entry) => titleOf(entry).toLowerCase().includes(query.trim().toLowerCase()));
  return (
    <Dialog title="My designs" summary={SUMMARY} width={760} onClose={closeDialog}>
      {entries && (entries.length >= SEARCH_FROM || query) && (
        <input
          type="text"
          className="control"
          aria-label="Find a design"
          placeholder="Find a design"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      )}
      {entries?.length === 0 ? (
        <NoDesigns />
      ) : (
        <ul className="designs">
          {matching?.map((entry) => (
            <Row key={`${entry.key} ${entry.savedAt}`} entry={entry} onCopy={copy} onDelete={() => remove(entry)} />
          ))}
        </ul>
      )}
      {lastDeleted && (
        <Note tone="info" actions={[{ label: "Put it back", run: () => undelete(lastDeleted) }]}>
          {titleOf(lastDeleted)} was deleted.
        </Note>
      )}
    </Dialog>
  );
}
