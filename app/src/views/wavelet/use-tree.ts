import type { SolvedDwt } from "@tapsmith/engine";
import { useMemo } from "react";
import type { Tree } from "./jobs/curves.ts";

/** The same object for as long as the banks are the same: a search for adders gives many results that share them. */
export function useTree({ design, wavelet, ideal, quantised }: SolvedDwt): Tree {
  // A lossless design leaves out the wavelet's gains on purpose, so they are no part of its ideal.
  const tree: Tree = {
    ideal: design.coefficients.lossless ? ideal : wavelet,
    built: quantised.bank,
    levels: design.levels,
  };
  const key = JSON.stringify(tree);
  return useMemo(() => JSON.parse(key), [key]);
}
