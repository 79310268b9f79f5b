import {
  exactSource,
  FormatError,
  fittedSource,
  type Hardware,
  misfit,
  rateNote,
  readVectors,
  realise,
  type SampleSource,
  type Signal,
  type Solved,
  type StimulusId,
  type StimulusSettings,
  stimulusSource,
} from "@tapsmith/engine";

export type Scaling = "exact" | "fit";

export interface SignalFile {
  /** Tells one opening from another, as the worker gets a new copy of the rest with each request. */
  readonly id: number;
  readonly name: string;
  readonly content: Blob;
  readonly column?: string;
  /** Left out, audio is fitted, and so is anything else that cannot be used as it is. */
  readonly scaling?: Scaling;
}

export type Stimulus =
  | { readonly id: StimulusId; readonly settings: Partial<StimulusSettings> }
  | { readonly id: "file"; readonly file?: SignalFile };

/** Each request brings all of this, so that a worker that was restarted loses nothing. */
export interface Setup {
  /** Changes with the design or the stimulus. */
  readonly key: number;
  readonly designKey: number;
  readonly solved: Solved;
  readonly stimulus: Stimulus;
}

export interface FileReport {
  readonly columns: readonly string[];
  readonly column?: string;
  readonly scaling?: Scaling;
  readonly sampleRate?: number;
  /** What was done to the samples, and what was assumed. */
  readonly notes: readonly string[];
  readonly warning?: string;
  readonly problem?: string;
}

/** The hardware with its stimulus connected, if there is one that it can take. */
export interface Rig {
  readonly setup: Setup;
  readonly hardware: Hardware;
  readonly source?: SampleSource;
  readonly file?: FileReport;
}

/** Remembers one value, and lets it go before the next is made: they can be large. */
export function latest<T>(): (key: string | number, make: () => T) => T {
  let kept: { key: string | number; value: T } | undefined;
  return (key, make) => {
    if (kept?.key === key) return kept.value;
    kept = undefined;
    kept = { key, value: make() };
    return kept.value;
  };
}

const [hardwares, signals, rigs] = [
  latest<Hardware>(),
  latest<Promise<Signal | FormatError>>(),
  latest<Promise<Rig>>(),
];

async function read({ content, column, name }: SignalFile, length: number): Promise<Signal | FormatError> {
  try {
    return readVectors(new Uint8Array(await content.arrayBuffer()), length, { column, fileName: name });
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}

async function connect({ core, behaviour }: Hardware, file: SignalFile): Promise<Pick<Rig, "source" | "file">> {
  const { vectorLength = 1 } = behaviour;
  const signal = await signals(`${file.id} ${file.column} ${vectorLength}`, () => read(file, vectorLength));
  if (signal instanceof FormatError)
    return { file: { columns: signal.columns ?? [], notes: [], problem: signal.message } };

  const { samples, format, columns = [], column, sampleRate, warnings } = signal;
  const problem = misfit(samples, core.input);
  const scaling = file.scaling ?? (format === "wav" || problem ? "fit" : "exact");
  const report = { columns, column, scaling, sampleRate, warning: rateNote(sampleRate, behaviour.sampleRate) };
  if (scaling === "fit") {
    const { source, note } = fittedSource(signal, core.input);
    return { source, file: { ...report, notes: [note, ...warnings] } };
  }
  if (problem) return { file: { ...report, notes: warnings, problem } };
  const notes = ["The samples are used as they are.", ...warnings];
  return { source: exactSource(samples, core.input), file: { ...report, notes } };
}

export function rigUp(setup: Setup): Promise<Rig> {
  return rigs(setup.key, async () => {
    const { designKey, solved, stimulus } = setup;
    const hardware = hardwares(designKey, () => realise(solved));
    if (stimulus.id === "file")
      return { setup, hardware, ...(stimulus.file && (await connect(hardware, stimulus.file))) };
    return { setup, hardware, source: stimulusSource(hardware, stimulus.id, stimulus.settings) };
  });
}

export function sourceOf({ source }: Rig): SampleSource {
  if (!source) throw new Error("There is no signal to simulate.");
  return source;
}
