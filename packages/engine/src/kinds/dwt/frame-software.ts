import type { Core, DwtRequest } from "@tapsmith/cores";
import type { Netlist } from "@tapsmith/rtl";
import { cFile } from "../../bundle/c-model.ts";
import { pythonFile } from "../../bundle/python-model.ts";
import { refuse } from "../../design/problems.ts";

/** The transform of one frame in the core's direction, in the unit of the bands. */
export interface FrameSources {
  /** Defines `transform(y)`, which returns the result. */
  readonly python: string;
  /** Defines `transform(word *y)`, which works in place, and may use `LONGEST` for the length of `y`. */
  readonly c: string;
  /** The width of their sums, where that may be more than any word of the core has. */
  readonly sumBits?: number;
  /** For a frame whose size can be set from outside: what declares it, and its words in and out as expressions. */
  readonly size?: { readonly python: string; readonly c: string; readonly words: readonly string[] };
}

/** Room for a sum of many products of the widest word. */
const SPARE_BITS = 8;
const WIDEST_IN_C = 126;

const KEEPS_HISTORY = `
    for (int k = 0; k < HISTORY; k++) frame[k] = state->past[k];
    for (int k = 0; k < HISTORY; k++) state->past[k] = frame[FRAME_INPUTS + k];`;

/**
 * A framed core's bit-true models, by path.
 * @param history the words before a frame that `transform` takes in front of it
 */
export function frameSoftware(
  { name, direction, fractionBits, samples }: DwtRequest,
  { output, netlist }: Core,
  [inputs, outputs]: readonly number[],
  sources: FrameSources,
  history = 0,
): Record<string, string> {
  const scale = direction === "forward" ? 1n << BigInt(fractionBits) : 1n;
  const clipsAtZero = direction === "inverse" && !samples.signed;
  const { size } = sources;
  const [taken, given] = size?.words ?? [inputs, outputs];
  const longer = "FRAME_INPUTS > MOST_OUTPUTS ? FRAME_INPUTS : MOST_OUTPUTS";
  const longest = size ? longer : history + Math.max(inputs, outputs);
  const python = `${size?.python ?? ""}FRAME_INPUTS = ${taken}
HISTORY = ${history}  # earlier words that a frame depends on
INPUT_SCALE = ${scale}
${sources.python}


def model(words):
    """The core's outputs for these inputs, frame after frame. A short last frame is filled with zeros."""
    words = [0] * HISTORY + [int(x) * INPUT_SCALE for x in words] + [0] * (-len(words) % FRAME_INPUTS)
    frames = (words[start - HISTORY : start + FRAME_INPUTS] for start in range(HISTORY, len(words), FRAME_INPUTS))
    return [requantise(${clipsAtZero ? "max(0, y)" : "y"}) for frame in frames for y in transform(frame)]`;

  const c = `typedef ${name}_word word;

${size?.c ?? ""}enum { FRAME_INPUTS = ${taken}, MOST_OUTPUTS = ${given}, LONGEST = ${longest}, INPUT_SCALE = ${scale} };

/* Earlier words that a frame depends on. */
enum { HISTORY = ${history} };

/* Rounds down, which C does not promise of >> on negative numbers. */
static word shift_down(word value, int places) {
    const word unit = (word)1 << places;
    return (value - (value & (unit - 1))) / unit;
}

${sources.c}

/* All zeros is the state after reset. */
typedef struct {
    int count;
    word frame[LONGEST]${history > 0 ? ", past[HISTORY]" : ""};
} ${name}_state;

/* Takes one word. If that completes a frame, writes the frame's outputs. Returns their number. */
int ${name}_step(${name}_state *state, word x, word *y) {
    word *frame = state->frame;
    frame[HISTORY + state->count++] = x * INPUT_SCALE;
    if (state->count < FRAME_INPUTS) return 0;
    state->count = 0;${history > 0 ? KEEPS_HISTORY : ""}
    transform(frame);
    for (int k = 0; k < MOST_OUTPUTS; k++) y[k] = requantise(${clipsAtZero ? "frame[k] < 0 ? 0 : " : ""}frame[k]);
    return MOST_OUTPUTS;
}`;
  const widestOf = (nets: Netlist["nets"]) =>
    nets.reduce((most, { width }) => Math.max(most, width), Math.max(output.bits, sources.sumBits ?? 0));
  // Other nets may be wider only because they hold several words side by side.
  const sumBits = widestOf(netlist.nets.filter(({ cell }) => cell.kind === "sum" || cell.kind === "product"));
  if (sumBits + SPARE_BITS > WIDEST_IN_C) {
    const most = WIDEST_IN_C - SPARE_BITS;
    refuse(["input", "bits"], `The core has sums of ${sumBits} bits, and the C model holds ${most}. Use fewer bits.`);
  }
  return {
    [`model/${name}_model.py`]: pythonFile(name, python, output, size ? ["os"] : []),
    [`model/${name}_model.c`]: cFile(name, c, output, widestOf(netlist.nets) + SPARE_BITS),
  };
}
