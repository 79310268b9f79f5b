export { inflate } from "./binary/inflate.ts";
export { csvLine } from "./csv-line.ts";
export { decodeText } from "./decode-text.ts";
export { FormatError, largerThan } from "./format-error.ts";
export type { GreyImage } from "./image/grey.ts";
export { checkJpeg, greyFromRgba } from "./image/jpeg.ts";
export { readImage } from "./image/read-image.ts";
export { imageFormatOf, isImage } from "./image/signature.ts";
export {
  COEFFICIENT_LIMITS,
  type Coefficients,
  readCoefficients,
  readSignal,
  SIGNAL_LIMITS,
  type Signal,
} from "./read.ts";
export { readMatrix, readVectors } from "./read-matrix.ts";
export type { ReadOptions } from "./reading.ts";
export { COEFFICIENT_FORMATS, type CoefficientFormat, writeCoefficients } from "./write-coefficients.ts";
export { writeWav } from "./write-wav.ts";
