import { adderCount } from "../cost/counts.ts";
import type { AdderGraph } from "../graph.ts";
import type { McmProblem } from "./problem.ts";

export type Objective = "adders" | "full-adders" | "registers" | "serial";

interface ObjectiveEntry {
  readonly label: string;
  readonly summary: string;
  /** What its value counts, in the plural. */
  readonly unit: string;
  cost(graph: AdderGraph): number;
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
    cost: adderCount,
  },
  registers: {
    label: "Fewest registers",
    summary: "Pipelines fully, and counts every registered adder and plain register as one.",
    unit: "registered operations",
    cost: (graph) => graph.nodes.length,
  },
  serial: {
    label: "Least serial area",
    summary: "Weighs the full adders, flip-flops and inverters of a digit-serial block.",
    unit: "area units",
    cost: adderCount,
  },
};

/** The value of a problem's objective for any graph, found or edited. */
export function graphCost(graph: AdderGraph, { objective = "adders" }: McmProblem): number {
  return OBJECTIVES[objective].cost(graph);
}
