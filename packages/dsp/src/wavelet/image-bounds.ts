// Worst cases of lifting an image on integers, columns first, from those of its columns and of its rows.
import { levelSizes } from "./image.ts";
import type { Lifting } from "./lifting.ts";
import { forwardSpans, inverseLevel, type LevelSpans, levelMiss, type Span } from "./lifting-bounds.ts";

export interface LiftingImage {
  readonly lifting: Lifting;
  readonly size: readonly number[];
  readonly levels: number;
}

/** The values of one level. Those of `rows` hold for its low and its high rows alike. */
export interface ImageLevelSpans {
  readonly columns: LevelSpans;
  readonly rows: LevelSpans;
}

/** So large that rounding adds nothing to a span that matters. */
const UNIT = 2 ** 30;

/** Level 1 first, with each level's approximation. The input must span zero. */
export function imageForwardSpans({ lifting, size, levels }: LiftingImage, input: Span) {
  const once = (length: number, span: Span) => forwardSpans({ lifting, length, levels: 1 }, span)[0];
  // Level by level the worst cases would multiply. The weights of all levels together grow far less.
  const weights = size.map((length) => forwardSpans({ lifting, length, levels }, { min: 0, max: UNIT }));
  const weighted = ({ min, max }: Span, { low }: LevelSpans) => ({
    min: (low.max * min + low.min * max) / UNIT,
    max: (low.max * max + low.min * min) / UNIT,
  });
  let [source, error] = [input, { min: 0, max: 0 }];
  return levelSizes(size, levels - 1).map(([width, height], level): ImageLevelSpans & { approximation: Span } => {
    const columns = once(height, source);
    const { low, high } = columns;
    const rows = once(width, { min: Math.min(low.min, high.min), max: Math.max(low.max, high.max) });
    const [exact, stepwise] = [weights.map((each) => each[level]).reduce(weighted, input), once(width, low).low];
    error = once(width, once(height, error).low).low;
    source = { min: Math.max(stepwise.min, exact.min + error.min), max: Math.min(stepwise.max, exact.max + error.max) };
    return { columns, rows, approximation: source };
  });
}

/** Level 1 first, for any coefficients up to a magnitude. */
export function imageInverseSpans({ lifting, size, levels }: LiftingImage, magnitude: number): ImageLevelSpans[] {
  const spans: ImageLevelSpans[] = [];
  let approximation = magnitude;
  for (const [width, height] of levelSizes(size, levels - 1).reverse()) {
    const [low, high] = [Math.max(approximation, magnitude), magnitude].map((first) =>
      inverseLevel(lifting, width, [first, magnitude]),
    );
    const columns = inverseLevel(lifting, height, [low.restored, high.restored]);
    spans.unshift({ columns: columns.spans, rows: low.spans });
    approximation = columns.restored;
  }
  return spans;
}

/** The most by which the inverse can miss the forward transform's input. */
export function imageRoundTripBound(image: LiftingImage, input: Span): number {
  const sizes = levelSizes(image.size, image.levels);
  return imageForwardSpans(image, input).reduceRight((inherited, { columns, rows }, level) => {
    const [width, height] = sizes[level];
    const inRows = [inherited, 0].map((carried) => levelMiss(image.lifting, width, rows, [carried, 0]));
    return levelMiss(image.lifting, height, columns, inRows);
  }, 0);
}
