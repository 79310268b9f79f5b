import { checkJpeg, type GreyImage, greyFromRgba, imageFormatOf, readImage } from "@tapsmith/engine";
import { expose } from "comlink";
import { carryProblems } from "../../workers/transfer.ts";
import type { PackedImage } from "./jobs/input.ts";

async function readJpeg(bytes: Uint8Array<ArrayBuffer>): Promise<GreyImage> {
  checkJpeg(bytes);
  const bitmap = await createImageBitmap(new Blob([bytes]), { colorSpaceConversion: "none" }).catch(() => {
    throw new Error("The image is damaged, or is a kind of JPEG that this browser cannot decode.");
  });
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The image is too large for this browser. Scale it down.");
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return greyFromRgba(width, height, context.getImageData(0, 0, width, height).data);
}

const api = {
  async decode(file: Blob): Promise<PackedImage> {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const image = imageFormatOf(bytes) === "JPEG" ? await readJpeg(bytes) : readImage(bytes);
    return { ...image, pixels: new Blob([image.pixels as BlobPart]) };
  },
};

export type DecodeApi = typeof api;
carryProblems();
expose(api);
