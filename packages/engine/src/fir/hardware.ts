import { FIR_ARCHITECTURES } from "@tapsmith/cores";
import { safeName } from "../design/name.ts";
import type { Hardware } from "../hardware.ts";
import { firBehaviour } from "./behaviour.ts";
import { firFacts } from "./facts.ts";
import { firModel, firStimulus } from "./model.ts";
import { firSoftware } from "./software.ts";
import type { SolvedFir } from "./solve.ts";

export function firHardware(solved: SolvedFir): Hardware {
  const { design, coefficients, multiplier, output } = solved;
  const { input, hardware } = design;
  const { taps, gain } = coefficients;
  const { graph, pipelined } = multiplier;
  const name = safeName(design.name);
  const architecture = FIR_ARCHITECTURES[hardware.architecture];
  return {
    core: architecture.generate({ name, taps, graph, pipelined, input, output }, hardware),
    purpose: "a FIR filter, y[n] = h[0] x[n] + h[1] x[n-1] + ..., whose history is zero after reset",
    facts: [...firFacts(solved), ["Architecture", `${architecture.label}. ${architecture.whenToChoose}`]],
    manifest: { architecture: hardware.architecture, taps, gain, interpolate: 1, decimate: 1, channels: 1 },
    behaviour: firBehaviour(solved),
    stimulus: () => firStimulus(taps, input),
    model: (samples) => firModel(taps, output, samples),
    files: () => firSoftware(name, solved),
  };
}
