export { sumOfTerms } from "../evaluate.ts";
export { withoutRegisters, withRegisters } from "../registers.ts";
export { coneOf, matchNodes, usedNodes, wrongOutputs } from "./inspect.ts";
export { deleteAdders, removeUnused, repair } from "./mend.ts";
export { rewireAll, withPinned } from "./pins.ts";
export { addersFrom, type NewAdder, type Proposal, recipesFor, type Tally, tally, tallyChange } from "./proposals.ts";
export {
  dropSpareStages,
  moveToStage,
  outputSources,
  rewire,
  rewireOutputs,
  rewrite,
  type Slot,
  type Sources,
  setOutputs,
  setRightShift,
  setTerm,
  sourcesFor,
} from "./rewire.ts";
export type { Editable, Edited } from "./sketch.ts";
