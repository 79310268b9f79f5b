import { type DesignFile, decodeText, describeField, openDesign, printJson, safeName } from "@tapsmith/engine";
import { create } from "zustand";
import { type Example, fetchExample } from "../examples.ts";
import { download, pickFile } from "../kit/files.ts";
import { editDesign, useDesign } from "../store/design.ts";
import { finalResult, shownFile } from "../store/results.ts";
import { select, tell, useUi } from "../store/ui.ts";
import { hardwareWorker } from "../workers/clients.ts";

export const useDownloading = create<boolean>(() => false);

export function nameOf(file: DesignFile): string {
  return file.name ?? String(describeField(file.kind, ["name"]).default);
}

/** Runs what the user asked for, and says why if it fails. */
async function attempt(failure: string, task: () => Promise<void>): Promise<void> {
  try {
    await task();
  } catch (error) {
    tell(`${failure} ${error instanceof Error ? error.message : error}`, "error");
  }
}

/** Puts another design in place of this one, as a step that can be undone. */
export function replaceDesign(file: DesignFile): void {
  editDesign(() => file);
  select([]);
  useUi.setState({ message: undefined });
}

export function openExample(example: Example): Promise<void> {
  return attempt("The example could not be loaded.", async () => replaceDesign(await fetchExample(example)));
}

export async function openFile(): Promise<void> {
  const picked = await pickFile();
  if (!picked) return;
  await attempt(`${picked.name} was not opened.`, async () => {
    replaceDesign(openDesign(decodeText(new Uint8Array(await picked.arrayBuffer()))));
  });
}

export function saveFile(): void {
  const file = shownFile() ?? useDesign.getState().file;
  download(`${safeName(nameOf(file))}.tapsmith.json`, printJson(file));
}

/** Waits for the searches, so that the bundle is the one that the command line builds. */
export async function downloadBundle(): Promise<void> {
  useDownloading.setState(true, true);
  await attempt("No bundle was made.", async () => {
    const solved = await finalResult();
    if (!solved) throw new Error("The design has an error to mend first.");
    download(`${safeName(solved.design.name)}.zip`, await hardwareWorker.call((worker) => worker.bundleZip(solved)));
  });
  useDownloading.setState(false, true);
}
