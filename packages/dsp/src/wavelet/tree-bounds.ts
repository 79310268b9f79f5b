// The worst cases of trees that round each pass's sums to whole numbers.
import { absoluteSum, reconstructionError, total } from "./bank.ts";
import { spreadOver } from "./figures.ts";
import type { Span } from "./lifting-bounds.ts";
import type { Trees } from "./trees.ts";

/** A band, or half of a level, as a function of the input. */
interface Path {
  /** For each axis, the one filter that the passes along it amount to. */
  readonly filters: readonly (readonly number[])[];
  /** The most that its roundings add up to. */
  readonly noise: number;
}

/** What one pass of a level gives, in any tree. A level's last pass gives its approximation first. */
export type PassSpans = readonly Span[];

function spanOf({ filters, noise }: Path, { min, max }: Span): Span {
  const product = (sum: (taps: readonly number[]) => number) => filters.reduce((all, taps) => all * sum(taps), 1);
  const [middle, reach] = [(product(total) * (min + max)) / 2, (product(absoluteSum) * (max - min)) / 2 + noise];
  return { min: middle - reach, max: middle + reach };
}

function spansOfTree({ size, levels, bankAt }: Trees, tree: number, input: Span): PassSpans[][] {
  let paths: Path[] = [{ filters: size.map(() => [1]), noise: 0 }];
  return Array.from({ length: levels }, (_, level) => {
    paths = paths.slice(0, 1);
    return size.map((_, axis) => {
      const { decLo, decHi } = bankAt(tree, level, axis);
      paths = paths.flatMap(({ filters, noise }) =>
        [decLo, decHi].map((taps) => ({
          filters: filters.with(axis, spreadOver(filters[axis], taps, 1 << level)),
          noise: absoluteSum(taps) * noise + 1 / 2,
        })),
      );
      return paths.map((path) => spanOf(path, input));
    });
  });
}

/** By tree, level and axis. The bound is that of the whole cascade, which is tighter than the product of the passes'. */
export function treeSpans(trees: Trees, input: Span): PassSpans[][][] {
  return Array.from({ length: trees.count }, (_, tree) => spansOfTree(trees, tree, input));
}

/** The most by which `mergeTrees` misses the input, from the rounded bands. */
export function treeRoundTripBound(trees: Trees, input: Span): number {
  const { size, levels, bankAt } = trees;
  const phaseGain = (taps: readonly number[], parity: number) => absoluteSum(taps.filter((_, k) => k % 2 === parity));
  const ofTree = (spans: PassSpans[][], tree: number) => {
    const missOf = (level: number, axis: number, path: number, { min, max }: Span): number => {
      if (axis === size.length) return path > 0 || level + 1 === levels ? 0 : missOf(level + 1, 0, 0, { min, max });
      const bank = bankAt(tree, level, axis);
      const [low, high] = [2 * path, 2 * path + 1].map((k) => missOf(level, axis + 1, k, spans[level][axis][k]) + 0.5);
      const grown = [0, 1].map((parity) => phaseGain(bank.recLo, parity) * low + phaseGain(bank.recHi, parity) * high);
      return reconstructionError(bank) * Math.max(-min, max) + Math.max(...grown);
    };
    return missOf(0, 0, 0, input);
  };
  return total(treeSpans(trees, input).map(ofTree)) / trees.count;
}
