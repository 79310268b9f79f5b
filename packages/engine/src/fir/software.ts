import { COEFFICIENT_FORMATS, writeCoefficients } from "@tapsmith/formats";
import { signedWidth } from "@tapsmith/rtl";
import { cFile } from "../bundle/c-model.ts";
import { pythonFile } from "../bundle/python-model.ts";
import { fillLines } from "../design/json.ts";
import { exactRange } from "./output-format.ts";
import type { SolvedFir } from "./solve.ts";

/** A filter's bit-true models and coefficient files, by path. */
export function firSoftware(name: string, { design, coefficients, output }: SolvedFir): Record<string, string> {
  const { taps, gain } = coefficients;
  const table = `    ${fillLines(taps).join(",\n    ")}`;
  const exactBits = Math.max(signedWidth(exactRange(taps, design.input)), design.input.bits);

  const python = `TAPS = [
${table},
]


def model(samples):
    """The core's outputs for these inputs, starting from reset."""
    samples = [int(x) for x in samples]
    return [
        requantise(sum(tap * samples[n - k] for k, tap in enumerate(TAPS[: n + 1])))
        for n in range(len(samples))
    ]`;

  const c = `enum { LENGTH = ${taps.length}, MOST_OUTPUTS = 1 };

static const int64_t TAPS[LENGTH] = {
${table},
};

/* All zeros is the state after reset. */
typedef struct {
    ${name}_word history[LENGTH];
} ${name}_state;

/* Takes one sample, writes the outputs that it determines, and returns their number. */
int ${name}_step(${name}_state *state, ${name}_word x, ${name}_word *y) {
    ${name}_word sum = 0;
    for (int k = LENGTH - 1; k >= 0; k--) {
        state->history[k] = k > 0 ? state->history[k - 1] : x;
        sum += TAPS[k] * state->history[k];
    }
    y[0] = requantise(sum);
    return 1;
}`;

  return {
    [`model/${name}_model.py`]: pythonFile(name, python, output),
    [`model/${name}_model.c`]: cFile(name, c, output, exactBits),
    ...Object.fromEntries(
      COEFFICIENT_FORMATS.map(({ id, extension }) => [
        `coefficients/${name}_taps.${extension}`,
        writeCoefficients(taps, id, { name, gain }),
      ]),
    ),
  };
}
