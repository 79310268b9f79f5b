// A thumbnail and a line of figures for any design, from its stored choices alone: nothing is solved.
import "./gallery.css";
import { adderCount } from "@tapsmith/adder-graph";
import type { DesignFile, DesignKind } from "@tapsmith/engine";
import { type ReactNode, useMemo } from "react";
import { KINDS } from "../kinds/kinds.ts";
import { entriesOfFile, widthOf } from "../kinds/matrix/entries.ts";
import { counted } from "../kit/quantity.ts";
import {
  filterSketch,
  graphSketch,
  HEIGHT,
  matrixSketch,
  sineCosineSketch,
  sumSketch,
  WIDTH,
  waveletSketch,
} from "./sketches.tsx";

interface Portrait<File> {
  sketch(file: File): ReactNode;
  size(file: File): string | undefined;
}

/** A kind that is not listed is shown by its adder graph. */
const PORTRAITS: { readonly [Kind in DesignKind]?: Partial<Portrait<Extract<DesignFile, { kind: Kind }>>> } = {
  fir: {
    sketch: ({ chosen }) => chosen?.coefficients && filterSketch(chosen.coefficients.taps),
    size: ({ chosen }) => chosen?.coefficients && counted(chosen.coefficients.taps.length, "tap"),
  },
  dwt: {
    sketch: ({ chosen }) => chosen?.bank && waveletSketch(chosen.bank.structure),
    size: ({ wavelet }) => (typeof wavelet === "string" ? wavelet : undefined),
  },
  function: {
    sketch: (file) => {
      const sum = file.chosen?.sums?.lanes.at(0);
      return file.function?.type === "sine-cosine" ? sineCosineSketch() : sum && sumSketch(sum);
    },
    size: ({ chosen, hardware }) =>
      hardware?.architecture === "rom"
        ? "ROM"
        : chosen?.sums && counted(chosen.sums.lanes.flatMap(({ weights }) => weights.filter(Boolean)).length, "term"),
  },
  constants: { size: ({ constants }) => counted(constants.length, "constant") },
  matrix: {
    sketch: (file) => matrixSketch(entriesOfFile(file)),
    size: (file) => `${entriesOfFile(file).length} × ${widthOf(entriesOfFile(file))}`,
  },
};

const portraitOf = ({ kind }: DesignFile): Partial<Portrait<DesignFile>> => PORTRAITS[kind] ?? {};

const graphOf = (file: DesignFile) => (file.kind === "function" ? undefined : file.chosen?.multiplier?.graph);

export function factsOf(file: DesignFile): string {
  const graph = graphOf(file);
  const facts = [KINDS[file.kind].title, portraitOf(file).size?.(file), graph && counted(adderCount(graph), "adder")];
  return facts.filter(Boolean).join(" · ");
}

function sketchOf(file: DesignFile): ReactNode {
  const graph = graphOf(file);
  return portraitOf(file).sketch?.(file) ?? (graph && graphSketch(graph));
}

export function Preview({ file }: { file?: DesignFile }) {
  const sketch = useMemo(() => file && sketchOf(file), [file]);
  return (
    <svg className="preview" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden>
      {sketch}
    </svg>
  );
}
