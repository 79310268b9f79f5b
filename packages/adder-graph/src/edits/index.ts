export { withoutRegisters, withRegisters } from "../registers.ts";
