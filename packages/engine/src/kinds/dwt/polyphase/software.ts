import type { DwtRequest } from "@tapsmith/cores";
import type { Taps } from "@tapsmith/dsp";
import { fillLines } from "../../../design/print-json.ts";
import type { FrameSources } from "../frame-software.ts";
import { integerPair } from "./convolution.ts";

/** How each boundary reads `x[i]` of `n` samples, for any i. */
const EXTENSIONS: Readonly<Record<string, FrameSources>> = {
  zero: { python: "return x[i] if 0 <= i < n else 0", c: "return i >= 0 && i < n ? x[i] : 0;" },
  reflect: {
    python: "return x[min(i % (2 * n - 2), -i % (2 * n - 2))]",
    c: "i = (i < 0 ? -i : i) % (2 * n - 2);\n    return x[i < n ? i : 2 * n - 2 - i];",
  },
  symmetric: {
    python: "return x[min(i % (2 * n), (-1 - i) % (2 * n))]",
    c: "i = (i < 0 ? -1 - i : i) % (2 * n);\n    return x[i < n ? i : 2 * n - 1 - i];",
  },
};

const forward = ({ python, c }: FrameSources): FrameSources => ({
  python: `def extended(x, i):
    n = len(x)
    ${python}


def transform(x, level=1):
    """The coefficients of this level and the coarser ones, in the core's order."""
    a, d = (
        [(HALF + sum(tap * extended(x, 2 * k + 1 - j) for j, tap in enumerate(taps))) >> SHIFT for k in range(LENGTHS[level])]
        for taps in (LOW, HIGH)
    )
    if level == len(LENGTHS) - 1:
        return [word for pair in zip(a, d) for word in pair]
    coarser = transform(a, level + 1)
    return [word for pair in zip(d, coarser) for word in pair] + coarser[len(d) :]`,
  c: `static word extended(const word *x, int n, int i) {
    ${c}
}

static void transform(word *y) {
    static word a[LONGEST], d[LEVELS][LONGEST];
    for (int level = 0; level < LEVELS; level++) {
        for (int k = 0; k < LENGTHS[level + 1]; k++) {
            word low = HALF, high = HALF;
            for (int j = 0; j < TAPS; j++) {
                const word x = extended(y, LENGTHS[level], 2 * k + 1 - j);
                low += LOW[j] * x;
                high += HIGH[j] * x;
            }
            a[k] = shift_down(low, SHIFT);
            d[level][k] = shift_down(high, SHIFT);
        }
        for (int k = 0; k < LENGTHS[level + 1]; k++) y[k] = a[k];
    }
    /* From the last level up, the details go between the words that are there. */
    for (int level = LEVELS, count = LENGTHS[LEVELS]; level >= 1; count += LENGTHS[level--]) {
        const int details = LENGTHS[level], first = level == LEVELS;
        for (int k = count - 1; k >= 0; k--) y[k < details ? 2 * k + !first : k + details] = y[k];
        for (int k = 0; k < details; k++) y[2 * k + first] = d[level - 1][k];
    }
}`,
});

const INVERSE: FrameSources = {
  python: `def transform(y, level=1):
    """This level's input, from its coefficients and the coarser ones in the core's order."""
    count = 2 * LENGTHS[level]
    if level == len(LENGTHS) - 1:
        a, d = y[0::2], y[1::2]
    else:
        a, d = transform(y[1:count:2] + y[count:], level + 1), y[0:count:2]
    x = []
    for n in range(LENGTHS[level - 1]):
        places = [(j, (n + len(LOW) - 2 - j) // 2) for j in range(n % 2, len(LOW), 2)]
        x.append((HALF + sum(LOW[j] * a[k] + HIGH[j] * d[k] for j, k in places)) >> SHIFT)
    return x`,
  c: `static void transform(word *y) {
    static word a[LONGEST], d[LEVELS][LONGEST];
    /* From level 1 down, the details come out from between the other words. */
    for (int level = 1, count = FRAME_INPUTS; level <= LEVELS; level++) {
        const int details = LENGTHS[level], first = level == LEVELS;
        count -= details;
        for (int k = 0; k < details; k++) d[level - 1][k] = y[2 * k + first];
        for (int k = 0; k < count; k++) y[k] = y[k < details ? 2 * k + !first : k + details];
    }
    for (int level = LEVELS - 1; level >= 0; level--) {
        for (int k = 0; k < LENGTHS[level + 1]; k++) a[k] = y[k];
        for (int n = 0; n < LENGTHS[level]; n++) {
            word sum = HALF;
            for (int j = n % 2; j < TAPS; j += 2) {
                const int k = (n + TAPS - 2 - j) / 2;
                sum += LOW[j] * a[k] + HIGH[j] * d[level][k];
            }
            y[n] = shift_down(sum, SHIFT);
        }
    }
}`,
};

export function polyphaseSources(
  { structure, direction, boundary }: DwtRequest<Taps>,
  lengths: readonly number[],
): FrameSources {
  const isForward = direction === "forward";
  const { low, high, shift } = isForward
    ? integerPair(structure.decLo, structure.decHi)
    : integerPair(structure.recLo, structure.recHi);
  const body = isForward ? forward(EXTENSIONS[boundary]) : INVERSE;
  const table = (taps: readonly number[]) => `\n    ${fillLines(taps).join(",\n    ")},\n`;
  const half = (1n << BigInt(shift)) >> 1n;
  return {
    python: `LENGTHS = [${lengths.join(", ")}]  # of the frame, and of each level's bands
SHIFT, HALF = ${shift}, ${half}
LOW = [${table(low)}]
HIGH = [${table(high)}]


${body.python}`,
    c: `enum { LEVELS = ${lengths.length - 1}, TAPS = ${low.length}, SHIFT = ${shift}, HALF = ${half} };

/* Of the frame, and of each level's bands. */
static const int LENGTHS[LEVELS + 1] = {${lengths.join(", ")}};
static const int64_t LOW[TAPS] = {${table(low)}};
static const int64_t HIGH[TAPS] = {${table(high)}};

${body.c}`,
  };
}
