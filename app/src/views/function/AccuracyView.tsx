import "./accuracy.css";
import { type SolvedFunction, worstErrorText, xAt } from "@tapsmith/engine";
import { useMemo, useState } from "react";
import type { Series, Span } from "../../kit/plot/layout.ts";
import { Legend, Plot } from "../../kit/plot/Plot.tsx";
import { Segmented } from "../../kit/Segmented.tsx";
import { useSolved } from "../../store/results.ts";
import { NoResult } from "../NoResult.tsx";
import { CostPane } from "./CostPane.tsx";
import { TermsPane } from "./TermsPane.tsx";

const LANES = [
  { id: "0", label: "Sine" },
  { id: "1", label: "Cosine" },
] as const;
const MOST_STEMS = 128;

function seriesOf({ design, tabulated, outputs }: SolvedFunction, lane: number): Record<"value" | "error", Series[]> {
  const ideal = tabulated.ideal[lane];
  const x = ideal.map((_, index) => xAt(tabulated, index));
  const unscaled = (values: Float64Array) => values.map((value) => value / 2 ** tabulated.fractionBits);
  const { maxError } = design.output;
  const limit = (y: number): Series => ({
    name: "Limit",
    x: [tabulated.from, tabulated.to],
    y: [y, y],
    role: "reference",
  });
  const errors = outputs[lane].map((output, index) => output - ideal[index]);
  return {
    value: [
      { name: "Exact", x, y: unscaled(ideal), role: "reference" },
      { name: "Output", x, y: unscaled(outputs[lane]), shape: "steps" },
    ],
    error: [
      limit(maxError),
      limit(-maxError),
      { name: "Error", x, y: errors, shape: x.length <= MOST_STEMS ? "stems" : "line" },
    ],
  };
}

function Accuracy({ solved }: { solved: SolvedFunction }) {
  const { type, names, from, to, octants } = solved.tabulated;
  const [chosen, choose] = useState<"0" | "1">("0");
  const lane = octants ? Number(chosen) : 0;
  const series = useMemo(() => seriesOf(solved, lane), [solved, lane]);
  // Both plots zoom together, until the range changes.
  const whole: Span = [Math.min(from, to), Math.max(from, to)];
  const [zoom, setZoom] = useState<{ of: string; span?: Span }>();
  const shared = {
    x: {
      title: type === "table" ? "Input" : octants ? "x (turns)" : "x",
      range: (zoom?.of === `${whole}` && zoom.span) || whole,
    },
    onZoom: (span?: Span) => setZoom({ of: `${whole}`, span }),
  };
  return (
    <div className="accuracy">
      <section className="pane">
        <div className="toolbar">
          {octants ? (
            <Segmented label="Lane" options={LANES} value={chosen} onChange={choose} />
          ) : (
            <h2>{type === "table" ? "Table" : `y = ${names[lane]}`}</h2>
          )}
          <span className="spacer" />
          <Legend result="Output" reference="Exact" />
        </div>
        <Plot label="The function and the output" series={series.value} y={{ title: "y" }} {...shared} />
      </section>
      <section className="pane">
        <div className="toolbar">
          <h2>Error</h2>
          <span className="hint">{`At most ${worstErrorText(solved)}`}</span>
          <span className="spacer" />
          <Legend result="Error" reference="Limit" />
        </div>
        <Plot label="The error at every input" series={series.error} y={{ title: "LSB" }} {...shared} />
      </section>
      <TermsPane solved={solved} lane={lane} />
      <CostPane solved={solved} />
    </div>
  );
}

export default function AccuracyView() {
  const solved = useSolved("function");
  return solved ? <Accuracy solved={solved} /> : <NoResult />;
}
