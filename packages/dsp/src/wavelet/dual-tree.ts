// The filters of the dual-tree complex transform. Each tree is orthogonal, so it is inverted by its transpose.
import { type Bank, modulated, scaledBy } from "./bank.ts";

function orthogonalBank(decLo: readonly number[], highSign: number): Bank {
  const decHi = scaledBy(modulated(decLo.toReversed()), highSign);
  return { decLo, decHi, recLo: decLo.toReversed(), recHi: decHi.toReversed() };
}

const [SMALL, MIDDLE, LARGE] = [0.01122679215254, 0.08838834764832, 0.695879989034];

/** Abdelnour and Selesnick's nearly symmetric bank, which is tree a at level 1. */
export const FARRAS = orthogonalBank([0, -MIDDLE, MIDDLE, LARGE, LARGE, MIDDLE, -MIDDLE, SMALL, SMALL, 0], 1);

/** Kingsbury's 10-tap Q-shift filter (2000), whose delay is a quarter of a sample off its middle. */
const Q_SHIFT = [0.03516384, 0, -0.08832942, 0.23389032, 0.76027237, 0.5875183, 0, -0.11430184, 0, 0];

/** Trees a and b at level 1, and then at every later level. Tree b's low-pass filter is tree a's, reversed. */
export const DUAL_TREE_BANKS: readonly Bank[] = [
  FARRAS,
  orthogonalBank([...FARRAS.decLo.toReversed().slice(1), 0], 1),
  orthogonalBank(Q_SHIFT, 1),
  orthogonalBank(Q_SHIFT.toReversed(), -1),
];

/**
 * Which of those banks a tree takes. An image has four trees: bit 0 chooses a or b for the rows, and bit 1 for the
 * columns.
 */
export const dualTreeBank = (tree: number, level: number, axis: number): number =>
  2 * Number(level > 0) + ((tree >> axis) & 1);

/** In that order, and with the rows' letter first. */
export const dualTreeNames = (dimensions: number): string[] =>
  dimensions === 1 ? ["a", "b"] : ["aa", "ba", "ab", "bb"];
