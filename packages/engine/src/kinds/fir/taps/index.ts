export type { Coefficients } from "./coefficients.ts";
export { lockedTaps, withTaps } from "./edit.ts";
export { savingOf } from "./saving.ts";
export { gainRuleOf, hasGivenIntegers } from "./settings.ts";
