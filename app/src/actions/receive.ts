// Whatever is opened, dropped or pasted comes here, and goes on as a design, a link, an image or coefficients.
import { decodeText, isImage, LIMITS, openDesign } from "@tapsmith/engine";
import { type Offer, offerImport } from "../import/offer.ts";
import { KINDS } from "../kinds/kinds.ts";
import { fragmentIn, openLink } from "../links/open-link.ts";
import { mendingText, openWork } from "../storage/designs.ts";
import { useDesign } from "../store/design.ts";
import { attempt, closeDialog, dismissMessage, useUi } from "../store/ui.ts";
import { isInField } from "./focus.ts";
import { readFile } from "./read-file.ts";

const PROBE_BYTES = 65_536;
/** Browsers number a second download in the middle of its name. */
const DESIGN_NAME = /\.tapsmith[^.]*\.json/i;
const DESIGN_KEYS = /"kind"\s*:|"filter"\s*:\s*\{|"(?:constants|matrix)"\s*:/;

function openText(source: string, text: string): Promise<void> {
  return attempt(`${source} was not opened.`, async () => openWork({ design: openDesign(text) }), ...mendingText(text));
}

async function receiveNumbers(offer: Offer): Promise<void> {
  const { receive = offerImport } = KINDS[useDesign.getState().file.kind];
  await receive(offer);
}

/** Whether pasted text may be numbers, and is no link or design. */
export function isCoefficients(text: string): boolean {
  return /\d/.test(text) && !fragmentIn(text) && !DESIGN_KEYS.test(text);
}

async function designInBundle(zip: Uint8Array): Promise<Uint8Array> {
  const { unzipSync } = await import("./unzip.ts");
  let taken = 0;
  const [design] = Object.values(
    unzipSync(zip, {
      filter: ({ name, originalSize }) =>
        DESIGN_NAME.test(name) && !name.startsWith("__MACOSX") && originalSize <= LIMITS.designBytes && taken++ === 0,
    }),
  );
  if (!design) throw new Error("It holds no design file.");
  return design;
}

export function receiveFile(file: File): Promise<void> {
  const { name } = file;
  closeDialog();
  return attempt(`${name} was not opened.`, async () => {
    const start = new Uint8Array(await file.slice(0, PROBE_BYTES).arrayBuffer());
    if (isImage(start, name)) return (await import("../views/image/choice.ts")).takeImage(file);
    if (/\.zip$/i.test(name))
      return openText(name, decodeText(await designInBundle(await readFile(file, LIMITS.signalFileBytes))));
    if (DESIGN_NAME.test(name) || DESIGN_KEYS.test(decodeText(start)))
      return openText(name, decodeText(await readFile(file, LIMITS.designBytes)));
    return receiveNumbers({ fileName: name, content: await readFile(file, LIMITS.coefficientFileBytes) });
  });
}

/** Every design joins My designs, and the last stays on screen, as does the news of a file that failed. */
export async function receiveFiles(files: readonly File[]): Promise<void> {
  dismissMessage();
  for (const file of files) {
    const earlier = useUi.getState().message;
    await receiveFile(file);
    useUi.setState(({ message = earlier }) => ({ message }));
  }
}

function receiveText(text: string): void {
  const fragment = fragmentIn(text);
  if (fragment) void openLink(fragment);
  else if (DESIGN_KEYS.test(text)) void openText("The pasted design", text);
  else if (/\d/.test(text)) void receiveNumbers({ content: text });
}

export function listenForPaste(): void {
  addEventListener("paste", (event) => {
    if (!event.clipboardData || event.defaultPrevented || isInField(event) || document.querySelector(".dialog")) return;
    // A spreadsheet puts a picture of the cells beside their text.
    const text = event.clipboardData.getData("text/plain");
    if (text) receiveText(text);
    else void receiveFiles([...event.clipboardData.files]);
  });
}
