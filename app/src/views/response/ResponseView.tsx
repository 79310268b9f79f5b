import "./response.css";
import type { SolvedFir } from "@tapsmith/engine";
import { useCallback } from "react";
import { Legend } from "../../kit/plot/Plot.tsx";
import { useSolved } from "../../store/results.ts";
import { analysisWorker } from "../../workers/clients.ts";
import { useComputed } from "../../workers/use-computed.ts";
import { NoResult } from "../NoResult.tsx";
import { TapsPane } from "../taps/TapsPane.tsx";
import { magnitudeRange, passBandWindow } from "./axes.ts";
import { BandTable } from "./BandTable.tsx";
import { MagnitudePlot } from "./MagnitudePlot.tsx";

function Response({ solved: latest }: { solved: SolvedFir }) {
  const { value } = useComputed(
    useCallback(
      async () => ({ solved: latest, curves: await analysisWorker.call((worker) => worker.magnitudeCurves(latest)) }),
      [latest],
    ),
  );
  if (!value) return <NoResult />;
  const { solved, curves } = value;
  const common = { curves, sampleRate: solved.mask.sampleRate };
  return (
    <>
      <div className="response">
        <section className="pane magnitude">
          <div className="toolbar">
            <h2>Magnitude</h2>
            <span className="hint">Drag an edge or a limit. Drag elsewhere to zoom; double-click to go back.</span>
            <span className="spacer" />
            <Legend result="Quantised" reference="Ideal" />
          </div>
          <MagnitudePlot label="Magnitude response" {...common} window={{ y: magnitudeRange(solved, curves) }} />
        </section>
        <section className="pane">
          <div className="toolbar">
            <h2>Pass band</h2>
          </div>
          <MagnitudePlot label="The pass band, close up" {...common} window={passBandWindow(solved, curves)} closeUp />
        </section>
        <TapsPane solved={solved} />
      </div>
      <BandTable solved={solved} />
    </>
  );
}

export default function ResponseView() {
  const solved = useSolved("fir");
  return solved ? <Response solved={solved} /> : <NoResult />;
}
