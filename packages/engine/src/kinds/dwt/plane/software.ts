import type { DwtRequest } from "@tapsmith/cores";
import type { FirstPass, Lifting } from "@tapsmith/dsp";
import type { FrameSources } from "../frame-software.ts";
import { passesOf, stridesOf } from "../lifting/passes.ts";
import { levelSources } from "../lifting/software.ts";

const OVERRIDE = "MODEL_ROWS sets another height, for vectors that hold only the top of a frame.";
const STEPS = "between the samples of each level, in the order of work";
const ORDER = "Where each slot's coefficient stands in the image, from a level on";

/** What the models of every image core share: `lift`, `STEPS`, and the statements that transform `image` in place. */
export function imageSources({ structure, levels, direction }: DwtRequest<Lifting>, first: FirstPass) {
  const { python, c } = levelSources(passesOf(structure, direction));
  const strides = stridesOf(levels, direction).join(", ");
  const inTurn = (columns: string, rows: string) =>
    ((direction === "forward") === (first === "columns") ? [columns, rows] : [rows, columns]).join("\n");
  return {
    python: `STEPS = [${strides}]  # ${STEPS}\n${python}`,
    c: `${c}\n\nenum { LEVELS = ${levels} };\nstatic const int STEPS[] = {${strides}}; /* ${STEPS} */`,
    pythonLevels: `    for step in STEPS:
${inTurn(
  `        for x in range(0, WIDTH, step):
            image[x :: step * WIDTH] = lift(image[x :: step * WIDTH])`,
  `        for start in range(0, WIDTH * HEIGHT, step * WIDTH):
            image[start : start + WIDTH : step] = lift(image[start : start + WIDTH : step])`,
)}`,
    cLevels: `    for (int level = 0; level < LEVELS; level++) {
        const int step = STEPS[level];
${inTurn(
  "        for (int x = 0; x < WIDTH; x += step) lift(image + x, step * WIDTH, (HEIGHT + step - 1) / step);",
  "        for (int row = 0; row < HEIGHT; row += step) lift(image + row * WIDTH, step, (WIDTH + step - 1) / step);",
)}
    }`,
  };
}

/** @param lags for each level, the rows by which the forward core's follows its input */
export function planeSources(request: DwtRequest<Lifting>, lags: readonly number[]): FrameSources {
  const { size, direction } = request;
  const { python, c, pythonLevels, cLevels } = imageSources(request, "columns");
  const isForward = direction === "forward";
  const pythonBody = isForward
    ? `    image = list(y)\n${pythonLevels}\n    return [image[place] for place in places]`
    : `    image = list(y)\n    for place, word in zip(places, y):\n        image[place] = word\n${pythonLevels}\n    return image`;
  const copy = (statement: string) => `    for (int k = 0; k < LONGEST; k++) ${statement};`;
  const [before, after] = isForward ? ["k", "next_place(passed)"] : ["next_place(passed)", "k"];
  return {
    size: {
      words: ["WIDTH * HEIGHT", "WIDTH * HEIGHT"],
      python: `\n# ${OVERRIDE}\nWIDTH, HEIGHT = ${size[0]}, int(os.environ.get("MODEL_ROWS") or ${size[1]})\n`,
      c: `/* ${OVERRIDE} */\n#ifndef MODEL_ROWS\n#define MODEL_ROWS ${size[1]}\n#endif\nenum { WIDTH = ${size[0]}, HEIGHT = MODEL_ROWS };\n`,
    },
    python: `LAGS = [${lags.join(", ")}]  # rows, for each level
${python}


def slots(level=0):
    """${ORDER}; None if it is empty."""
    coarser = slots(level + 1) if level + 1 < len(LAGS) else None
    for row, y in enumerate(range(0, HEIGHT, 1 << level)):
        for column, x in enumerate(range(0, WIDTH, 1 << level)):
            if coarser is None or row % 2 or column % 2:
                yield y * WIDTH + x
            else:
                yield next(coarser) if row >= 2 * LAGS[level + 1] else None
    yield from coarser or []


def transform(y):
    places = [place for place in slots() if place is not None]
${pythonBody}`,
    c: `${c}
static const int LAGS[] = {${lags.join(", ")}};

/* ${ORDER}; -1 if it is empty. */
static int next_slot(int *passed, int level) {
    for (;; level++) {
        const int step = 1 << level, width = (WIDTH + step - 1) / step, height = (HEIGHT + step - 1) / step;
        const int row = passed[level] / width, column = passed[level] % width;
        passed[level]++;
        if (level + 1 >= LEVELS || (row < height && (row % 2 || column % 2))) return step * (row * WIDTH + column);
        if (row < height && row < 2 * LAGS[level + 1]) return -1;
    }
}

static int next_place(int *passed) {
    int place;
    do place = next_slot(passed, 0);
    while (place < 0);
    return place;
}

static void transform(word *y) {
    static word image[LONGEST];
    int passed[LEVELS] = {0};
${copy(`image[${before}] = y[k]`)}
${cLevels}
${copy(`y[k] = image[${after}]`)}
}`,
  };
}
