export type { BusActivity } from "./buses.ts";
export { excerptOf } from "./excerpt.ts";
export { type GraphActivity, graphActivity } from "./graph.ts";
export { type LowPowerChange, lowPowerChanges } from "./low-power.ts";
export { type ParallelForm, parallelForms } from "./parallel-forms.ts";
export { type ActivityProfile, profileActivity } from "./profile.ts";
export { scaledSupply, type Voltages } from "./supply.ts";
export { togglesPerSample } from "./toggles.ts";
