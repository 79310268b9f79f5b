import { FileAudio } from "lucide-react";
import { Picker } from "../../kit/controls.tsx";
import { Note } from "../../kit/Notices.tsx";
import { counted, formatQuantity } from "../../kit/quantity.ts";
import { chooseSignalFile, setFile, useBench } from "./bench.ts";
import type { Brief } from "./jobs/brief.ts";

const SCALINGS = [
  { id: "exact", label: "As they are" },
  { id: "fit", label: "Fit to the input" },
] as const;

export function FileSettings({ brief: { file, length } }: { brief: Brief }) {
  const name = useBench((bench) => bench.file?.name);
  const wanted = useBench((bench) => bench.file?.column);
  if (!file) return <span className="hint">Your own samples, as WAV, CSV, text, .npy or .mat.</span>;
  const { columns, column = wanted, scaling, sampleRate } = file;
  return (
    <>
      <button
        type="button"
        className="button outlined file-name"
        title="Choose another file"
        onClick={chooseSignalFile}
      >
        <FileAudio className="muted" />
        <span>{name}</span>
      </button>
      {(columns.length > 0 || wanted !== undefined) && (
        <Picker
          label={columns[0]?.startsWith("channel") ? "Channel" : "Column"}
          value={column}
          options={
            columns.length > 0 ? columns.map((id) => ({ id, label: id })) : [{ id: undefined, label: "Choose again" }]
          }
          onChange={(chosen) => setFile({ column: chosen })}
        />
      )}
      {scaling && (
        <Picker
          label="Samples"
          help="Integers can go in as they are. Fitting maps a WAV file's full scale, or any other's peak, to the input's."
          value={scaling}
          options={SCALINGS}
          onChange={(chosen) => setFile({ scaling: chosen })}
        />
      )}
      <span className="hint">
        {length !== undefined && counted(length, "sample")}
        {length !== undefined && sampleRate && ` at ${formatQuantity(sampleRate, "Hz")}`}
      </span>
    </>
  );
}

/** All that was done to the user's samples, or why they cannot be used. */
export function FileNotes({ brief: { file } }: { brief: Brief }) {
  if (!file) return null;
  const { notes, warning, problem, scaling, columns } = file;
  const fit = { label: "Fit to the input", run: () => setFile({ scaling: "fit" }) };
  const mends = scaling ? [fit] : columns.length > 0 ? [] : [{ label: "Choose another file", run: chooseSignalFile }];
  return (
    <div className="banners">
      {problem && (
        <Note tone="error" actions={mends}>
          {problem}
        </Note>
      )}
      {notes.length > 0 && <Note tone="info">{notes.join(" ")}</Note>}
      {warning && <Note tone="warning">{warning}</Note>}
    </div>
  );
}

export function NoFile() {
  return (
    <div className="placeholder">
      <p>Drop a signal here to run it through the hardware. It stays on this computer.</p>
      <button type="button" className="button primary" onClick={chooseSignalFile}>
        Choose a signal file
      </button>
    </div>
  );
}
