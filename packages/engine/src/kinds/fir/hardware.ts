import { describeDiagram } from "@tapsmith/cores";
import { safeName } from "../../design/name.ts";
import type { Hardware } from "../hardware.ts";
import { firBehaviour } from "./behaviour.ts";
import { firFacts } from "./facts.ts";
import { firModel, firStimulus } from "./model.ts";
import { firSoftware } from "./software.ts";
import type { SolvedFir } from "./solve.ts";
import { architectureOf } from "./structure.ts";

export function firHardware(solved: SolvedFir): Hardware {
  const { design, task, multiplier } = solved;
  const { settings, laneSums } = solved.structure;
  const { taps, gain } = solved.coefficients;
  const { graph, pipelined } = multiplier;
  const name = safeName(design.name);
  const architecture = architectureOf(settings);
  const request = { ...task, name, graph, laneSums, pipelined, skidBuffer: settings.skidBuffer };
  const core = architecture.generate(request, settings);
  const truncation = architecture.truncation?.(task, settings);
  return {
    core,
    purpose: "a FIR filter, y[n] = h[0] x[n] + h[1] x[n-1] + ..., whose history is zero after reset",
    facts: [...firFacts(solved), ["Architecture", `${architecture.label}. ${describeDiagram(core.diagram ?? [])}`]],
    manifest: { architecture: settings.architecture, taps, gain, ...task.rate },
    behaviour: firBehaviour(solved),
    stimulus: () => firStimulus(task, core.input.lanes),
    model: (samples) => firModel(task, truncation, samples),
    files: () => firSoftware(name, task, truncation, gain),
  };
}
