export { inflate } from "./binary/inflate.ts";
export { decodeText } from "./decode-text.ts";
export { FormatError } from "./format-error.ts";
export { type Coefficients, readCoefficients, readSignal, type Signal } from "./read.ts";
export type { ReadOptions } from "./reading.ts";
export { COEFFICIENT_FORMATS, type CoefficientFormat, writeCoefficients } from "./write-coefficients.ts";
export { writeWav } from "./write-wav.ts";
