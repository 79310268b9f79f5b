import { type ReactNode, useMemo } from "react";
import type { Series, Span } from "../../../kit/plot/layout.ts";
import { Legend, Plot } from "../../../kit/plot/Plot.tsx";
import type { Analysis } from "../jobs/analysis.ts";

const MOST_STEMS = 100;

interface Props {
  analysis: Analysis;
  outputControls: ReactNode;
  errorControls: ReactNode;
  onZoom(span: Span): void;
}

/** Three plots on one time axis, which zoom together. */
export function TimePlots({ analysis: { curves, span, length, ratio }, outputControls, errorControls, onZoom }: Props) {
  const [from, to] = span;
  const series = useMemo((): Record<"input" | "output" | "error", Series[]> => {
    const few = curves.output.x.length <= MOST_STEMS;
    const shape = few ? "stems" : "line";
    return {
      input: [{ name: "Input", ...curves.input, shape }],
      output: [
        { name: "Ideal", ...curves.ideal, role: "reference", shape: few ? "points" : "line" },
        { name: "Output", ...curves.output, shape },
      ],
      error: [{ name: "Error", ...curves.error, shape }],
    };
  }, [curves]);

  const plot = (name: keyof typeof series, label: string, pace = 1) => (
    <Plot
      label={label}
      series={series[name]}
      x={{ title: "Sample", range: [(from - 0.5) / pace, (to - 0.5) / pace] }}
      y={{ title: "LSB" }}
      onZoom={(zoom) => onZoom(zoom ? [Math.floor(zoom[0] * pace), Math.ceil(zoom[1] * pace) + 1] : [0, length])}
    />
  );
  return (
    <div className="column">
      <section className="pane">
        <div className="toolbar">
          <h2>Input</h2>
          <span className="hint">Drag to zoom; the spectra follow.</span>
          <span className="spacer" />
          {to - from < length && (
            <button type="button" className="button outlined small" onClick={() => onZoom([0, length])}>
              Whole run
            </button>
          )}
        </div>
        {plot("input", "The input", ratio)}
      </section>
      <section className="pane">
        <div className="toolbar">
          <h2>Output</h2>
          {outputControls}
          <span className="spacer" />
          <Legend result="Hardware" reference="Ideal" />
        </div>
        {plot("output", "The output and the ideal")}
      </section>
      <section className="pane">
        <div className="toolbar">
          <h2>Error</h2>
          <span className="spacer" />
          {errorControls}
        </div>
        {plot("error", "The output less the ideal")}
      </section>
    </div>
  );
}
