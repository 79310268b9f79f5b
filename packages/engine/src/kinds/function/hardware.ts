import { inputRange } from "@tapsmith/cores";
import { safeName } from "../../design/name.ts";
import type { Behaviour } from "../../simulation/behaviour.ts";
import { noise } from "../../simulation/samples.ts";
import type { Hardware } from "../hardware.ts";
import { functionFacts } from "./facts.ts";
import { outputsAt, sumReader, tableReader } from "./model.ts";
import { functionSoftware } from "./software.ts";
import { architectureOf, type SolvedFunction } from "./solve.ts";

function functionBehaviour({ tabulated: { names, ideal, input, octants } }: SolvedFunction): Behaviour {
  const lowest = Number(inputRange(input).min);
  const ends = ideal.map((lane) => [Math.max, Math.min].map((pick) => lane.reduce((a, b) => pick(a, b))));
  const exact = (samples: Float64Array) =>
    Float64Array.from(
      { length: samples.length * ideal.length },
      (_, at) => ideal[at % ideal.length][samples[Math.floor(at / ideal.length)] - lowest],
    );
  return {
    signals: (octants ? ["sine", "cosine"] : names).map((name, lane) => ({
      name,
      gain: (ends[lane][0] - ends[lane][1]) / ideal[lane].length,
    })),
    sampleRate: 1,
    tones: [0.031],
    settling: 1,
    rampLength: ideal[0].length,
    ideals: () => [{ label: "Function", summary: "The exact function of each input.", start: () => exact }],
    outputCount: (inputs) => inputs * ideal.length,
    worstCase: () =>
      ends.flatMap((pair, lane) => [...pair, ...pair].map((end) => BigInt(lowest + ideal[lane].indexOf(end)))),
  };
}

export function functionHardware(solved: SolvedFunction): Hardware {
  const { design, task, tabulated, errors, sizes } = solved;
  const { input, names, from, to, fractionBits } = tabulated;
  const name = safeName(design.name);
  const architecture = architectureOf(design);
  const core = architecture.generate({ ...task, name }, design.hardware);
  const isRom = design.hardware.architecture === "rom";
  const read = isRom ? tableReader(task) : sumReader(task);
  const { min } = inputRange(input);
  const everyInput = () => Array.from({ length: 1 << input.bits }, (_, index) => min + BigInt(index));
  return {
    core,
    purpose:
      tabulated.type === "table"
        ? "a table of its input"
        : `the function ${names.join(" in lane 0 and ")}${names.length > 1 ? " in lane 1" : ""}`,
    facts: [...functionFacts(solved), ["Architecture", `${architecture.label}. ${architecture.whenToChoose}`]],
    manifest: { architecture: design.hardware.architecture, from, to, fractionBits, worstError: errors.worst },
    ice40: isRom ? { luts: sizes.rom.luts, ramBlocks: sizes.rom.ramBlocks } : { luts: sizes.bitProducts.luts },
    behaviour: functionBehaviour(solved),
    // Counting changes few bits at a time, so noise follows it.
    stimulus: () => [...everyInput(), ...noise(input, 128)],
    model: (samples) => samples.flatMap((sample) => outputsAt(task, read, Number(sample)).map(BigInt)),
    files: () => functionSoftware(name, task, core.output, isRom),
  };
}
