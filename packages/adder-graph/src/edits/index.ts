export { withoutRegisters, withRegisters } from "../registers.ts";
export { coneOf, wrongOutputs } from "./inspect.ts";
