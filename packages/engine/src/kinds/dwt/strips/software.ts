import type { StripShape } from "@tapsmith/cores";
import { areaOf, asIntegers, type Bank, type Trees } from "@tapsmith/dsp";
import type { FrameSources } from "../frame-software.ts";
import type { Generated } from "../model.ts";

/** Some filters of each bank, as whole numbers over one power of two. */
function tableOf(banks: readonly Bank[], names: readonly (keyof Bank)[]) {
  const { integers, shift } = asIntegers(banks.flatMap((bank) => names.flatMap((name) => bank[name])));
  const rows = banks.map(({ decLo }) => names.map(() => integers.splice(0, decLo.length)));
  return { rows, shift };
}

/** A list of lists, with each of its members on a line. */
function listed(rows: readonly unknown[], [open, close]: string): string {
  const text = (row: unknown): string => (Array.isArray(row) ? open + row.map(text).join(", ") + close : `${row}`);
  return `${open}\n${rows.map((row) => `    ${text(row)},\n`).join("")}${close}`;
}

/** @param modes where there are several, a frame of the models starts with its mode */
export function stripSources({ request, core }: Generated, shape: StripShape, modes: readonly Trees[]): FrameSources {
  const { size, levels, fractionBits } = request;
  const [{ count, lead }] = modes;
  const upTo = (length: number) => Array.from({ length }, (_, k) => k);
  const used = modes.map(({ bankAt }) =>
    upTo(count).map((tree) => upTo(levels).map((level) => size.map((_, axis) => bankAt(tree, level, axis)))),
  );
  const banks = [...new Set(used.flat(3))];
  const choices = used.flat().map((tree) => tree.map((level) => level.map((bank) => banks.indexOf(bank))));
  const [analysis, synthesis] = [tableOf(banks, ["decLo", "decHi"]), tableOf(banks, ["recLo", "recHi"])];
  const constants = {
    ...{ WIDTH: size[0], HEIGHT: size[1] ?? 1, AREA: areaOf(size), AXES: size.length, LEVELS: levels, TREES: count },
    ...{ TAPS: banks[0].decLo.length, LEAD: lead, SHIFT: analysis.shift, HALF: (1n << BigInt(analysis.shift)) >> 1n },
  };
  const declared = Object.entries(constants).map(([name, value]) => `${name} = ${value}`);
  const hasModes = modes.length > 1;
  const modeNote = hasModes ? "A frame is its mode, 0 or 1, and then its samples. " : "";
  const order = shape.bands.flat().join(", ");
  const notes = {
    banks: "For each bank, the low-pass filter and the high-pass one.",
    choices: `The bank of each ${hasModes ? "mode" : "tree"}, level and axis. Axis 0 runs along the rows.`,
    order: "The bands as they leave: 0 is the approximation, and bits 0 and 1 mark a high pass along each axis.",
  };

  const python = `${declared.join("\n")}
INVERSE_SHIFT, FRACTION_BITS = ${synthesis.shift}, ${fractionBits}
# ${notes.banks}
ANALYSIS = ${listed(analysis.rows, "[]")}
SYNTHESIS = ${listed(synthesis.rows, "[]")}
# ${notes.choices}
BANK = ${listed(choices, "[]")}
# ${notes.order}
BANDS = [${order}]


def lines(mode):
    """Each bank with the places that it filters. Every tree has a copy of the frame, and works in place."""
    sides, strides = (WIDTH, HEIGHT), (1, WIDTH)
    for tree in range(TREES):
        for level in range(LEVELS):
            for axis in range(AXES):
                for across in range(0, sides[1 - axis], 1 << level):
                    start = tree * AREA + across * strides[1 - axis]
                    places = range(start, start + sides[axis] * strides[axis], strides[axis] << level)
                    yield BANK[mode * TREES + tree][level][axis], places


def order():
    """The place of each output."""
    for level in range(LEVELS):
        for x in range(0, WIDTH, 2 << level):
            for y in range(0, HEIGHT, 2 << level):
                for band in BANDS[0 if level == LEVELS - 1 else 1 :]:
                    for tree in range(TREES):
                        yield tree * AREA + y * WIDTH + x + ((band >> 1) * WIDTH + (band & 1) << level)


def transform(frame):
    """${modeNote}The coefficients are in the core's order."""
    mode, y = ${hasModes ? "int(frame[0] != 0), frame[1:]" : "0, frame"} * TREES
    for bank, places in lines(mode):
        x = [y[place] for place in places]
        for k, place in enumerate(places):
            products = (tap * x[(k - k % 2 + LEAD - j) % len(x)] for j, tap in enumerate(ANALYSIS[bank][k % 2]))
            y[place] = (HALF + sum(products)) >> SHIFT
    return [y[place] for place in order()]


def inverse(coefficients, mode=0):
    """The samples of a frame, from the core's outputs for it, within the data sheet's round-trip error."""
    y = [0] * (TREES * AREA)
    for place, coefficient in zip(order(), coefficients):
        y[place] = coefficient
    for bank, places in reversed(list(lines(mode))):
        sums = [0] * len(places)
        for k, place in enumerate(places):
            for j, tap in enumerate(SYNTHESIS[bank][k % 2]):
                sums[(k - k % 2 + LEAD + 1 - TAPS + j) % len(sums)] += tap * y[place]
        for place, total in zip(places, sums):
            y[place] = total / (1 << INVERSE_SHIFT)
    return [int((sum(y[place::AREA]) / (TREES << FRACTION_BITS) + 0.5) // 1) for place in range(AREA)]`;

  const c = `enum { ${declared.slice(0, 6).join(", ")} };
enum { ${declared.slice(6).join(", ")} };

/* ${notes.banks} */
static const int64_t ANALYSIS[][2][TAPS] = ${listed(analysis.rows, "{}")};
/* ${notes.choices} */
static const int BANK[][LEVELS][AXES] = ${listed(choices, "{}")};
/* ${notes.order} */
static const int BANDS[2 * AXES] = {${order}};

/* In place: the low band takes the even places, and the high band the odd ones. */
static void split(int bank, word *line, int stride, int count) {
    static word x[WIDTH + HEIGHT];
    for (int k = 0; k < count; k++) x[k] = line[k * stride];
    for (int k = 0; k < count; k++) {
        word sum = HALF;
        for (int j = 0; j < TAPS; j++) sum += ANALYSIS[bank][k % 2][j] * x[(k - k % 2 + LEAD - j + TAPS * count) % count];
        line[k * stride] = shift_down(sum, SHIFT);
    }
}

/* ${modeNote}The coefficients are in the core's order. */
static void transform(word *frame) {
    static word trees[TREES][AREA];
    const int mode = ${hasModes ? "frame[0] != 0" : "0"}, sides[] = {WIDTH, HEIGHT}, strides[] = {1, WIDTH};
    for (int tree = 0; tree < TREES; tree++) {
        for (int k = 0; k < AREA; k++) trees[tree][k] = frame[${hasModes ? "k + 1" : "k"}];
        for (int level = 0; level < LEVELS; level++)
            for (int axis = 0; axis < AXES; axis++)
                for (int across = 0; across < sides[1 - axis]; across += 1 << level)
                    split(BANK[mode * TREES + tree][level][axis], trees[tree] + across * strides[1 - axis],
                          strides[axis] << level, sides[axis] >> level);
    }
    for (int level = 0; level < LEVELS; level++)
        for (int x = 0; x < WIDTH; x += 2 << level)
            for (int y = 0; y < HEIGHT; y += 2 << level)
                for (int k = level < LEVELS - 1; k < 2 * AXES; k++)
                    for (int tree = 0; tree < TREES; tree++)
                        *frame++ = trees[tree][y * WIDTH + x + (((BANDS[k] >> 1) * WIDTH + (BANDS[k] & 1)) << level)];
}`;
  return { python, c, sumBits: core.output.bits + analysis.shift };
}
