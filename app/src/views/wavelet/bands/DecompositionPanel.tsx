import type { DwtTask } from "@tapsmith/cores";
import { BOUNDARIES, type Boundary } from "@tapsmith/dsp";
import { type DragEvent, useCallback } from "react";
import { errorText } from "../../../kinds/dwt/notation.ts";
import { Picker } from "../../../kit/controls.tsx";
import { Note } from "../../../kit/Notices.tsx";
import { useComputed } from "../../../workers/use-computed.ts";
import { chooseSignalFile, setFile, takeSignalFile, useBench } from "../../simulate/bench.ts";
import type { Tree } from "../jobs/curves.ts";
import type { RoundTrip } from "../jobs/decomposition.ts";
import { SIGNALS, type SignalId } from "../jobs/signals.ts";
import { patientWorker } from "../workers.ts";
import { useBandsChoice } from "./choice.ts";
import { Traces } from "./Traces.tsx";

const BUILT_IN = Object.entries(SIGNALS).map(([id, { label }]) => ({ id: id as SignalId, label }));

/** A design is JSON or a zip, and is left for the studio to open. Any other file dropped here is a signal. */
function claimSignal(event: DragEvent): void {
  const [item] = event.dataTransfer.items;
  if (item?.kind !== "file" || /json|zip/.test(item.type)) return;
  event.preventDefault();
  if (event.type === "drop") void takeSignalFile(event.dataTransfer.files[0]);
}

function RoundTrips({ trips, shown }: { trips: readonly RoundTrip[]; shown: Boundary }) {
  return (
    <table className="data-table wavelet-table" aria-label="Round trips">
      <thead>
        <tr>
          <th colSpan={2}>Boundary</th>
          <th className="number">Coefficients</th>
          <th className="number">Error, ideal</th>
          <th className="number">Quantised</th>
        </tr>
      </thead>
      <tbody>
        {trips.map(({ boundary, coefficients, idealError, builtError }) => (
          <tr key={boundary}>
            <th scope="row">
              <label className="with-icon">
                <input
                  type="radio"
                  name="boundary"
                  checked={boundary === shown}
                  onChange={() => useBandsChoice.setState({ boundary })}
                />
                {BOUNDARIES[boundary].label} <span className="muted">{boundary}</span>
              </label>
            </th>
            <td className="explanation">{BOUNDARIES[boundary].summary}</td>
            <td className="number">{coefficients.toLocaleString("en")}</td>
            <td className="number">{errorText(idealError)}</td>
            <td className="number">{errorText(builtError)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function DecompositionPanel({ tree, task }: { tree: Tree; task: DwtTask }) {
  const { signal, boundary = task.boundary } = useBandsChoice();
  const file = useBench((bench) => bench.file);
  const [length] = task.size;
  const { bits, signed } = task.samples;
  const { value, error, pending } = useComputed(
    useCallback(async () => {
      const source = signal === "file" ? file : { id: signal, length, bits, signed };
      return source && patientWorker.call((worker) => worker.decomposition(tree, source, boundary));
    }, [tree, signal, file, length, bits, signed, boundary]),
  );
  const { result, columns = [], notes = [], problem = error } = value ?? {};
  return (
    <>
      <div className="toolbar">
        <Picker
          label="Signal"
          value={signal}
          options={[...BUILT_IN, ...(file ? [{ id: "file" as const, label: file.name }] : [])]}
          onChange={(id) => useBandsChoice.setState({ signal: id })}
        />
        {columns.length > 0 && (
          <Picker
            label="Column"
            value={value?.column}
            options={columns.map((id) => ({ id, label: id }))}
            onChange={(column) => setFile({ column })}
          />
        )}
        <button type="button" className="button outlined" onClick={chooseSignalFile}>
          Choose a signal file
        </button>
        <span className="hint">By convolution, in floating point. Simulate runs the hardware.</span>
      </div>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a button chooses a file too */}
      <div className="study" aria-busy={pending} onDragOver={claimSignal} onDrop={claimSignal}>
        <div className="banners">
          {problem && <Note tone="error">{problem}</Note>}
          {notes.length > 0 && <Note tone="info">{notes.join(" ")}</Note>}
        </div>
        {result && <Traces {...result} />}
        {result && <RoundTrips trips={result.trips} shown={boundary} />}
        {!result && !problem && <p className="placeholder">Loading</p>}
      </div>
    </>
  );
}
