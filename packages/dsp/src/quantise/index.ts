export type { GainRule } from "./gain.ts";
export { centred, holdsLocks, type Locks, roundAround } from "./locks.ts";
export { type NearbyOptions, searchNearby } from "./nearby.ts";
export { type IntegerFilter, type QuantiseOptions, quantise } from "./quantise.ts";
export { roundTaps, type ScaledTaps } from "./rounding.ts";
