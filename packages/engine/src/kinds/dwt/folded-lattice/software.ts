import type { DwtRequest, Timetable } from "@tapsmith/cores";
import { asIntegers, type Lattice, latticePass } from "@tapsmith/dsp";
import type { FrameSources } from "../frame-software.ts";

const SHARED: FrameSources = {
  python: `def times(constant, x):
    """Rounded half up."""
    factor, shift = constant
    return (factor * x + (1 << shift >> 1)) >> shift


def lattice(u, v):
    for section, alpha in enumerate(ALPHAS):
        pairs = list(zip(u, [0] + v if section else v))
        u = [a + times(alpha, -b) for a, b in pairs]
        v = [b + times(alpha, a) for a, b in pairs]
    return [[times(gain, x) for x in lane] for gain, lane in zip(GAINS, (u, v))]


def order():
    """The band and the index of each coefficient, as the core transfers them."""
    slots = (
        (first + (n << (band or LEVELS)), band, n)
        for band, first in enumerate(FIRST_SLOTS)
        for n in range(LENGTHS[band or LEVELS])
    )
    return [(band, n) for _, band, n in sorted(slots)]


def at(x, n):
    return x[n] if 0 <= n < len(x) else 0`,
  c: `static word bands[LEVELS + 1][LONGEST], lanes[2][LONGEST];

/* Rounded half up. */
static word times(const int64_t constant[2], word x) {
    return shift_down(constant[0] * x + ((word)1 << constant[1] >> 1), (int)constant[1]);
}

static void lattice(int count) {
    word waiting[SECTIONS] = {0};
    for (int n = 0; n < count; n++) {
        word u = lanes[0][n], v = lanes[1][n];
        for (int section = 0; section < SECTIONS; section++) {
            const word lower = section > 0 ? waiting[section] : v;
            waiting[section] = v;
            v = lower + times(ALPHAS[section], u);
            u += times(ALPHAS[section], -lower);
        }
        lanes[0][n] = times(GAINS[0], u);
        lanes[1][n] = times(GAINS[1], v);
    }
}

/* The coefficient that the core transfers in this slot or the next that has one. Moves the slot past it. */
static word *next_coefficient(int *slot) {
    for (;;) {
        const int now = (*slot)++;
        for (int band = 0; band <= LEVELS; band++) {
            const int level = band > 0 ? band : LEVELS, since = now - FIRST_SLOTS[band];
            if (since >= 0 && since % (1 << level) == 0 && since >> level < LENGTHS[level]) return &bands[band][since >> level];
        }
    }
}`,
};

const FORWARD: FrameSources = {
  python: `def transform(x):
    bands = [x]
    for length in LENGTHS[1:]:
        u, v = ([at(bands[0], 2 * n + offset) for n in range(length)] for offset in (LEAD, LEAD - 1))
        details, bands[0] = lattice(u, v)
        bands.append(details)
    return [bands[band][n] for band, n in order()][START:]`,
  c: `static void transform(word *y) {
    for (int n = 0; n < LENGTHS[0]; n++) bands[0][n] = y[n];
    for (int level = 1; level <= LEVELS; level++) {
        for (int n = 0; n < 2 * LENGTHS[level]; n++) {
            const int at = n + LEAD - 1;
            lanes[1 - n % 2][n / 2] = at >= 0 && at < LENGTHS[level - 1] ? bands[0][at] : 0;
        }
        lattice(LENGTHS[level]);
        for (int n = 0; n < LENGTHS[level]; n++) bands[level][n] = lanes[0][n], bands[0][n] = lanes[1][n];
    }
    for (int k = -START, slot = 0; k < MOST_OUTPUTS; k++) {
        const word coefficient = *next_coefficient(&slot);
        if (k >= 0) y[k] = coefficient;
    }
}`,
};

const INVERSE: FrameSources = {
  python: `def transform(y):
    bands = [[] for _ in FIRST_SLOTS]
    for (band, _), coefficient in zip(order(), y):
        bands[band].append(coefficient)
    x, skipped = bands[0], 2 * len(ALPHAS) - 1 - LEAD
    for level in range(LEVELS, 0, -1):
        words = [word for pair in zip(*lattice(x, bands[level])) for word in pair]
        x = [at(words, n + skipped) for n in range(LENGTHS[level - 1])]
    return x[START : START + FRAME_INPUTS]`,
  c: `static void transform(word *y) {
    for (int k = 0, slot = 0; k < HISTORY + FRAME_INPUTS; k++) *next_coefficient(&slot) = y[k];
    for (int level = LEVELS; level >= 1; level--) {
        for (int n = 0; n < LENGTHS[level]; n++) lanes[0][n] = bands[0][n], lanes[1][n] = bands[level][n];
        lattice(LENGTHS[level]);
        for (int n = 0; n < LENGTHS[level - 1]; n++) {
            const int at = n + 2 * SECTIONS - 1 - LEAD;
            bands[0][n] = at / 2 < LENGTHS[level] ? lanes[at % 2][at / 2] : 0;
        }
    }
    for (int k = 0; k < MOST_OUTPUTS; k++) y[k] = bands[0][START + k];
}`,
};

/** @param start the results that come before the frame's own */
export function latticeSources(request: DwtRequest<Lattice>, table: Timetable, start: number): FrameSources {
  const { structure, direction, levels } = request;
  const { alphas, gains } = latticePass(structure, direction, table.detailSign);
  const rows = (constants: readonly number[], open: string, close: string) =>
    constants
      .map((constant) => asIntegers([constant]))
      .map(({ integers, shift }) => `\n    ${open}${integers[0]}, ${shift}${close},`)
      .join("");
  const slots = table.bands.map(({ first }) => first - table.bands[1].first).join(", ");
  const body = direction === "forward" ? FORWARD : INVERSE;
  return {
    python: `LEVELS, LEAD, START = ${levels}, ${table.lead}, ${start}
LENGTHS = [${table.lengths.join(", ")}]  # of the samples, and of each level's bands
FIRST_SLOTS = [${slots}]  # by tuser

# Each constant is a factor and a shift to the right.
ALPHAS = [${rows(alphas, "(", ")")}
]
GAINS = [${rows(gains, "(", ")")}
]


${SHARED.python}


${body.python}`,
    c: `enum { LEVELS = ${levels}, SECTIONS = ${alphas.length}, LEAD = ${table.lead}, START = ${start} };

/* Of the samples, and of each level's bands. */
static const int LENGTHS[LEVELS + 1] = {${table.lengths.join(", ")}};
/* By tuser. */
static const int FIRST_SLOTS[LEVELS + 1] = {${slots}};

/* Each constant is a factor and a shift to the right. */
static const int64_t ALPHAS[SECTIONS][2] = {${rows(alphas, "{", "}")}
};
static const int64_t GAINS[2][2] = {${rows(gains, "{", "}")}
};

${SHARED.c}

${body.c}`,
  };
}
