import { type DesignFile, printJson, safeName } from "@tapsmith/engine";
import { create } from "zustand";
import { download, pickFile } from "../kit/files.ts";
import { finishTyping } from "../kit/use-typing.ts";
import { openWork } from "../storage/designs.ts";
import { nameOf, useDesign } from "../store/design.ts";
import { useDraft } from "../store/draft.ts";
import { stopSearch } from "../store/follow-design.ts";
import { finalResult, shownFile } from "../store/results.ts";
import { attempt, dismissMessage, tell, useUi } from "../store/ui.ts";
import { bundleWorker } from "../workers/clients.ts";
import { receiveFile } from "./receive.ts";

const QUIET_WAIT_MS = 600;

export const useDownloading = create<boolean>(() => false);

/** Opens another design. The one on screen stays under My designs, and undo brings it back. */
export function replaceDesign(design: DesignFile): void {
  void openWork({ design });
}

export async function openFile(): Promise<void> {
  const picked = await pickFile();
  if (picked) await receiveFile(picked);
}

/** The design with the choices on screen, even those of a search that is still running. */
export function currentFile(): DesignFile {
  return shownFile() ?? useDesign.getState().file;
}

export function downloadDesign(file: DesignFile): void {
  download(`${safeName(nameOf(file))}.tapsmith.json`, printJson(file));
}

export function saveFile(): void {
  finishTyping();
  const file = currentFile();
  downloadDesign(file);
  const { draft } = useDraft.getState();
  if (!draft?.problems.length) return;
  tell("The file holds the last design that could be read, without the text that has an error.", "info", {
    label: "Save that text too",
    run: () => download(`${safeName(nameOf(file))}_unfinished.tapsmith.json`, draft.text),
  });
}

/** If the searches take a while, says what is being waited for, and offers their best so far. */
async function finalResultAloud(): ReturnType<typeof finalResult> {
  const text = "The bundle will download when the search for smaller hardware ends.";
  const timer = setTimeout(() => tell(text, "info", { label: "Take the best so far", run: stopSearch }), QUIET_WAIT_MS);
  const solved = await finalResult();
  clearTimeout(timer);
  if (useUi.getState().message?.text === text) dismissMessage();
  return solved;
}

/** Waits for the searches, so that the bundle is the one that the command line builds. */
export async function downloadBundle(): Promise<void> {
  finishTyping();
  useDownloading.setState(true, true);
  await attempt("No bundle was made.", async () => {
    const solved = await finalResultAloud();
    if (!solved) throw new Error("The design has an error to mend first.");
    download(`${safeName(solved.design.name)}.zip`, await bundleWorker.call((worker) => worker.bundleZip(solved)));
  });
  useDownloading.setState(false, true);
}
