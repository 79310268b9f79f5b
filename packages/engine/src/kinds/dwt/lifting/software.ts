import type { DwtRequest } from "@tapsmith/cores";
import type { Lifting } from "@tapsmith/dsp";
import type { FrameSources } from "../frame-software.ts";
import { type Pass, passesOf, stridesOf } from "./passes.ts";

const RULE = "y[i] = keep * y[i] + sign * floor((offset + sum of taps[k] * y[i + first + 2k]) / 2^shift)";
const fields = ({ lane, keep, sign, first, shift, offset }: Pass) =>
  [lane, keep, sign, first, shift, offset].join(", ");

/** `lift(y)` in Python and `lift(y, stride, count)` in C: one level, in place. */
export function levelSources(passes: readonly Pass[]): FrameSources {
  const python = `
# Each pass sets, for every i of one parity (its lane),
# ${RULE}.
PASSES = [
    # lane, keep, sign, first, shift, offset, taps
${passes.map((pass) => `    (${fields(pass)}, [${pass.taps.join(", ")}]),`).join("\n")}
]


def lift(y):
    """One level, in place: even positions are the low band, and odd ones the high. The ends are mirrored."""
    period = 2 * len(y) - 2
    for lane, keep, sign, first, shift, offset, taps in PASSES:
        for i in range(lane, len(y), 2):
            places = [(i + first + 2 * k) % period for k in range(len(taps))]
            total = offset + sum(tap * y[min(at, period - at)] for tap, at in zip(taps, places))
            y[i] = keep * y[i] + sign * (total >> shift)
    return y`;

  const c = `/* Each pass sets, for every i of one parity (its lane),
 * ${RULE}. */
static const struct pass {
    int lane, keep, sign, first, shift, offset, count;
    int64_t taps[${Math.max(...passes.map(({ taps }) => taps.length))}];
} PASSES[] = {
${passes.map((pass) => `    {${fields(pass)}, ${pass.taps.length}, {${pass.taps.join(", ")}}},`).join("\n")}
};

/* One level, in place: even positions are the low band, and odd ones the high. The ends are mirrored. */
static void lift(word *y, int stride, int count) {
    const int period = 2 * count - 2;
    for (const struct pass *pass = PASSES; pass < PASSES + ${passes.length}; pass++) {
        for (int i = pass->lane; i < count; i += 2) {
            word total = pass->offset;
            for (int k = 0; k < pass->count; k++) {
                const int at = ((i + pass->first + 2 * k) % period + period) % period;
                total += pass->taps[k] * y[stride * (at < count ? at : period - at)];
            }
            y[stride * i] = pass->keep * y[stride * i] + pass->sign * shift_down(total, pass->shift);
        }
    }
}`;
  return { python, c };
}

export function lineSources({ structure, levels, direction }: DwtRequest<Lifting>): FrameSources {
  const { python, c } = levelSources(passesOf(structure, direction));
  const strides = stridesOf(levels, direction);
  return {
    python: `${python}


def transform(y):
    for stride in [${strides.join(", ")}]:
        y[::stride] = lift(y[::stride])
    return y`,
    c: `${c}

static void transform(word *y) {
${strides.map((stride) => `    lift(y, ${stride}, (LONGEST + ${stride - 1}) / ${stride});`).join("\n")}
}`,
  };
}
