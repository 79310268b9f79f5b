import type { SolvedFir } from "@tapsmith/engine";
import { useCallback, useMemo } from "react";
import type { Span } from "../../kit/plot/layout.ts";
import { Plot } from "../../kit/plot/Plot.tsx";
import { analysisWorker } from "../../workers/clients.ts";
import { useComputed } from "../../workers/use-computed.ts";
import { frequencyAxis, pairOf } from "./axes.ts";
import type { PhaseCurves } from "./curves.ts";

/** Fits the frequencies that pass, and includes 0. */
function delayRange({ passedDelays: [least, most] }: PhaseCurves): Span {
  const room = Math.max(0.3 * (most - least), 0.3 * Math.abs(most), 1);
  return [Math.min(least - (least < 0 ? room : 0), 0), most + room];
}

/** Phase or group delay against frequency. */
export function PhasePlot({ solved, delay, log }: { solved: SolvedFir; delay?: boolean; log: boolean }) {
  const { value: curves, error } = useComputed(
    useCallback(() => analysisWorker.call((worker) => worker.phaseCurves(solved)), [solved]),
  );
  const { mask } = solved;
  const { size, ...x } = frequencyAxis(mask, { log });
  const series = useMemo(() => {
    const frequencies = curves?.frequencies.map((frequency) => (frequency * mask.sampleRate) / size);
    return (
      curves && frequencies && pairOf((delay ? curves.delays : curves.degrees).map((y) => ({ x: frequencies, y })))
    );
  }, [curves, delay, mask.sampleRate, size]);
  if (!curves || !series) return <p className="placeholder">{error}</p>;
  const y = delay
    ? { title: "Group delay (samples)", range: delayRange(curves) }
    : { title: "Phase (degrees, unwrapped)" };
  return <Plot label={delay ? "Group delay" : "Phase response"} series={series} x={x} y={y} />;
}
