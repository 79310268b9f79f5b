export { type IntegerFilter, type QuantiseOptions, quantise } from "./quantise.ts";
export { type GainRule, roundTaps } from "./rounding.ts";
