import { type SolvedFir, withTaps } from "@tapsmith/engine";
import { lazy } from "react";
import { counted } from "../../kit/quantity.ts";
import type { Figure, Kind } from "../kinds.ts";
import { FirInspector } from "./FirInspector.tsx";
import { blankFir } from "./shapes.ts";

function verdictFigures({ coefficients: { verdict } }: SolvedFir): Figure[] {
  if (verdict.marginDb === null) return [];
  const margin = Math.abs(verdict.marginDb);
  return [
    {
      text: `${verdict.meetsSpec ? "meets" : "misses"} spec by ${margin < 0.01 ? "under 0.01" : margin.toFixed(2)} dB`,
      help: "Measured on the integer taps: the error allowed over the error reached, in the tightest band.",
      tone: verdict.meetsSpec ? "good" : "bad",
    },
  ];
}

export const firKind: Kind<SolvedFir> = {
  title: "FIR filter",
  summary: "From bands in Hz and dB; decimators and interpolators too",
  Inspector: FirInspector,
  views: ["response", "graph", "structure", "simulate", "explore", "code"],
  blank: blankFir,
  figures: (solved) => [
    ...verdictFigures(solved),
    {
      text: `${counted(solved.coefficients.taps.length, "tap")} of ${solved.coefficients.bits} bits`,
      help: "The filter's length, and the signed width of its largest tap.",
    },
  ],
  outputNames: ({ structure }) =>
    structure.laneSums?.names ??
    structure.blocks.flatMap(({ constants, symbol }) => constants.map((_, index) => symbol + index)),
  adoption: {
    noun: "taps",
    isPossible: ({ structure }) => structure.makesTaps,
    adopt: (solved, rows) => withTaps(solved, rows.flat()),
    Preview: lazy(() => import("../../views/graph/panels/ResponsePreview.tsx")),
  },
};
