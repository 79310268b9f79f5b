import "../wavelet.css";
import type { SolvedDwt } from "@tapsmith/engine";
import { useCallback } from "react";
import { Legend } from "../../../kit/plot/Plot.tsx";
import { Segmented } from "../../../kit/Segmented.tsx";
import { useSolved } from "../../../store/results.ts";
import { useComputed } from "../../../workers/use-computed.ts";
import { NoResult } from "../../NoResult.tsx";
import { useTree } from "../use-tree.ts";
import { curvesWorker } from "../workers.ts";
import { useBankChoice } from "./choice.ts";
import { FigureTable } from "./FigureTable.tsx";
import { ErrorPlot, FunctionPlot, ResponsePlot, SplitPlot } from "./plots.tsx";
import { ZerosPane } from "./ZerosPane.tsx";

const PLOTS = [
  { id: "responses", label: "Responses" },
  { id: "split", label: "Band split" },
  { id: "zeros", label: "Zeros" },
] as const;
const SIDES = [
  { id: "analysis", label: "Analysis" },
  { id: "synthesis", label: "Synthesis" },
] as const;

function Toolbar() {
  const { plot, decibels } = useBankChoice();
  return (
    <div className="toolbar">
      <Segmented label="Plot" options={PLOTS} value={plot} onChange={(id) => useBankChoice.setState({ plot: id })} />
      {plot !== "zeros" && (
        <label className="with-icon muted">
          <input type="checkbox" checked={decibels} onChange={() => useBankChoice.setState({ decibels: !decibels })} />
          In dB
        </label>
      )}
      <span className="spacer" />
      {plot === "responses" && <Legend result="Low-pass" partner="High-pass" reference="Ideal" />}
      {plot === "split" && <span className="hint">Each band of the quantised tree, over its own peak</span>}
      {plot === "zeros" && <span className="hint">○ Ideal · + Quantised</span>}
    </div>
  );
}

function Bank({ solved }: { solved: SolvedDwt }) {
  const { plot, decibels, side } = useBankChoice();
  const tree = useTree(solved);
  const { value: curves, error } = useComputed(
    useCallback(() => curvesWorker.call((worker) => worker.bankCurves(tree)), [tree]),
  );
  if (!curves) return error ? <p className="placeholder">{error}</p> : <NoResult />;
  return (
    <>
      <div className="bank">
        <section className="pane large">
          <Toolbar />
          {plot === "responses" && (
            <div className="abreast">
              {SIDES.map(({ id, label }) => (
                <ResponsePlot key={id} curves={curves} side={id} title={label} decibels={decibels} />
              ))}
            </div>
          )}
          {plot === "split" && <SplitPlot split={curves.split} decibels={decibels} />}
          {plot === "zeros" && <ZerosPane tree={tree} spec={solved.design.wavelet} />}
        </section>
        <section className="pane">
          <div className="toolbar">
            <Segmented
              label="Functions of"
              options={SIDES}
              value={side}
              onChange={(id) => useBankChoice.setState({ side: id })}
            />
            <span className="spacer" />
            <Legend result="Scaling" partner="Wavelet" />
          </div>
          <FunctionPlot curves={curves} side={side} />
        </section>
        <section className="pane">
          <div className="toolbar">
            <h2 className="spacer">Round trip</h2>
            <Legend result="Error" partner="Alias" reference="Ideal" />
          </div>
          <ErrorPlot curves={curves} />
        </section>
      </div>
      <FigureTable curves={curves} quantised={solved.quantised} />
    </>
  );
}

export default function BankView() {
  const solved = useSolved("dwt");
  return solved ? <Bank solved={solved} /> : <NoResult />;
}
