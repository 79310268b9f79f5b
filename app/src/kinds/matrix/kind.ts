import { changesOf, isBlockTransform, type MatrixFile, type SolvedMatrix } from "@tapsmith/engine";
import { lazy } from "react";
import { withValue } from "../../store/paths.ts";
import type { Figure, Kind } from "../kinds.ts";

const IMAGE_VIEWS = ["matrix", "image", "graph", "simulate", "code"] as const;

function takesImage({ matrix }: MatrixFile): boolean {
  return typeof matrix === "string" ? !/^(?:ycbcr|inverse)/.test(matrix) : isBlockTransform(matrix);
}

function errorFigures({ quantised, multiplier, meetsSpec }: SolvedMatrix): Figure[] {
  const { rows, columns, count } = changesOf(quantised.rows, multiplier.rows);
  if (count === 0) return [];
  return [
    {
      text: `error ${Math.max(...rows)} per row, ${Math.max(...columns)} per column`,
      help: "The most that the changes to the whole entries add up to, along a row and down a column.",
      tone: meetsSpec ? "good" : "bad",
    },
  ];
}

export const matrixKind: Kind<SolvedMatrix> = {
  title: "Constant matrix",
  summary: "A transform, a colour conversion or a layer",
  Inspector: lazy(() => import("./MatrixInspector.tsx")),
  views: ["matrix", "graph", "simulate", "code"],
  otherViews: (file) => (takesImage(file) ? IMAGE_VIEWS : undefined),
  blank: () => ({
    version: 1,
    kind: "matrix",
    name: "matrix",
    matrix: [
      [7, 8, 2, 13],
      [12, 11, 7, 13],
      [5, 8, 2, 15],
      [7, 11, 7, 11],
    ],
    input: { bits: 12 },
  }),
  figures: (solved) => [
    {
      text: `${solved.multiplier.rows.length} × ${solved.multiplier.graph.inputs} matrix`,
      help: "An output lane for each row, and an input lane for each column.",
    },
    ...errorFigures(solved),
  ],
  outputNames: ({ multiplier }) => multiplier.rows.map((_, row) => `y${row}`),
  adoption: {
    noun: "rows",
    // The rows are meant as they are, so nothing may scale them or change them further.
    adopt: ({ file }, rows) =>
      ["size", "coefficients", "allowedError", "chosen"].reduce(
        (kept, key) => withValue(kept, [key], undefined),
        withValue(file, ["matrix"], rows),
      ),
  },
  receive: async (offer) => (await import("./receive.ts")).replaceMatrix(offer),
};
