export type { Multiplier } from "./choose.ts";
