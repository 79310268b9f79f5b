import { useMemo } from "react";
import type { Series, Span } from "../../../kit/plot/layout.ts";
import { Legend, Plot } from "../../../kit/plot/Plot.tsx";
import { frequencyAxis } from "../../response/axes.ts";
import type { Analysis } from "../jobs/analysis.ts";

const [LEAST_DEPTH_DB, MOST_DEPTH_DB] = [60, 200];

/** From above the peak to a little below the floor, leaving out the few deepest nulls. */
function levels(...spectra: readonly Float64Array[]): Span {
  const sorted = spectra.map((decibels) => decibels.toSorted());
  const top = 10 * Math.ceil(Math.max(...sorted.map((decibels) => decibels[decibels.length - 1])) / 10 + 0.3);
  const floor = Math.min(...sorted.map((decibels) => decibels[decibels.length >> 4]));
  return [Math.max(top - MOST_DEPTH_DB, Math.min(top - LEAST_DEPTH_DB, 10 * Math.floor(floor / 10) - 10)), top];
}

export function SpectrumPlots({ analysis, sampleRate }: { analysis: Analysis; sampleRate: number }) {
  const { spectra, ratio, exact } = analysis;
  const { size, ...x } = frequencyAxis(
    { sampleRate: sampleRate * Math.max(1, ratio), type: "multiband", bands: [] },
    {},
  );
  const series = useMemo((): Record<"signals" | "error", Series[]> => {
    const over = (rate: number, y: Float64Array) => ({
      x: y.map((_, bin) => (bin * rate) / 2 / (y.length - 1) / size),
      y,
    });
    return {
      signals: [
        { name: "Input", ...over(sampleRate, spectra.input), role: "reference" },
        { name: "Output", ...over(sampleRate * ratio, spectra.output) },
      ],
      error: [{ name: "Error", ...over(sampleRate * ratio, spectra.error) }],
    };
  }, [spectra, sampleRate, ratio, size]);

  return (
    <div className="column spectra">
      <section className="pane">
        <div className="toolbar">
          <h2>Spectrum</h2>
          <span className="hint">Gain taken out</span>
          <span className="spacer" />
          <Legend result="Output" reference="Input" />
        </div>
        <Plot
          label="The spectra of the input and the output"
          series={series.signals}
          x={x}
          y={{ title: "Level (dBFS)", range: levels(spectra.input, spectra.output) }}
        />
      </section>
      <section className="pane">
        <div className="toolbar">
          <h2>Spectrum of the error</h2>
        </div>
        {!exact ? (
          <Plot
            label="The spectrum of the error"
            series={series.error}
            x={x}
            y={{ title: "Level (dBFS)", range: levels(spectra.error) }}
          />
        ) : (
          <p className="placeholder">The output is the ideal, exactly.</p>
        )}
      </section>
    </div>
  );
}
