import "./response.css";
import type { SolvedFir } from "@tapsmith/engine";
import { type ReactNode, useCallback } from "react";
import { create } from "zustand";
import { Legend } from "../../kit/plot/Plot.tsx";
import { Segmented } from "../../kit/Segmented.tsx";
import { Tip } from "../../kit/Tip.tsx";
import { useSolved } from "../../store/results.ts";
import { analysisWorker } from "../../workers/clients.ts";
import { useComputed } from "../../workers/use-computed.ts";
import { NoResult } from "../NoResult.tsx";
import { TapsPane } from "../taps/TapsPane.tsx";
import { BandTable } from "./BandTable.tsx";
import { MagnitudePlot, PassBandPlot } from "./MagnitudePlot.tsx";
import { PhasePlot } from "./PhasePlot.tsx";
import { TimePlot } from "./TimePlot.tsx";
import { ZerosPlot } from "./ZerosPlot.tsx";

const PLOTS = [
  { id: "magnitude", label: "Magnitude" },
  { id: "phase", label: "Phase" },
  { id: "delay", label: "Group delay" },
  { id: "impulse", label: "Impulse" },
  { id: "step", label: "Step" },
  { id: "zeros", label: "Zeros" },
  { id: "taps", label: "Taps" },
] as const;

type PlotId = (typeof PLOTS)[number]["id"];

const HINTS: Partial<Record<PlotId, string>> = {
  magnitude: "Drag an edge or a limit. Drag elsewhere to zoom; double-click to go back.",
  phase: "It steps by 180 degrees wherever the response passes through 0.",
  delay: "A delay that varies is drawn down to 30 dB below the peak gain.",
};

/** Kept outside the view, so that it is as it was left after a visit to another. */
const useChoice = create<{ plot: PlotId; log: boolean }>(() => ({ plot: "magnitude", log: false }));

function Toolbar() {
  const { plot, log } = useChoice();
  return (
    <div className="toolbar">
      <Segmented label="Plot" options={PLOTS} value={plot} onChange={(id) => useChoice.setState({ plot: id })} />
      {["magnitude", "phase", "delay"].includes(plot) && (
        <Tip text="A logarithmic frequency axis">
          <label className="with-icon muted">
            <input
              type="checkbox"
              aria-label="Log frequency axis"
              checked={log}
              onChange={() => useChoice.setState({ log: !log })}
            />
            Log
          </label>
        </Tip>
      )}
      <span className="hint spacer">{HINTS[plot]}</span>
      {plot !== "taps" && <Legend result="Quantised" reference="Ideal" />}
    </div>
  );
}

function passBandTitle({ mask }: SolvedFir): string {
  if (mask.cic) return "Pass band, through the CIC filter";
  return mask.type === "differentiator" ? "Pass band, over the ideal ramp" : "Pass band";
}

function Response({ solved: latest }: { solved: SolvedFir }) {
  const { plot, log } = useChoice();
  const { value } = useComputed(
    useCallback(
      async () => ({ solved: latest, curves: await analysisWorker.call((worker) => worker.magnitudeCurves(latest)) }),
      [latest],
    ),
  );
  if (!value) return <NoResult />;
  const { solved } = value;
  const taps = <TapsPane solved={latest} />;
  const plots: Record<PlotId, ReactNode> = {
    magnitude: <MagnitudePlot {...value} log={log} />,
    phase: <PhasePlot solved={solved} log={log} />,
    delay: <PhasePlot solved={solved} log={log} delay />,
    impulse: <TimePlot solved={solved} />,
    step: <TimePlot solved={solved} step />,
    zeros: <ZerosPlot solved={solved} />,
    taps,
  };
  return (
    <>
      <div className="response">
        <section className="pane large">
          <Toolbar />
          {plots[plot]}
        </section>
        <section className="pane">
          <div className="toolbar">
            <h2>{passBandTitle(solved)}</h2>
          </div>
          <PassBandPlot {...value} />
        </section>
        {plot === "taps" ? (
          <section className="pane">
            <div className="toolbar">
              <h2>Magnitude</h2>
            </div>
            {plots.magnitude}
          </section>
        ) : (
          taps
        )}
      </div>
      <BandTable solved={solved} />
    </>
  );
}

export default function ResponseView() {
  const solved = useSolved("fir");
  return solved ? <Response solved={solved} /> : <NoResult />;
}
