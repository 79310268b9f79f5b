import { asIntegers, type Taps } from "@tapsmith/dsp";
import { fillLines } from "../../../design/print-json.ts";
import type { FrameSources } from "../frame-software.ts";
import type { Generated } from "../model.ts";
import { type Periodic, periodicLengths } from "./transform.ts";

/** Some filters of each mode, as whole numbers over one power of two. */
function integerFilters(banks: readonly Taps[], names: readonly Exclude<keyof Taps, "form">[]) {
  const { integers, shift } = asIntegers(banks.flatMap((bank) => names.flatMap((name) => bank[name])));
  const modes = banks.map(({ decLo }) =>
    names.map(() => fillLines(integers.splice(0, decLo.length)).join(",\n      ")),
  );
  const table = ([open, close]: string) =>
    modes
      .map((filters) => `    ${open}${filters.map((taps) => open + taps + close).join(",\n     ")}${close},\n`)
      .join("");
  return { shift, half: (1n << BigInt(shift)) >> 1n, python: `[\n${table("[]")}]`, c: `{\n${table("{}")}}` };
}

export function periodicSources({ request, core }: Generated<Taps>, periodic: Periodic): FrameSources {
  const { banks, ahead, orderSources } = periodic;
  const { levels, fractionBits } = request;
  const lengths = periodicLengths(request).join(", ");
  const taps = banks[0].decLo.length;
  const lead = taps / 2 + ahead;
  const analysis = integerFilters(banks, ["decLo", "decHi"]);
  const synthesis = integerFilters(banks, ["recLo", "recHi"]);
  const hasModes = banks.length > 1;

  const python = `LEVELS, TAPS, LEAD, FRACTION_BITS = ${levels}, ${taps}, ${lead}, ${fractionBits}
LENGTHS = [${lengths}]  # of the frame, and of each level's bands
SHIFT, HALF = ${analysis.shift}, ${analysis.half}
INVERSE_SHIFT, INVERSE_HALF = ${synthesis.shift}, ${synthesis.half}
# For each mode, the low-pass filter and the high-pass one.
ANALYSIS = ${analysis.python}
SYNTHESIS = ${synthesis.python}
# The tuser of each output.
${orderSources.python}


def transform(frame):
    """${hasModes ? "A frame is its mode, 0 or 1, and then its samples. " : ""}The coefficients are in the core's order."""
    mode, x = ${hasModes ? "int(frame[0] != 0), frame[1:]" : "0, frame"}
    details = []
    for count in LENGTHS[1:]:
        x = x + x[-1:] * (len(x) % 2)
        windows = [[x[(2 * k + LEAD - j) % len(x)] for j in range(TAPS)] for k in range(count)]
        x, d = ([(HALF + sum(c * v for c, v in zip(taps, w))) >> SHIFT for w in windows] for taps in ANALYSIS[mode])
        details.append(d)
    bands = [iter(band) for band in [x] + details]
    return [next(bands[user]) for user in ORDER]


def inverse(coefficients, mode=0):
    """The samples of a frame, from the core's outputs for it, within the data sheet's round-trip error."""
    bands = [[y for y, user in zip(coefficients, ORDER) if user == band] for band in range(LEVELS + 1)]
    x = bands[0]
    for level in range(LEVELS, 0, -1):
        sums = [INVERSE_HALF] * (2 * len(x))
        for k, (a, d) in enumerate(zip(x, bands[level])):
            for j, (low, high) in enumerate(zip(*SYNTHESIS[mode])):
                sums[(2 * k + LEAD + 1 - TAPS + j) % len(sums)] += low * a + high * d
        x = [total >> INVERSE_SHIFT for total in sums[: LENGTHS[level - 1]]]
    return [(value + (1 << FRACTION_BITS >> 1)) >> FRACTION_BITS for value in x]`;

  const c = `enum { LEVELS = ${levels}, TAPS = ${taps}, LEAD = ${lead}, SHIFT = ${analysis.shift}, HALF = ${analysis.half} };

/* Of the frame, and of each level's bands. */
static const int LENGTHS[LEVELS + 1] = {${lengths}};
/* For each mode, the low-pass filter and the high-pass one. */
static const int64_t ANALYSIS[][2][TAPS] = ${analysis.c};

/* The tuser of an output. */
${orderSources.c}

${hasModes ? "/* A frame is its mode, 0 or 1, and then its samples. */\n" : ""}static void transform(word *y) {
    static word bands[LEVELS + 1][LONGEST];
    const int mode = ${hasModes ? "y[0] != 0" : "0"};
    word *x = ${hasModes ? "y + 1" : "y"};
    for (int level = 1; level <= LEVELS; level++) {
        const int count = LENGTHS[level], period = 2 * count;
        for (int k = 0; k < count; k++) {
            word low = HALF, high = HALF;
            for (int j = 0; j < TAPS; j++) {
                /* An odd length repeats its last sample. */
                const int i = (2 * k + LEAD - j + TAPS * period) % period;
                const word sample = x[i < LENGTHS[level - 1] ? i : i - 1];
                low += ANALYSIS[mode][0][j] * sample;
                high += ANALYSIS[mode][1][j] * sample;
            }
            bands[0][k] = shift_down(low, SHIFT);
            bands[level][k] = shift_down(high, SHIFT);
        }
        for (int k = 0; k < count; k++) x[k] = bands[0][k];
    }
    int next[LEVELS + 1] = {0};
    for (int k = 0; k < MOST_OUTPUTS; k++) y[k] = bands[band_at(k)][next[band_at(k)]++];
}`;
  return { python, c, sumBits: core.output.bits + analysis.shift };
}
