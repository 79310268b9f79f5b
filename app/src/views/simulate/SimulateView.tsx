import type { Solved } from "@tapsmith/engine";
import { useCallback, useMemo, useState } from "react";
import type { Series } from "../../kit/plot/layout.ts";
import { Plot } from "../../kit/plot/Plot.tsx";
import { counted } from "../../kit/quantity.ts";
import { Segmented } from "../../kit/Segmented.tsx";
import { useResults } from "../../store/results.ts";
import { hardwareWorker } from "../../workers/clients.ts";
import { useComputed } from "../../workers/use-computed.ts";
import { NoResult } from "../NoResult.tsx";
import { STIMULI, type StimulusId } from "./run-stimulus.ts";

const OPTIONS = Object.entries(STIMULI).map(([id, { label }]) => ({ id: id as StimulusId, label }));

function SamplePlot({ name, samples }: { name: string; samples: readonly number[] }) {
  const series = useMemo((): Series[] => [{ name, x: samples.map((_, n) => n), y: samples }], [name, samples]);
  return <Plot label={name} series={series} x={{ title: "Sample" }} y={{ title: `${name} (LSB)` }} />;
}

function Simulation({ solved }: { solved: Solved }) {
  const [stimulus, setStimulus] = useState<StimulusId>("chirp");
  const { value: run, error } = useComputed(
    useCallback(() => hardwareWorker.call((worker) => worker.runStimulus(solved, stimulus)), [solved, stimulus]),
  );
  return (
    <>
      <div className="toolbar">
        <Segmented label="Stimulus" options={OPTIONS} value={stimulus} onChange={setStimulus} />
        <span className="spacer" />
        <span className="hint">
          {error ??
            (run &&
              `${counted(run.input.length, "sample")} in ${counted(run.cycles, "clock")}; ${run.mismatches} differ from the integer model`)}
        </span>
      </div>
      {run && <SamplePlot name="Input" samples={run.input} />}
      {run && <SamplePlot name="Output" samples={run.output} />}
    </>
  );
}

export default function SimulateView() {
  const solved = useResults((results) => results.solved);
  return solved ? <Simulation solved={solved} /> : <NoResult />;
}
