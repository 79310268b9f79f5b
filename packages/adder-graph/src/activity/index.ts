export { byNode, circuitOf, type Form } from "./circuit.ts";
export { estimateSwitching, type NodeEstimate } from "./estimate.ts";
export { transitionsOnNoise } from "./on-noise.ts";
export { type Statistics, statisticsOf } from "./ripple-model.ts";
export { simulateSwitching } from "./unit-delay.ts";
