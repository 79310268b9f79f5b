// An image that is not of the design's size or depth: what is wrong, the design's mend, and the image's conversion.
import { type InputFormat, inputRange } from "@tapsmith/cores";
import type { FieldPath } from "@tapsmith/dsp";
import type { GreyImage } from "@tapsmith/formats";
import type { Frame } from "./raster.ts";
import { cover } from "./resample.ts";

const LONGEST_SIDE = 4096;

export interface Misfit {
  readonly cause: string;
  /** What was done to the image instead. */
  readonly conversion: string;
  /** The edit of the design after which it takes the image as it is, if there is one. */
  readonly mend?: { readonly label: string; readonly path: FieldPath; readonly value: unknown };
}

function sizeMisfit(image: GreyImage, width: number, height: number): Misfit {
  const percent = Number((100 * Math.max(width / image.width, height / image.height)).toPrecision(3));
  const isCropped = image.width * height !== image.height * width;
  const steps = [
    ...(percent === 100 ? [] : [`scaled to ${percent} %`]),
    ...(isCropped ? ["cropped to its middle"] : []),
  ];
  const [size, named] = [[image.width, image.height], `${image.width} × ${image.height}`];
  const isBuildable = Math.min(...size) >= 2 && Math.max(...size) <= LONGEST_SIDE;
  const limit = isBuildable ? "" : ` A design has 2 to ${LONGEST_SIDE} pixels each way.`;
  return {
    cause: `The image has ${named} pixels, and the design takes ${width} × ${height}.${limit}`,
    conversion: `The image was ${steps.join(" and ") || "scaled slightly"}.`,
    mend: isBuildable ? { label: `Resize the design to ${named}`, path: ["size"], value: size } : undefined,
  };
}

/** Pixels that the input can hold stay as they are. Others lose their low bits, and are centred if it is signed. */
function fitDepth(image: GreyImage, input: InputFormat): { dropped: number; black: number; misfit?: Misfit } {
  const brightest = image.pixels.reduce((most, pixel) => Math.max(most, pixel), 0);
  const { min, max } = inputRange(input);
  if (brightest <= max) return { dropped: 0, black: 0 };
  // A camera's 12 bits often come in a 16-bit file.
  const bits = 32 - Math.clz32(brightest);
  const [dropped, black] = [bits - input.bits, Number(min)];
  const steps = [
    ...(dropped > 0 ? [`lost its lowest ${dropped === 1 ? "bit" : `${dropped} bits`}`] : []),
    ...(input.signed ? [`was lowered by ${-black}`] : []),
  ];
  const misfit = {
    cause: `The image's pixels reach ${brightest}, and the ${input.bits}-bit input takes ${min} to ${max}.`,
    conversion: `Each pixel ${steps.join(" and ")}.`,
    mend: { label: `Make the input ${bits} bits, unsigned`, path: ["input"], value: { bits, signed: false } },
  };
  return { dropped, black, misfit };
}

/** With no misfits, the frame holds the image's pixels as they are. */
export function fitImage(
  image: GreyImage,
  [width, height]: readonly number[],
  input: InputFormat,
): { frame: Frame; misfits: Misfit[] } {
  const hasSize = image.width === width && image.height === height;
  const { dropped, black, misfit } = fitDepth(image, input);
  const values = hasSize ? new Int32Array(image.pixels) : cover(image, width, height);
  if (misfit) for (let index = 0; index < values.length; index++) values[index] = (values[index] >> dropped) + black;
  const white = Math.min((1 << image.bits) - 1, Number(inputRange(input).max));
  return {
    frame: { width, height, values, black, white },
    misfits: [...(hasSize ? [] : [sizeMisfit(image, width, height)]), ...(misfit ? [misfit] : [])],
  };
}
