// Yosys runs on while other views are shown, so its state is kept outside the component.
import { fingerprint, type Progress, type Solved, type Target } from "@tapsmith/engine";
import type { Synthesised } from "@tapsmith/rtl";
import { proxy } from "comlink";
import { create } from "zustand";
import { reasonOf } from "../../store/ui.ts";
import { WorkerClient } from "../../workers/worker-client.ts";
import type { YosysApi } from "./yosys.worker.ts";

type Outcome = (Synthesised & { readonly version: string }) | { readonly error: string };

interface Synthesis {
  readonly progress?: Progress;
  /** By `jobOf`. */
  readonly outcomes: Readonly<Record<string, Outcome>>;
}

const worker = new WorkerClient<YosysApi>(
  () => new Worker(new URL("./yosys.worker.ts", import.meta.url), { type: "module" }),
);
let wanted: object | undefined;

export const useSynthesis = create<Synthesis>(() => ({ outcomes: {} }));

export const jobOf = ({ file }: Solved, target: Target) => fingerprint([file, target]);

export function cancelSynthesis(): void {
  wanted = undefined;
  // Ending the worker is the only way to stop Yosys, and gives its memory back.
  worker.restart();
  useSynthesis.setState({ progress: undefined });
}

export async function synthesise(solved: Solved, target: Target): Promise<void> {
  const run = {};
  wanted = run;
  const report = (progress: Progress) => void (wanted === run && useSynthesis.setState({ progress }));
  report({ activity: "Loading Yosys", fraction: 0 });
  const outcome = await worker
    .call<Outcome>((api) => api.synthesise(solved, target, proxy(report)))
    .catch((error) => ({ error: reasonOf(error) }));
  if (wanted !== run) return;
  useSynthesis.setState(({ outcomes }) => ({ outcomes: { ...outcomes, [jobOf(solved, target)]: outcome } }));
  cancelSynthesis();
}
