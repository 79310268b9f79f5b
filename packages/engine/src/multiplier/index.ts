export type { Multiplier } from "./choose.ts";
export type { ChosenMultiplier } from "./schema.ts";
export { checkReadable, reopened } from "./stored.ts";
