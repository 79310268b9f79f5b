import { type GreyImage, type TestImageId, testImage } from "@tapsmith/engine";

/** A blob passes between threads without being copied. */
export type PackedImage = Omit<GreyImage, "pixels"> & { readonly pixels: Blob };

export interface ImageFile {
  /** Tells one opening from another. */
  readonly id: number;
  readonly name: string;
  readonly image: PackedImage;
}

export type ImageInput = TestImageId | ImageFile;

/** A test image is made to suit the design, and a file comes as it is. */
export async function imageOf(input: ImageInput, size: readonly number[], bits: number): Promise<GreyImage> {
  if (typeof input === "string") return testImage(input, size, bits);
  return { ...input.image, pixels: new Uint16Array(await input.image.pixels.arrayBuffer()) };
}
