import type { SolvedFir } from "@tapsmith/engine";
import { useCallback, useMemo } from "react";
import type { Series } from "../../../kit/plot/layout.ts";
import { Legend, Plot } from "../../../kit/plot/Plot.tsx";
import { useComputed } from "../../../workers/use-computed.ts";
import { frequencyAxis, magnitudeRange } from "../../response/axes.ts";
import { editorWorker } from "../editing/commit.ts";

/** The response that a filter would have with the taps that its edited graph makes. */
export default function ResponsePreview({ solved, rows }: { solved: SolvedFir; rows: readonly (readonly number[])[] }) {
  const { value: response, error } = useComputed(
    useCallback(() => editorWorker.call((api) => api.editedResponse(solved, rows.flat())), [solved, rows]),
  );
  const { sampleRate } = solved.mask;
  const { size, ...x } = frequencyAxis(solved.mask, {});
  const series = useMemo((): Series[] => {
    if (!response) return [];
    const frequencies = response.chosen.frequencies.map((frequency) => (frequency * sampleRate) / size);
    return [
      { name: "Chosen taps", x: frequencies, y: response.chosen.decibels[0], role: "reference" },
      { name: "Edited taps", x: frequencies, y: response.edited.decibels[0] },
    ];
  }, [response, sampleRate, size]);
  if (!response) return error && <p className="muted">{error}</p>;

  const { marginDb, meetsSpec } = response;
  const [[bottom], [, top]] = [magnitudeRange(solved, response.chosen), magnitudeRange(solved, response.edited)];
  return (
    <>
      <div className="verdict">
        {marginDb !== null && (
          <span className={meetsSpec ? "good" : "bad"}>
            Would {meetsSpec ? "meet" : "miss"} the spec by {Math.abs(marginDb).toFixed(2)} dB
          </span>
        )}
        <span className="spacer" />
        <Legend result="Edited" reference="Chosen" />
      </div>
      <Plot label="The response with the edited taps" series={series} x={x} y={{ title: "dB", range: [bottom, top] }} />
    </>
  );
}
