import { adderCount, adderDepth, optimiseConstants } from "@tapsmith/adder-graph";
import type * as Api from "./api.d.ts";
import { checkDesign } from "./design/read.ts";
import { blamingRequest } from "./multiplier/choose.ts";

export const mcm: typeof Api.mcm = async (constants, options = {}) => {
  const { inputBits, time, ...optimiser } = options;
  const { design } = checkDesign({ kind: "constants", constants, input: { bits: inputBits }, optimiser });
  if (design.kind !== "constants") throw new Error("The request was not read as constants.");
  const { algorithm, seed, effort, ...goal } = design.optimiser;
  const start = Date.now();
  const seconds = () => (Date.now() - start) / 1000;
  const budget = time === undefined ? { effort } : { effort: time, clock: () => seconds() / time };
  const { graph, ...evidence } = await blamingRequest(["constants"], () =>
    optimiseConstants({ constants, ...goal, inputBits: design.input.bits }, { algorithm, seed, ...budget }),
  );
  return { graph, adders: adderCount(graph), depth: adderDepth(graph), ...evidence, seconds: seconds() };
};
