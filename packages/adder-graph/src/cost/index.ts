export { adderCount, adderDepth, glitchPathCount } from "./counts.ts";
export { type BitCost, bitCost, bitCosts, fullAdderCount, halfAdderCount, withoutHalfAdders } from "./full-adders.ts";
export { registerBits, registeredOperations } from "./pipeline.ts";
export { SERIAL_CELL_AREAS, type ShiftCounts, serialArea, serialNodeArea, shiftCounts } from "./serial.ts";
