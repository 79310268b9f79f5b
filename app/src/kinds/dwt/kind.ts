import { isLossless } from "@tapsmith/dsp";
import { type SolvedDwt, waveletLabel } from "@tapsmith/engine";
import { lazy } from "react";
import { counted } from "../../kit/quantity.ts";
import type { Figure, Kind } from "../kinds.ts";
import { errorText, outputNames } from "./notation.ts";

const IMAGE_VIEWS = ["image", "bank", "graph", "structure", "simulate", "explore", "code"] as const;

function errorFigure({ quantised: { structure, errors, meetsLimits } }: SolvedDwt): Figure {
  const error = `error ${errorText(errors.reconstructionError)}`;
  const help = "The most by which the quantised constants make a level's round trip miss, over the signal's peak.";
  if (!meetsLimits) return { text: `misses its limits, ${error}`, help, tone: "bad" };
  if (!isLossless(structure)) return { text: `within limits, ${error}`, help, tone: "good" };
  return { text: "lossless", help: "The inverse undoes every rounding, so integers come back exactly.", tone: "good" };
}

export const dwtKind: Kind<SolvedDwt> = {
  title: "Wavelet transform",
  summary: "A signal or an image into bands, or back",
  Inspector: lazy(() => import("./DwtInspector.tsx")),
  views: ["bank", "bands", "graph", "structure", "simulate", "explore", "code"],
  otherViews: ({ size }) => (size?.length === 2 ? IMAGE_VIEWS : undefined),
  blank: () => ({
    version: 1,
    kind: "dwt",
    name: "dwt",
    wavelet: "cdf-9/7",
    levels: 3,
    size: [256],
    input: { bits: 12 },
  }),
  figures: (solved) => [
    errorFigure(solved),
    {
      text: `${waveletLabel(solved.design.wavelet)}, ${counted(solved.design.levels, "level")}`,
      help: "The wavelet, and how many times its low band is split.",
    },
  ],
  outputNames,
};
