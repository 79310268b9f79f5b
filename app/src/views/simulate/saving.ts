import { RESET_CLOCK } from "@tapsmith/rtl";
import { download } from "../../kit/files.ts";
import { attempt, tell, useUi } from "../../store/ui.ts";
import { choiceIn, type Ready } from "./bench.ts";
import { probesIn } from "./cycles/rows.ts";
import { STALLS, useScope } from "./cycles/scope.ts";
import { startJob } from "./use-job.ts";

/** A dump takes up to about 20 bytes for each signal on each clock. */
const VCD_VALUES = 10_000_000;

function saveOutput({ setup, brief }: Ready, format: "csv" | "wav"): Promise<void> {
  return attempt("The output was not saved.", async () => {
    const saved = await startJob("saveOutput", setup, { format, signal: choiceIn(brief).signal }).result;
    if (!saved) return;
    download(`${brief.top}_output.${format}`, saved.content);
    if (saved.note) tell(saved.note);
  });
}

function saveWaveforms({ setup, brief }: Ready, everything: boolean): Promise<void> {
  return attempt("The waveforms were not saved.", async () => {
    const scope = useScope.getState();
    const stalls = STALLS[scope.stalls].chances;
    const selected = useUi.getState().selection.map((id) => brief.nodeWires[id]);
    const names = everything ? undefined : [...probesIn(brief, scope.probes), ...selected];
    const clocks = await startJob("findClock", setup, { stalls }).result;
    if (clocks === undefined) return;
    const most = Math.ceil(VCD_VALUES / (names ? names.length + 10 : brief.wires.length));
    const from = Math.max(RESET_CLOCK, Math.min(Math.floor(scope.left), clocks - most));
    const content = await startJob("saveWaveforms", setup, { stalls, names, span: [from, from + most] }).result;
    if (!content) return;
    download(`${brief.top}.vcd`, content);
    if (from + most >= clocks && from === RESET_CLOCK) return;
    const [first, last, all] = [Math.max(0, from), from + most - 1, clocks].map((clock) => clock.toLocaleString("en"));
    tell(`The file has clocks ${first} to ${last} of ${all}. For all of a long run, use tapsmith simulate --vcd.`);
  });
}

export function saveChoices(ready: Ready): { title: string; summary: string; run(): void }[] {
  return [
    { title: "Output as CSV", summary: "Every output sample, exactly", run: () => saveOutput(ready, "csv") },
    {
      title: "Output as WAV",
      summary: "The signal shown, full scale to full scale",
      run: () => saveOutput(ready, "wav"),
    },
    { title: "Waveforms as VCD", summary: "The ports and the probes", run: () => saveWaveforms(ready, false) },
    { title: "Every signal as VCD", summary: "All named wires and registers", run: () => saveWaveforms(ready, true) },
  ];
}
