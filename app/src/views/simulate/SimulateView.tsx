import "./simulate.css";
import { type Solved, STIMULI, type StimulusId } from "@tapsmith/engine";
import { type DragEvent, useMemo } from "react";
import type { Action } from "../../actions/actions.ts";
import { useOfferedActions } from "../../actions/view-actions.ts";
import { Menu } from "../../kit/Menu.tsx";
import { Segmented } from "../../kit/Segmented.tsx";
import { useResults } from "../../store/results.ts";
import { NoResult } from "../NoResult.tsx";
import { ActivityPanel } from "./activity/ActivityPanel.tsx";
import { chooseSignalFile, type Ready, takeSignalFile, useBench, useSetup } from "./bench.ts";
import { CyclesPanel } from "./cycles/CyclesPanel.tsx";
import { FileNotes, FileSettings, NoFile } from "./FileSettings.tsx";
import { JobFailure, JobProgress } from "./JobStatus.tsx";
import { StimulusSettings } from "./StimulusSettings.tsx";
import { saveChoices } from "./saving.ts";
import { SignalsPanel } from "./signals/SignalsPanel.tsx";
import { cancelJobs, useJob, useJobs } from "./use-job.ts";

const BUILT_IN = Object.entries(STIMULI).map(([id, { label }]) => ({ id: id as StimulusId, label }));
const STIMULUS_OPTIONS = [...BUILT_IN, { id: "file", label: "File" }] as const;
const MODES = [
  { id: "signals", label: "Signals" },
  { id: "cycles", label: "Cycles" },
  { id: "activity", label: "Activity" },
] as const;
const PANELS = { signals: SignalsPanel, cycles: CyclesPanel, activity: ActivityPanel };

const ACTIONS: readonly Action[] = [
  { label: "Show the signals and their spectra", keys: ["S"], run: () => useBench.setState({ mode: "signals" }) },
  { label: "Show the cycles", keys: ["C"], run: () => useBench.setState({ mode: "cycles" }) },
  { label: "Show the switching activity", keys: ["A"], run: () => useBench.setState({ mode: "activity" }) },
  ...BUILT_IN.map(({ id, label }) => ({ label: `Stimulus: ${label}`, run: () => useBench.setState({ stimulus: id }) })),
  { label: "Stimulus: choose a signal file", run: chooseSignalFile },
  { label: "Cancel the simulation", enabled: () => useJobs.getState().running.length > 0, run: cancelJobs },
];

/** Audio can only be a signal. Any other file is one while a signal is being asked for. */
function claimSignal(event: DragEvent): void {
  const [item] = event.dataTransfer.items;
  if (item?.kind !== "file" || !(item.type.startsWith("audio/") || useBench.getState().stimulus === "file")) return;
  event.preventDefault();
  const [file] = event.dataTransfer.files;
  if (event.type === "drop" && file) void takeSignalFile(file);
}

function Bench({ solved }: { solved: Solved }) {
  const mode = useBench((bench) => bench.mode);
  const Panel = PANELS[mode];
  const wanted = useSetup(solved);
  const answer = useJob("brief", wanted, null);
  const { value: brief, of: setup } = answer;
  const ready = useMemo(
    (): Ready | undefined => (setup && brief?.length !== undefined ? { setup, brief } : undefined),
    [setup, brief],
  );
  const saves = useMemo(() => (ready ? saveChoices(ready) : []), [ready]);
  useOfferedActions(
    useMemo(() => [...ACTIONS, ...saves.map(({ title, run }) => ({ label: `Export: ${title}`, run }))], [saves]),
  );

  const shown = setup?.stimulus.id;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: a button chooses a file too
    <div className="bench" onDragOver={claimSignal} onDrop={claimSignal}>
      <div className="toolbar">
        <Segmented label="Look at" options={MODES} value={mode} onChange={(id) => useBench.setState({ mode: id })} />
        <span className="rule" />
        <Segmented
          label="Stimulus"
          options={STIMULUS_OPTIONS}
          value={wanted.stimulus.id}
          onChange={(stimulus) => useBench.setState({ stimulus })}
        />
        <span className="spacer" />
        {ready && <Menu label="Export" className="outlined" items={saves} />}
      </div>
      <div className="toolbar stimulus">
        {brief && shown === "file" && <FileSettings brief={brief} />}
        {brief && shown && shown !== "file" && <StimulusSettings key={shown} id={shown} brief={brief} />}
        <JobProgress />
      </div>
      <JobFailure of={[answer]} />
      {brief && <FileNotes brief={brief} />}
      {shown === "file" && !brief?.file && <NoFile />}
      {ready && !answer.failure && <Panel {...ready} />}
    </div>
  );
}

export default function SimulateView() {
  const solved = useResults((results) => results.solved);
  return solved ? <Bench solved={solved} /> : <NoResult />;
}
