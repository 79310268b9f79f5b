import "./share.css";
import { Check, Copy } from "lucide-react";
import { useMemo, useRef, useState } from "react";
import { currentFile, saveFile } from "../actions/files.ts";
import { Dialog } from "../kit/Dialog.tsx";
import { Note } from "../kit/Notices.tsx";
import { counted } from "../kit/quantity.ts";
import { useDraft } from "../store/draft.ts";
import { useResults } from "../store/results.ts";
import { closeDialog, reasonOf } from "../store/ui.ts";
import { toFragment } from "./link.ts";

const LONG_LINK = 8000;
const SUMMARY = "The whole design is in the link itself, so nothing is uploaded. Later edits do not change it.";
const SAVE_INSTEAD = [{ label: "Save as a file", run: saveFile }];

function makeLink(): { link?: string; refusal?: string } {
  try {
    return { link: new URL(toFragment(currentFile()), location.href).href };
  } catch (error) {
    return { refusal: reasonOf(error) };
  }
}

function LinkField({ link }: { link: string }) {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<{ link: string; copied: boolean }>();
  const copied = outcome?.link === link && outcome.copied;
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome({ link, copied: true });
    } catch {
      field.current?.select();
      setOutcome({ link, copied: false });
    }
  }
  return (
    <>
      <div className="share-link">
        <button type="button" className="button primary" onClick={copy}>
          {copied ? <Check /> : <Copy />}
          <span aria-live="polite">{copied ? "Copied" : "Copy link"}</span>
        </button>
        <input
          ref={field}
          type="text"
          className="control"
          aria-label="Link"
          readOnly
          value={link}
          onFocus={(event) => event.target.select()}
        />
      </div>
      {outcome?.copied === false && <Note tone="info">The browser would not copy it. Press Ctrl+C.</Note>}
      {link.length > LONG_LINK && (
        <Note tone="warning" actions={SAVE_INSTEAD}>
          The link has {counted(link.length, "character")}, and mail or chat programs may cut it short.
        </Note>
      )}
    </>
  );
}

export default function ShareDialog() {
  const searching = useResults(({ progress }) => progress !== undefined);
  const solved = useResults((results) => results.solved);
  const textIsBroken = useDraft(({ draft }) => Boolean(draft?.problems.length));
  // biome-ignore lint/correctness/useExhaustiveDependencies: each better result of a search changes the link
  const { link, refusal } = useMemo(makeLink, [solved]);
  return (
    <Dialog title="Share" summary={SUMMARY} width={620} onClose={closeDialog}>
      {link ? (
        <LinkField link={link} />
      ) : (
        <Note tone="error" actions={SAVE_INSTEAD}>
          {refusal}
        </Note>
      )}
      {searching && <Note tone="info">The search is still running. The link holds its best result so far.</Note>}
      {textIsBroken && <Note tone="warning">The design file's text has an error, and is not in the link.</Note>}
      {["127.0.0.1", "localhost"].includes(location.hostname) && (
        <p className="muted">This address is local. Others can paste the link anywhere in their own Tapsmith.</p>
      )}
    </Dialog>
  );
}
