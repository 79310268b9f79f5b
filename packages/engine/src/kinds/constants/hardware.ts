import { constantMultiplier, inputRange, type OutputFormat } from "@tapsmith/cores";
import { cFile } from "../../bundle/c-model.ts";
import { pythonFile } from "../../bundle/python-model.ts";
import { safeName } from "../../design/name.ts";
import { fillLines } from "../../design/print-json.ts";
import { noise } from "../../simulation/samples.ts";
import type { Hardware } from "../hardware.ts";
import { constantsBehaviour } from "./behaviour.ts";
import type { SolvedConstants } from "./solve.ts";

export function constantsHardware({ design, multiplier }: SolvedConstants): Hardware {
  const { constants, input } = design;
  const name = safeName(design.name);
  const core = constantMultiplier({ name, graph: multiplier.graph, pipelined: multiplier.pipelined, input });
  const { min, max } = inputRange(input);
  return {
    core,
    purpose: "a multiplier block: output lane k is the input sample times c[k]",
    facts: [["Constants c", constants.join(", ")]],
    manifest: { constants },
    behaviour: constantsBehaviour(constants, input),
    stimulus: () => [max > 0n ? 1n : -1n, 0n, min, max, min, ...noise(input, 128)],
    model: (samples) => samples.flatMap((sample) => constants.map((constant) => sample * BigInt(constant))),
    files: () => software(name, constants, core.output),
  };
}

function software(name: string, constants: readonly number[], output: OutputFormat): Record<string, string> {
  const table = `    ${fillLines(constants).join(",\n    ")}`;
  const python = `CONSTANTS = [
${table},
]


def model(samples):
    """The core's output lanes for these inputs, one sample's after another."""
    return [requantise(constant * int(x)) for x in samples for constant in CONSTANTS]`;

  const c = `enum { MOST_OUTPUTS = ${constants.length} };

static const int64_t CONSTANTS[MOST_OUTPUTS] = {
${table},
};

/* A multiplier block remembers nothing. */
typedef char ${name}_state;

/* Takes one sample, writes its products, and returns their number. */
int ${name}_step(${name}_state *state, ${name}_word x, ${name}_word *y) {
    (void)state;
    for (int k = 0; k < MOST_OUTPUTS; k++) y[k] = requantise(CONSTANTS[k] * x);
    return MOST_OUTPUTS;
}`;
  return {
    [`model/${name}_model.py`]: pythonFile(name, python, output),
    [`model/${name}_model.c`]: cFile(name, c, output, output.bits),
  };
}
