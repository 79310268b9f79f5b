// The image that is looked at. It is no part of the design, and lasts for the visit.
import { LIMITS, type TestImageId } from "@tapsmith/engine";
import { create } from "zustand";
import { openExample } from "../../actions/open-example.ts";
import { checkSize } from "../../actions/read-file.ts";
import { EXAMPLES } from "../../examples.ts";
import { viewsOf } from "../../kinds/kinds.ts";
import { pickFile } from "../../kit/files.ts";
import { useDesign } from "../../store/design.ts";
import { attempt, dismissMessage, showView, tell } from "../../store/ui.ts";
import { WorkerClient } from "../../workers/worker-client.ts";
import type { DecodeApi } from "./decode.worker.ts";
import type { ImageFile } from "./jobs/input.ts";

interface ImageChoice {
  readonly source: TestImageId | "file";
  readonly file?: ImageFile;
  readonly keptPercent: number;
}

export const useImageChoice = create<ImageChoice>(() => ({ source: "landscape", keptPercent: 100 }));

const decoder = new WorkerClient<DecodeApi>(
  () => new Worker(new URL("./decode.worker.ts", import.meta.url), { type: "module" }),
);

let openings = 0;

function offerExample(name: string): void {
  const remedies = EXAMPLES.filter(({ id }) => id === "jpeg2000_image").map((example) => ({
    label: `Open the example ${example.title}`,
    run() {
      dismissMessage();
      showView("image");
      void openExample(example);
    },
  }));
  tell(
    `${name} is an image, which takes a wavelet design with a width and a height, or a block transform such as a DCT.`,
    "info",
    ...remedies,
  );
}

/** A file that is refused leaves the image before it in place. */
export function takeImage(file: File): Promise<void> {
  const { name } = file;
  const id = ++openings;
  return attempt(`${name} was not opened.`, async () => {
    checkSize(file, LIMITS.signalFileBytes);
    const image = await decoder.call((worker) => worker.decode(file));
    if (id < (useImageChoice.getState().file?.id ?? 0)) return;
    useImageChoice.setState({ source: "file", file: { id, name, image } });
    if (viewsOf(useDesign.getState().file).includes("image")) showView("image");
    else offerExample(name);
  });
}

export async function chooseImage(): Promise<void> {
  const file = await pickFile();
  if (!file) return;
  dismissMessage();
  await takeImage(file);
}
