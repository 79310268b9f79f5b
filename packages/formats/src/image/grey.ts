import { FormatError } from "../format-error.ts";

export interface GreyImage {
  readonly width: number;
  readonly height: number;
  /** Those of the file's white. The pixels are not rescaled. */
  readonly bits: number;
  /** Row by row from the top left. */
  readonly pixels: Uint16Array;
  /** What was done to the file's pixels. */
  readonly notes: readonly string[];
}

const MOST_PIXELS = 2 ** 26;
const LONGEST_SIDE = 65_535;

export function damaged(cause: string): FormatError {
  return new FormatError(`The image is damaged: ${cause}.`);
}

export function oversized(width: number, height: number, limit: string): FormatError {
  return new FormatError(`The image is too large: it has ${width} × ${height} pixels, and ${limit}. Scale it down.`);
}

/** For a header's figures, before any memory is taken on their word. */
export function checkSize(width: number, height: number): void {
  if (width === 0 || height === 0) throw damaged(`its header gives it ${width} × ${height} pixels`);
  if (width * height > MOST_PIXELS)
    throw oversized(width, height, `the most that is read is ${MOST_PIXELS}, as in 8192 × 8192`);
  if (Math.max(width, height) > LONGEST_SIDE) throw oversized(width, height, `a side may have ${LONGEST_SIDE}`);
}

/** Collects pixels as grey, and remembers what that lost. */
export class GreyCanvas {
  private readonly pixels: Uint16Array;
  private hadColour = false;
  hadTransparency = false;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.pixels = new Uint16Array(width * height);
  }

  /** ITU-R BT.601's luma, which leaves a grey as it is. */
  set(index: number, red: number, green = red, blue = red): void {
    if (red !== green || red !== blue) this.hadColour = true;
    this.pixels[index] = (299 * red + 587 * green + 114 * blue + 500) / 1000;
  }

  finish(bits: number, ...notes: string[]): GreyImage {
    if (this.hadColour) notes.push("Colour was turned to grey, as 0.299 R + 0.587 G + 0.114 B.");
    if (this.hadTransparency) notes.push("Transparency was ignored.");
    return { width: this.width, height: this.height, bits, pixels: this.pixels, notes };
  }
}
