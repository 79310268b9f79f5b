import type { DwtRequest } from "@tapsmith/cores";
import type { Lifting } from "@tapsmith/dsp";
import type { FrameSources } from "../frame-software.ts";
import { imageSources } from "../plane/software.ts";
import type { Block } from "./order.ts";

const OVERRIDE = "MODEL_COLUMNS sets another width, for vectors that hold a narrower image.";
const PLACE = "Where a pixel stands in the image, row by row; -1 outside it";
const STRIPS = "walks down the first strip, and then down each next two columns";
const PIXELS = "The place of each word on the side of the pixels; -1 for padding";
const BANDS = "The same for the coefficients, in the in-place transform. Only the coarsest level has LL";

const INTERLACED = {
  python: `    return [place(x, row) for x, y in strips(WIDTH, HEIGHT, 3) for row in (y, y + 1)]`,
  c: `    for (int from = 0, to = 3; from < WIDTH; from = to, to += 2)
        for (int y = 0; y < HEIGHT; y += 2)
            for (int x = from; x < to && x < WIDTH; x++)
                for (int row = y; row < y + 2; row++) *places++ = place(x, row);`,
};

function blocks(opening: readonly Block[]) {
  const later = 2 * opening.length - 1;
  return {
    python: `    strips = [[${opening.map((block) => `(${block.join(", ")})`).join(", ")}]]  # the columns of each block
    strips += [[(left, left + 1)] for left in range(${later}, WIDTH, 2)]
    return [
        place(x, row)
        for blocks in strips
        for y in range(0, HEIGHT, 2)
        for block in blocks
        if block[0] < WIDTH
        for row in (y, y + 1)
        for x in block
    ]`,
    c: `    static const int FIRST[][2] = {${opening.map((block) => `{${block.join(", ")}}`).join(", ")}}; /* the columns of each block */
    for (int y = 0; y < HEIGHT; y += 2)
        for (int block = 0; block < ${opening.length} && FIRST[block][0] < WIDTH; block++)
            for (int lane = 0; lane < 4; lane++) *places++ = place(FIRST[block][lane % 2], y + lane / 2);
    for (int left = ${later}; left < WIDTH; left += 2)
        for (int y = 0; y < HEIGHT; y += 2)
            for (int lane = 0; lane < 4; lane++) *places++ = place(left + lane % 2, y + lane / 2);`,
  };
}

/** The words of a frame on each side, as expressions in both languages. */
function wordCounts({ size: [width, height], levels }: DwtRequest, opening?: readonly Block[]) {
  const rows = (level: number) => 2 * Math.ceil(height / (2 << level));
  const terms = Array.from(
    { length: levels },
    (_, k) => `${rows(k)} * ${k ? `((WIDTH + ${(1 << k) - 1}) >> ${k})` : "WIDTH"}`,
  );
  const blocksAcross = opening?.some(([left]) => left >= width) ? "1" : "((WIDTH >> 1) + 1)";
  return { bands: terms.join(" + "), pixels: opening ? `${2 * rows(0)} * ${blocksAcross}` : terms[0] };
}

/** @param opening the blocks of an inverse's first strip */
export function scanSources(request: DwtRequest<Lifting>, opening?: readonly Block[]): FrameSources {
  const { size, direction } = request;
  const isForward = direction === "forward";
  const { python, c, pythonLevels, cLevels } = imageSources(request, "rows");
  const pixels = opening ? blocks(opening) : INTERLACED;
  const counts = wordCounts(request, opening);
  const [from, to] = isForward ? ["pixel_places", "band_places"] : ["band_places", "pixel_places"];
  const first = isForward ? 2 : 4;
  return {
    size: {
      words: isForward ? [counts.pixels, counts.bands] : [counts.bands, counts.pixels],
      python: `\n# ${OVERRIDE}\nWIDTH, HEIGHT = int(os.environ.get("MODEL_COLUMNS") or ${size[0]}), ${size[1]}\n`,
      c: `/* ${OVERRIDE} */\n#ifndef MODEL_COLUMNS\n#define MODEL_COLUMNS ${size[0]}\n#endif\nenum { WIDTH = MODEL_COLUMNS, HEIGHT = ${size[1]} };\n`,
    },
    python: `${python}


def place(x, y):
    """${PLACE}."""
    return y * WIDTH + x if 0 <= x < WIDTH and y < HEIGHT else -1


def strips(width, height, first):
    """Gives a column and an even row as it ${STRIPS}."""
    edges = [0, *range(first, width, 2), width]
    for start, stop in zip(edges, edges[1:]):
        yield from ((x, y) for y in range(0, height, 2) for x in range(start, stop))


def pixel_places():
    """${PIXELS}."""
${pixels.python}


def band_places():
    """${BANDS}."""
    places = []
    for step in STEPS:
        for x, y in strips(-(-WIDTH // step), -(-HEIGHT // step), ${first}):
            places.append(place(step * x, step * y) if x % 2 or step == max(STEPS) else -1)
            places.append(place(step * x, step * (y + 1)))
    return places


def in_order(places, image):
    """The words of a flat image, in the order of pixel_places() or band_places()."""
    return [image[at] if at >= 0 else 0 for at in places]


def in_place(places, words):
    """The flat image that in_order was given."""
    image = [0] * (WIDTH * HEIGHT)
    for at, word in zip(places, words):
        if at >= 0:
            image[at] = word
    return image


def transform(y):
    image = in_place(${from}(), y)
${pythonLevels}
    return in_order(${to}(), image)`,
    c: `${c}

/* ${PLACE}. */
static int place(int x, int y) { return x >= 0 && x < WIDTH && y < HEIGHT ? y * WIDTH + x : -1; }

/* ${PIXELS}. */
static void pixel_places(int *places) {
${pixels.c}
}

/* ${BANDS}. */
static void band_places(int *places) {
    for (const int *step = STEPS; step < STEPS + LEVELS; step++)
        for (int from = 0, to = ${first}; from * *step < WIDTH; from = to, to += 2)
            for (int y = 0; y * *step < HEIGHT; y += 2)
                for (int x = from; x < to && x * *step < WIDTH; x++) {
                    *places++ = x % 2 || *step == 1 << (LEVELS - 1) ? place(x * *step, y * *step) : -1;
                    *places++ = place(x * *step, (y + 1) * *step);
                }
}

static void transform(word *y) {
    static word image[WIDTH * HEIGHT];
    static int places[LONGEST];
    ${from}(places);
    for (int k = 0; k < FRAME_INPUTS; k++)
        if (places[k] >= 0) image[places[k]] = y[k];
${cLevels}
    ${to}(places);
    for (int k = 0; k < MOST_OUTPUTS; k++) y[k] = places[k] >= 0 ? image[places[k]] : 0;
}`,
  };
}
