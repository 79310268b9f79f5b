import { transitionsOnNoise } from "../activity/on-noise.ts";
import { adderCount } from "../cost/counts.ts";
import { fullAdderCount } from "../cost/full-adders.ts";
import { registeredOperations } from "../cost/pipeline.ts";
import { serialArea } from "../cost/serial.ts";
import type { AdderGraph } from "../graph.ts";
import { DEFAULT_INPUT_BITS, type McmProblem } from "./problem.ts";

export type Objective = "adders" | "full-adders" | "registers" | "serial" | "activity";

type CostSettings = Pick<McmProblem, "objective" | "inputBits" | "digitBits">;

interface ObjectiveEntry {
  readonly label: string;
  readonly summary: string;
  /** What its value counts, in the plural. */
  readonly unit: string;
  cost(graph: AdderGraph, settings: CostSettings): number;
}

export const OBJECTIVES: Readonly<Record<Objective, ObjectiveEntry>> = {
  adders: {
    label: "Fewest adders",
    summary: "Counts every adder and subtractor as one, whatever its width.",
    unit: "adders",
    cost: adderCount,
  },
  "full-adders": {
    label: "Fewest full adders",
    summary: "Counts the bits of every carry chain, at the input's width.",
    unit: "full adders",
    cost: (graph, { inputBits = DEFAULT_INPUT_BITS }) => fullAdderCount(graph, inputBits),
  },
  registers: {
    label: "Fewest registers",
    summary: "Pipelines fully, and counts every registered adder and plain register as one.",
    unit: "registered operations",
    cost: registeredOperations,
  },
  serial: {
    label: "Least serial area",
    summary: "Weighs the full adders, flip-flops and inverters of a digit-serial block.",
    unit: "area units",
    cost: (graph, { digitBits = 1 }) => serialArea(graph, digitBits),
  },
  activity: {
    label: "Least activity",
    summary: "Counts how often sums and carries switch on white noise, glitches included. It favours shallow graphs.",
    unit: "transitions per sample",
    cost: (graph, { inputBits = DEFAULT_INPUT_BITS }) => transitionsOnNoise(graph, inputBits),
  },
};

/** The value of a problem's objective for any graph, found or edited. */
export function graphCost(graph: AdderGraph, problem: McmProblem | CostSettings): number {
  return OBJECTIVES[problem.objective ?? "adders"].cost(graph, problem);
}
