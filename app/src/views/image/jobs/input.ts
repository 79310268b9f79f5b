import { type FrameFigures, type GreyImage, type Misfit, type TestImageId, testImage } from "@tapsmith/engine";
import type { Picture } from "../viewer/picture.ts";

/** A blob passes between threads without being copied. */
export type PackedImage = Omit<GreyImage, "pixels"> & { readonly pixels: Blob };

export interface ImageFile {
  /** Tells one opening from another. */
  readonly id: number;
  readonly name: string;
  readonly image: PackedImage;
}

export type ImageInput = TestImageId | ImageFile;

export interface ImageRequest {
  readonly input: ImageInput;
  readonly keptPercent: number;
}

export interface ImageResult {
  readonly pictures: readonly Picture[];
  /** What was done to the file to read it, and then to fit it to the design. */
  readonly notes: readonly string[];
  readonly misfits: readonly Misfit[];
  readonly psnrDb: number;
  readonly largestError: number;
  readonly kept: number;
  readonly coefficients: number;
  /** Of a matrix whose entries were changed to save adders: what it would be without that. */
  readonly unchangedPsnrDb?: number;
  /** Of a wavelet. A direction that is done in software has no figures. */
  readonly cores?: Readonly<Record<"forward" | "inverse", FrameFigures | undefined>>;
}

/** A test image is made to suit the design, and a file comes as it is. */
export async function imageOf(input: ImageInput, size: readonly number[], bits: number): Promise<GreyImage> {
  if (typeof input === "string") return testImage(input, size, bits);
  return { ...input.image, pixels: new Uint16Array(await input.image.pixels.arrayBuffer()) };
}
