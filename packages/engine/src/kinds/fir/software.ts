import { exactRange, type FirTask, type Truncation } from "@tapsmith/cores";
import { COEFFICIENT_FORMATS, writeCoefficients } from "@tapsmith/formats";
import { signedWidth } from "@tapsmith/rtl";
import { cFile } from "../../bundle/c-model.ts";
import { pythonFile } from "../../bundle/python-model.ts";
import { fillLines } from "../../design/print-json.ts";

const table = (values: readonly number[]) => `    ${fillLines(values).join(",\n    ")},`;

function pythonBody({ taps, rate }: FirTask, truncation: Truncation | undefined): string {
  const cutting = `
# Faithful rounding: each product loses some low bits, and the bias makes up for them.
BIAS = ${truncation?.bias}
CUTS = [
${table(truncation?.cuts ?? [])}
]


def product(k, x):
    kept = abs(TAPS[k]) * x >> CUTS[k] << CUTS[k]
    return -kept if TAPS[k] < 0 else kept
`;
  const sum = truncation ? "BIAS + sum(product(k, x) for k, x in pairs)" : "sum(TAPS[k] * x for k, x in pairs)";
  return `INTERPOLATE, DECIMATE, CHANNELS = ${rate.interpolate}, ${rate.decimate}, ${rate.channels}
TAPS = [
${table(taps)}
]${truncation ? cutting.trimEnd() : ""}


def model(samples):
    """The core's outputs for these inputs, starting from reset. Channels take turns in both."""
    samples = [int(x) for x in samples]
    outputs = []
    while True:
        index, channel = divmod(len(outputs), CHANNELS)
        frame, first_tap = divmod(index * DECIMATE, INTERPOLATE)
        newest = frame * CHANNELS + channel
        if newest >= len(samples):
            return outputs
        history = (samples[at] for at in range(newest, -1, -CHANNELS))
        pairs = zip(range(first_tap, len(TAPS), INTERPOLATE), history)
        outputs.append(requantise(${sum}))`;
}

function cBody(name: string, { taps, rate }: FirTask, truncation: Truncation | undefined): string {
  const word = `${name}_word`;
  const bias = truncation?.bias ?? 0n;
  const cutting = `
/* Faithful rounding: each product loses some low bits, and the bias makes up for them. */
static const ${word} BIAS = ${bias >> 62n ? `((${word})${bias >> 62n} << 62) + ` : ""}${BigInt.asUintN(62, bias)};
static const int CUTS[LENGTH] = {
${table(truncation?.cuts ?? [])}
};

static ${word} product(int k, ${word} x) {
    const ${word} kept = (TAPS[k] < 0 ? -TAPS[k] : TAPS[k]) * x & -((${word})1 << CUTS[k]);
    return TAPS[k] < 0 ? -kept : kept;
}
`;
  return `enum { LENGTH = ${taps.length}, INTERPOLATE = ${rate.interpolate}, DECIMATE = ${rate.decimate}, CHANNELS = ${rate.channels} };
enum { MEMORY = ${Math.ceil(taps.length / rate.interpolate)}, MOST_OUTPUTS = ${Math.ceil(rate.interpolate / rate.decimate) * rate.channels} };

static const int64_t TAPS[LENGTH] = {
${table(taps)}
};
${truncation ? cutting : ""}
/* All zeros is the state after reset. */
typedef struct {
    ${word} history[CHANNELS][MEMORY];
    int channel;        /* of the next sample */
    unsigned first_tap; /* of the next output: from INTERPOLATE up, it waits for a later sample */
} ${name}_state;

static ${word} filtered(const ${word} *history, int first_tap) {
    ${word} sum = ${truncation ? "BIAS" : "0"};
    for (int k = first_tap; k < LENGTH; k += INTERPOLATE) sum += ${truncation ? "product(k, *history++)" : "TAPS[k] * *history++"};
    return requantise(sum);
}

/* Takes one sample, writes the outputs that it determines, and returns their number. Channels take turns in both. */
int ${name}_step(${name}_state *state, ${word} x, ${word} *y) {
    ${word} *history = state->history[state->channel];
    int count = 0;
    for (int age = MEMORY - 1; age > 0; age--) history[age] = history[age - 1];
    history[0] = x;
    if (state->first_tap < INTERPOLATE) y[count++] = filtered(history, state->first_tap);
    if (++state->channel < CHANNELS) return count;

    state->channel = 0;
    if (count > 0) state->first_tap += DECIMATE;
    for (; state->first_tap < INTERPOLATE; state->first_tap += DECIMATE) {
        for (int channel = 0; channel < CHANNELS; channel++) {
            y[count++] = filtered(state->history[channel], state->first_tap);
        }
    }
    state->first_tap -= INTERPOLATE;
    return count;
}`;
}

/** A filter's bit-true models and coefficient files, by path. */
export function firSoftware(
  name: string,
  task: FirTask,
  truncation: Truncation | undefined,
  gain: number,
): Record<string, string> {
  const output = truncation ? ({ ...task.output, rounding: "floor" } as const) : task.output;
  const exactBits = Math.max(signedWidth(exactRange(task)) + (truncation ? 1 : 0), task.input.bits);
  return {
    [`model/${name}_model.py`]: pythonFile(name, pythonBody(task, truncation), output),
    [`model/${name}_model.c`]: cFile(name, cBody(name, task, truncation), output, exactBits),
    ...Object.fromEntries(
      COEFFICIENT_FORMATS.map(({ id, extension }) => [
        `coefficients/${name}_taps.${extension}`,
        writeCoefficients(task.taps, id, { name, gain }),
      ]),
    ),
  };
}
