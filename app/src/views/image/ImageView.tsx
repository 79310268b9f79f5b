import "../simulate/simulate.css";
import "../simulate/signals/signals.css";
import "./image.css";
import { isBlockTransform, type Solved, TEST_IMAGES, type TestImageId } from "@tapsmith/engine";
import { ImageUp } from "lucide-react";
import { useId, useMemo } from "react";
import type { Action } from "../../actions/actions.ts";
import { useOfferedActions } from "../../actions/view-actions.ts";
import { Picker } from "../../kit/controls.tsx";
import { Note } from "../../kit/Notices.tsx";
import { Tip } from "../../kit/Tip.tsx";
import { setField } from "../../store/design.ts";
import { useResults } from "../../store/results.ts";
import { NoResult } from "../NoResult.tsx";
import { setupOf } from "../simulate/bench.ts";
import { JobFailure, JobProgress } from "../simulate/JobStatus.tsx";
import { cancelJobs, useJob, useJobs } from "../simulate/use-job.ts";
import { Compare } from "./Compare.tsx";
import { chooseImage, useImageChoice } from "./choice.ts";
import { ImageFigures } from "./ImageFigures.tsx";
import type { ImageResult } from "./jobs/input.ts";
import { Viewer } from "./viewer/Viewer.tsx";

const BUILT_IN = Object.entries(TEST_IMAGES).map(([id, { label }]) => ({ id: id as TestImageId, label }));
const PERCENTS = [0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5, 7, 10, 15, 20, 30, 50, 70, 100];
const KEEP_HELP = "Keeps the coefficients that add most to the picture and sets the rest to 0, as a compressor would.";

const ACTIONS: readonly Action[] = [
  ...BUILT_IN.map(({ id, label }) => ({
    label: `Image: ${label}`,
    run: () => useImageChoice.setState({ source: id }),
  })),
  { label: "Image: choose a file", run: chooseImage },
  { label: "Cancel the simulation", enabled: () => useJobs.getState().running.length > 0, run: cancelJobs },
];

function KeepSlider() {
  const id = useId();
  const percent = useImageChoice(({ keptPercent }) => keptPercent);
  return (
    <span className="setting keep">
      <Tip text={KEEP_HELP}>
        <label htmlFor={id}>Keep the largest</label>
      </Tip>
      <input
        id={id}
        type="range"
        max={PERCENTS.length - 1}
        value={PERCENTS.indexOf(percent)}
        aria-valuetext={`${percent} %`}
        aria-description={KEEP_HELP}
        onChange={({ target }) => useImageChoice.setState({ keptPercent: PERCENTS[target.valueAsNumber] })}
      />
      <span>{percent} %</span>
    </span>
  );
}

function Conversions({ result: { notes, misfits } }: { result: ImageResult }) {
  const sentences = [...notes, ...misfits.flatMap(({ cause, conversion }) => [cause, conversion])];
  if (sentences.length === 0) return null;
  const actions = misfits.flatMap(({ mend }) =>
    mend ? { label: mend.label, run: () => setField(mend.path, mend.value) } : [],
  );
  return (
    <div className="banners">
      <Note tone="info" actions={actions}>
        {sentences.join(" ")}
      </Note>
    </div>
  );
}

function ImageBench({ solved }: { solved: Solved }) {
  const { source, file, keptPercent } = useImageChoice();
  const setup = useMemo(() => setupOf(solved), [solved]);
  const input = source === "file" ? (file ?? BUILT_IN[0].id) : source;
  const answer = useJob("transformImage", setup, { input, keptPercent });
  const { value: result, current, failure } = answer;
  useOfferedActions(ACTIONS);
  return (
    <div className="bench image-bench">
      <div className="toolbar">
        <Picker<typeof source>
          label="Image"
          help="A test image is made to suit the design."
          value={source}
          options={file ? [...BUILT_IN, { id: "file", label: file.name }] : BUILT_IN}
          onChange={(id) => useImageChoice.setState({ source: id })}
        />
        <Tip text="A PNG, JPEG or PGM. You can also drop or paste one anywhere.">
          <button type="button" className="button outlined" onClick={chooseImage}>
            <ImageUp />
            Choose a file
          </button>
        </Tip>
        <span className="rule" />
        <KeepSlider />
        <span className="spacer" />
        {solved.kind === "dwt" && <Compare setup={setup} design={solved.design} />}
        <JobProgress />
      </div>
      <JobFailure of={[answer]} />
      {result ? (
        <section className="outcome" aria-label="Image results" aria-busy={!current}>
          <Conversions result={result} />
          <ImageFigures result={result} />
          <Viewer pictures={result.pictures} />
        </section>
      ) : (
        !failure && <p className="placeholder">The image is going through the cores</p>
      )}
    </div>
  );
}

function takesImage(solved: Solved): boolean {
  if (solved.kind === "matrix") return isBlockTransform(solved.quantised.real);
  return solved.kind === "dwt" && solved.design.size.length === 2;
}

export default function ImageView() {
  const solved = useResults((results) => results.solved);
  return solved && takesImage(solved) ? <ImageBench solved={solved} /> : <NoResult />;
}
