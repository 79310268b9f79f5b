export type { Coefficients } from "./coefficients.ts";
