import type { FunctionTask, OutputFormat } from "@tapsmith/cores";
import { cFile } from "../../bundle/c-model.ts";
import { pythonFile } from "../../bundle/python-model.ts";
import { fillLines } from "../../design/print-json.ts";

const MOST_SUM_BITS = 54;

const rows = (values: readonly number[]) => `    ${fillLines(values).join(",\n    ")},`;

/** Each lane's data, and a function `value0`, `value1` that reads it at an address. */
function readers({ lanes }: FunctionTask, fromTable: boolean): { python: string; c: string }[] {
  return lanes.map(({ table, sum: { inverted, products, weights } }, k) => {
    const lists = fromTable ? { [`TABLE${k}`]: table } : { [`PRODUCTS${k}`]: products, [`WEIGHTS${k}`]: weights };
    const declared = (spell: (name: string, body: string) => string) =>
      Object.entries(lists)
        .map(([name, values]) => spell(name, rows(values)))
        .join("\n");
    const python = fromTable
      ? `    return TABLE${k}[address]`
      : `    """A weight counts when every bit of its product is 1."""
    bits = address ^ ${inverted}
    return requantise(sum(w for p, w in zip(PRODUCTS${k}, WEIGHTS${k}) if bits & p == p))`;
    const c = fromTable
      ? `    return requantise(TABLE${k}[address]);`
      : `    /* A weight counts when every bit of its product is 1. */
    const int64_t bits = address ^ ${inverted};
    int64_t sum = 0;
    for (int term = 0; term < ${products.length}; term++)
        if ((bits & PRODUCTS${k}[term]) == PRODUCTS${k}[term]) sum += WEIGHTS${k}[term];
    return requantise(sum);`;
    return {
      python: `${declared((name, body) => `${name} = [\n${body}\n]`)}\n\n\ndef value${k}(address):\n${python}`,
      c: `${declared((name, body) => `static const int64_t ${name}[] = {\n${body}\n};`)}\n\nstatic int64_t value${k}(int64_t address) {\n${c}\n}`,
    };
  });
}

/** The body of the step from an input x to its outputs. */
function step({ input: { bits, signed }, octants }: FunctionTask): { python: string; c: string } {
  if (!octants) {
    const address = signed ? `x + ${1 << (bits - 1)}` : "x";
    return { python: `    return [value0(${address})]`, c: `    y[0] = value0(${address});` };
  }
  const eighth = 1 << (bits - 3);
  return {
    python: `    octant, within = divmod(x % ${8 * eighth}, ${eighth})
    angle = ${eighth} - within if octant % 2 else within
    sine, cosine = value0(angle), value1(angle)
    if octant in (1, 2, 5, 6):
        sine, cosine = cosine, sine
    return [-sine if octant >= 4 else sine, -cosine if 2 <= octant < 6 else cosine]`,
    c: `    const int64_t octant = (x & ${8 * eighth - 1}) / ${eighth}, within = x & ${eighth - 1};
    const int64_t angle = octant % 2 ? ${eighth} - within : within;
    const int swap = (octant + 1) / 2 % 2;
    y[swap] = value0(angle);
    y[!swap] = value1(angle);
    if (octant >= 4) y[0] = -y[0];
    if (octant >= 2 && octant < 6) y[1] = -y[1];`,
  };
}

export function functionSoftware(name: string, task: FunctionTask, output: OutputFormat, fromTable: boolean) {
  const [lanes, body] = [readers(task, fromTable), step(task)];
  const python = `${lanes.map((lane) => lane.python).join("\n\n\n")}


def outputs(x):
${body.python}


def model(samples):
    """The core's output lanes for these inputs, one sample's after another."""
    return [y for x in samples for y in outputs(int(x))]`;

  const c = `enum { MOST_OUTPUTS = ${lanes.length} };

${lanes.map((lane) => lane.c).join("\n\n")}

/* A function remembers nothing. */
typedef char ${name}_state;

/* Takes one input, writes its outputs, and returns their number. */
int ${name}_step(${name}_state *state, ${name}_word x, ${name}_word *y) {
    (void)state;
${body.c}
    return MOST_OUTPUTS;
}`;
  return {
    [`model/${name}_model.py`]: pythonFile(name, python, output),
    [`model/${name}_model.c`]: cFile(name, c, output, MOST_SUM_BITS),
  };
}
