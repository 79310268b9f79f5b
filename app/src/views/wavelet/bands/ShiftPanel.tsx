import { bandNames, COMPLEX_METHODS } from "@tapsmith/dsp";
import { useCallback, useMemo } from "react";
import { Picker } from "../../../kit/controls.tsx";
import type { Series } from "../../../kit/plot/layout.ts";
import { Plot } from "../../../kit/plot/Plot.tsx";
import { useComputed } from "../../../workers/use-computed.ts";
import type { Tree } from "../jobs/curves.ts";
import type { ShiftStudy } from "../jobs/shifts.ts";
import { patientWorker } from "../workers.ts";
import { useBandsChoice } from "./choice.ts";

const DELAYS = [
  { id: "b-spline", label: "Cubic B-spline" },
  { id: "thiran", label: "Thiran all-pass" },
] as const;

type Method = ShiftStudy["methods"][number];

const ratioText = (ratio: number) => (ratio < 1e6 ? `${ratio.toFixed(2)} ×` : "unbounded");

function EnergyPlot({ method, band, top }: { method: Method; band: number; top: number }) {
  const { label } = COMPLEX_METHODS[method.id];
  const energies = method.energies[band];
  const series = useMemo((): Series[] => {
    const x = energies.map((_, shift) => shift);
    return [
      { name: "Invariant", x, y: x.map(() => 1), role: "reference" },
      { name: label, x, y: energies, shape: "stems" },
    ];
  }, [energies, label]);
  return (
    <section className="pane">
      <div className="toolbar">
        <h2 className="spacer">{label}</h2>
        <span className="hint">largest over smallest: {ratioText(method.ratios[band])}</span>
      </div>
      <Plot
        label={`${label}: energy at each shift`}
        series={series}
        x={{ title: "Shift of the impulse (samples)" }}
        y={{ title: "Energy over its mean", range: [0, top] }}
      />
    </section>
  );
}

function Ratios({ study: { levels, methods } }: { study: ShiftStudy }) {
  const names = bandNames(levels);
  return (
    <table className="data-table wavelet-table" aria-label="Largest energy over smallest">
      <thead>
        <tr>
          <th colSpan={2}>Largest energy over smallest, where 1 is shift-invariant</th>
          {names.map((name) => (
            <th key={name} className="number">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {methods.map(({ id, ratios }) => (
          <tr key={id}>
            <th scope="row">{COMPLEX_METHODS[id].label}</th>
            <td className="explanation">{COMPLEX_METHODS[id].summary}</td>
            {names.map((name, band) => (
              <td key={name} className="number">
                {ratioText(ratios[band])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Olkkonen's transforms beside the ordinary one. They are analysis in software, on the unquantised bank. */
export function ShiftPanel({ tree }: { tree: Tree }) {
  const { delay, band: wanted = "" } = useBandsChoice();
  const { value: study, error } = useComputed(
    useCallback(() => patientWorker.call((worker) => worker.shiftStudy(tree, delay)), [tree, delay]),
  );
  if (!study) return <p className="placeholder">{error ?? "Loading"}</p>;
  const names = bandNames(study.levels);
  const band = names.includes(wanted) ? names.indexOf(wanted) : 1;
  const top = 1.1 * Math.max(1, ...study.methods.flatMap(({ energies }) => energies[band]));
  return (
    <>
      <div className="toolbar">
        <Picker
          label="Band"
          value={names[band]}
          options={names.map((id) => ({ id, label: id }))}
          onChange={(id) => useBandsChoice.setState({ band: id })}
        />
        <Picker
          label="Half delay"
          help="The filter that sets the second tree apart. The B-spline's delay is exact; the all-pass has a flat gain."
          value={delay}
          options={DELAYS}
          onChange={(id) => useBandsChoice.setState({ delay: id })}
        />
        <span className={study.levels < tree.levels ? "muted" : "hint"}>
          {study.levels < tree.levels ? `The first ${study.levels} levels` : "In software, with the ideal bank"}
        </span>
      </div>
      <div className="study">
        <div className="shift-plots">
          {study.methods.map((method) => (
            <EnergyPlot key={method.id} {...{ method, band, top }} />
          ))}
        </div>
        <Ratios study={study} />
      </div>
    </>
  );
}
