export { decodeText } from "./decode-text.ts";
export { FormatError } from "./format-error.ts";
export { readSignal, type Signal } from "./read-signal.ts";
export { COEFFICIENT_FORMATS, type CoefficientFormat, writeCoefficients } from "./write-coefficients.ts";
export { writeWav } from "./write-wav.ts";
