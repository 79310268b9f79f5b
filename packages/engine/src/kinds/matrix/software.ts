import type { Matrix } from "@tapsmith/adder-graph";
import type { OutputFormat } from "@tapsmith/cores";
import { cFile } from "../../bundle/c-model.ts";
import { pythonFile } from "../../bundle/python-model.ts";
import { fillLines } from "../../design/print-json.ts";

/** @param exactBits the width of a row's sum, before it is rounded */
export function matrixSoftware(
  name: string,
  rows: Matrix,
  output: OutputFormat,
  exactBits: number,
): Record<string, string> {
  const table = (open: string, close: string) =>
    rows.map((row) => `    ${open}${fillLines(row).join(",\n     ")}${close},`).join("\n");
  const python = `MATRIX = [
${table("[", "]")}
]


def multiply(vector):
    """The core's output lanes for one vector."""
    return [requantise(sum(entry * int(x) for entry, x in zip(row, vector))) for row in MATRIX]


def model(samples):
    """The same for vectors that come one after another, lane 0 first."""
    lanes = len(MATRIX[0])
    return [y for start in range(0, len(samples), lanes) for y in multiply(samples[start : start + lanes])]`;

  const c = `enum { INPUTS = ${rows[0].length}, MOST_OUTPUTS = ${rows.length} };

static const int64_t MATRIX[MOST_OUTPUTS][INPUTS] = {
${table("{", "}")}
};

/* Writes the output lanes for one vector. */
void ${name}_multiply(const ${name}_word *x, ${name}_word *y) {
    for (int k = 0; k < MOST_OUTPUTS; k++) {
        ${name}_word exact = 0;
        for (int n = 0; n < INPUTS; n++) exact += MATRIX[k][n] * x[n];
        y[k] = requantise(exact);
    }
}

/* Start it as all zeros. */
typedef struct {
    ${name}_word x[INPUTS];
    int taken;
} ${name}_state;

/* Takes one lane. After a vector's last, it writes the outputs. It returns their number. */
int ${name}_step(${name}_state *state, ${name}_word x, ${name}_word *y) {
    state->x[state->taken++] = x;
    if (state->taken < INPUTS) return 0;
    state->taken = 0;
    ${name}_multiply(state->x, y);
    return MOST_OUTPUTS;
}`;
  return {
    [`model/${name}_model.py`]: pythonFile(name, python, output),
    [`model/${name}_model.c`]: cFile(name, c, output, exactBits),
    [`coefficients/${name}.csv`]: rows.map((row) => `${row.join(",")}\n`).join(""),
  };
}
