export type { Coefficients } from "./coefficients.ts";
export { withTaps } from "./edit.ts";
