import { FormatError } from "../format-error.ts";
import type { GreyImage } from "./grey.ts";
import { readNetpbm } from "./netpbm.ts";
import { readPng } from "./png.ts";
import { imageFormatOf } from "./signature.ts";

/** PNG, PGM or PPM, as grey. */
export function readImage(data: Uint8Array): GreyImage {
  const format = imageFormatOf(data);
  if (format === "PNG") return readPng(data);
  if (format === "PGM" || format === "PPM") return readNetpbm(data, data.indexOf("P".charCodeAt(0)));
  if (format === "JPEG") throw new FormatError("Only the studio reads JPEG, by the browser. Save it as PNG or PGM.");
  if (format) throw new FormatError(`${format} images are not read. Save it as PNG or PGM.`);
  throw new FormatError(
    data.length === 0 ? "The file is empty." : "The file does not start as a PNG, JPEG or PGM does.",
  );
}
