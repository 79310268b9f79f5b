import { type SolvedFunction, worstErrorText } from "@tapsmith/engine";
import { lazy } from "react";
import { counted } from "../../kit/quantity.ts";
import type { Figure, Kind } from "../kinds.ts";

function errorFigure(solved: SolvedFunction): Figure {
  const { meetsSpec, errors, outputs } = solved;
  const help = `The farthest that an output lies from the function, in its last bit, over all ${counted(outputs[0].length, "input")}.`;
  if (!meetsSpec) return { text: `misses its limit, error ${worstErrorText(solved)}`, help, tone: "bad" };
  return { text: errors.worst === 0 ? "exact" : `within limit, error ${worstErrorText(solved)}`, help, tone: "good" };
}

function contentFigure({ design, sizes: { bitProducts, rom } }: SolvedFunction): Figure {
  if (design.hardware.architecture === "rom")
    return { text: `ROM of ${counted(rom.bits, "bit")}`, help: "The table holds every output, correctly rounded." };
  return {
    text: `${counted(bitProducts.terms, "term")}, ${counted(bitProducts.partialProducts, "partial product")}`,
    help: "A term is an AND of input bits with a weight. Each signed digit of a weight is one bit to be added.",
  };
}

export const functionKind: Kind<SolvedFunction> = {
  title: "Function",
  summary: "2^x, sine, your formula or table",
  Inspector: lazy(() => import("./FunctionInspector.tsx")),
  views: ["accuracy", "simulate", "code"],
  blank: () => ({ version: 1, kind: "function", name: "func", function: { type: "exp2" }, input: { bits: 10 } }),
  figures: (solved) => [errorFigure(solved), contentFigure(solved)],
  outputNames: () => [],
};
