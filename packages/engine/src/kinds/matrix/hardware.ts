import { constantMultiplier, inputRange } from "@tapsmith/cores";
import { signedWidth } from "@tapsmith/rtl";
import { safeName } from "../../design/name.ts";
import type { Fact, Hardware } from "../hardware.ts";
import { matrixBehaviour } from "./behaviour.ts";
import { matrixFacts } from "./facts.ts";
import { exactRange, matrixModel, matrixStimulus } from "./model.ts";
import { matrixSoftware } from "./software.ts";
import type { SolvedMatrix } from "./solve.ts";

export function matrixHardware(solved: SolvedMatrix): Hardware {
  const { design, quantised, output } = solved;
  const { graph, pipelined, rows } = solved.multiplier;
  const { input, hardware } = design;
  const name = safeName(design.name);
  return {
    core: constantMultiplier({ name, graph, pipelined, input, output, ...hardware }),
    purpose: "a constant matrix, y = T x: output lane k is row k of T times the input lanes",
    facts: [...matrixFacts(solved), ...rows.map((row, lane): Fact => [`Row of y${lane}`, row.join(", ")])],
    manifest: { matrix: rows, fractionBits: quantised.fractionBits },
    behaviour: matrixBehaviour(solved),
    stimulus: () => matrixStimulus(rows, input),
    model: (samples) => matrixModel(rows, output, samples),
    files: () => matrixSoftware(name, rows, output, signedWidth(exactRange(rows, inputRange(input)))),
  };
}
