// How the bench is set. It is no part of the design, and lasts for the visit.
import type { Solved, StimulusId, StimulusSettings } from "@tapsmith/engine";
import { LIMITS } from "@tapsmith/engine";
import { useMemo } from "react";
import { create } from "zustand";
import { readFile } from "../../actions/read-file.ts";
import { pickFile } from "../../kit/files.ts";
import { attempt } from "../../store/ui.ts";
import type { Choice } from "./jobs/analysis.ts";
import type { Brief } from "./jobs/brief.ts";
import type { Setup, SignalFile, Stimulus } from "./jobs/rig.ts";

interface Bench extends Choice {
  readonly mode: "signals" | "cycles" | "activity";
  readonly stimulus: Stimulus["id"];
  readonly settings: Readonly<Partial<Record<StimulusId, Partial<StimulusSettings>>>>;
  readonly file?: SignalFile;
}

/** A setup that has a signal to run, and what is known of it. */
export interface Ready {
  readonly setup: Setup;
  readonly brief: Brief;
}

export const useBench = create<Bench>(() => ({
  mode: "signals",
  stimulus: "chirp",
  settings: {},
  signal: 0,
  ideal: 0,
}));

let keys = 0;
const designKeys = new WeakMap<Solved, number>();

export function setStimulus(id: StimulusId, change: Partial<StimulusSettings>): void {
  useBench.setState(({ settings }) => ({ settings: { ...settings, [id]: { ...settings[id], ...change } } }));
}

export function setFile(change: Partial<SignalFile>): void {
  useBench.setState(({ file }) => ({ file: file && { ...file, ...change } }));
}

export function takeSignalFile(file: File): Promise<void> {
  return attempt(`${file.name} cannot be simulated.`, async () => {
    // A copy, since a file can no longer be read once it has changed on disk.
    const content = new Blob([await readFile(file, LIMITS.signalFileBytes)]);
    useBench.setState({ stimulus: "file", file: { id: ++keys, name: file.name, content } });
  });
}

export async function chooseSignalFile(): Promise<void> {
  const file = await pickFile();
  if (file) await takeSignalFile(file);
}

/** Without a stimulus, it is for jobs that bring their own. */
export function setupOf(solved: Solved, stimulus: Stimulus = { id: "file" }): Setup {
  const designKey = designKeys.get(solved) ?? ++keys;
  designKeys.set(solved, designKey);
  return { key: ++keys, designKey, solved, stimulus };
}

export function useSetup(solved: Solved): Setup {
  const id = useBench(({ stimulus }) => stimulus);
  const settings = useBench((bench) => (id === "file" ? undefined : bench.settings[id]));
  const file = useBench((bench) => (id === "file" ? bench.file : undefined));
  return useMemo(
    () => setupOf(solved, id === "file" ? { id, file } : { id, settings: settings ?? {} }),
    [solved, id, settings, file],
  );
}

/** The chosen signal and ideal, where this design has them. */
export function choiceIn({ signals, ideals }: Brief, { signal, ideal }: Choice = useBench.getState()): Choice {
  return { signal: signal < signals.length ? signal : 0, ideal: ideal < ideals.length ? ideal : 0 };
}
