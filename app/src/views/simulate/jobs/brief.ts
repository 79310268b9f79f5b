import { audioRate, type Job, STIMULI, type StimulusSettings, signalsOf } from "@tapsmith/engine";
import type { Wire } from "@tapsmith/rtl";
import type { FileReport, Rig } from "./rig.ts";

/** All that the controls need to know before anything is run. */
export interface Brief {
  readonly top: string;
  readonly clock: string;
  readonly wires: readonly Wire[];
  readonly nodeWires: readonly string[];
  readonly signals: readonly string[];
  readonly ideals: readonly { readonly label: string; readonly summary: string }[];
  /** Of the file, or else of the design. */
  readonly sampleRate: number;
  readonly usual: Partial<StimulusSettings>;
  /** Missing until there is a signal that the core can take. */
  readonly length?: number;
  readonly seconds: number;
  readonly file?: FileReport;
}

export function* brief({ setup: { stimulus }, hardware, source, file }: Rig, _: null): Job<Brief> {
  const { core, behaviour } = hardware;
  yield 0;
  return {
    top: core.netlist.name,
    clock: core.netlist.clock,
    wires: signalsOf(core),
    nodeWires: core.nodeWires,
    signals: behaviour.signals.map(({ name }) => name),
    ideals: behaviour.ideals().map(({ label, summary }) => ({ label, summary })),
    sampleRate: file?.sampleRate ?? behaviour.sampleRate,
    usual: stimulus.id === "file" ? {} : STIMULI[stimulus.id].usual(behaviour),
    length: source?.length,
    seconds: (source?.length ?? 0) / audioRate(hardware, file?.sampleRate),
    file,
  };
}
