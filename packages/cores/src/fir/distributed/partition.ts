import { formatOf } from "@tapsmith/rtl";

/** Up to so many taps, every split into two banks is tried. */
const MOST_SPLIT_EXHAUSTIVELY = 18;
/** A tap is offered in exchange to so many banks after its own, which hold the taps nearest in size. */
const BANKS_TRIED = 8;

/** The width of the words of a table of every sum of some taps. */
export function bankWidth(taps: readonly number[]): number {
  const sum = (sign: number) => BigInt(taps.reduce((total, tap) => (tap * sign > 0 ? total + tap : total), 0));
  return formatOf({ min: sum(-1), max: sum(1) }).width;
}

/** Sizes that differ by one at most. */
export function bankSizes(taps: number, banks: number): number[] {
  return Array.from({ length: banks }, (_, bank) => Math.floor((taps + banks - 1 - bank) / banks));
}

/** Every way to split indices into two banks, each way once. */
export function* halvings(count: number): Generator<number[][]> {
  const [size] = bankSizes(count, 2);
  const indices = Array.from({ length: count }, (_, index) => index);
  // Equal halves would come twice, so the last index stays in the second.
  for (let mask = 0; mask < 2 ** (count % 2 === 0 ? count - 1 : count); mask++) {
    let ones = 0;
    for (let rest = mask; rest > 0; rest &= rest - 1) ones++;
    if (ones === size) yield [1, 0].map((side) => indices.filter((index) => ((mask >> index) & 1) === side));
  }
}

/** Banks of indices whose tables have the least summed width that was found. Any taps may share a bank. */
export function bestPartition(taps: readonly number[], banks: number): number[][] {
  const widthOf = (bank: readonly number[]) => bankWidth(bank.map((index) => taps[index]));
  const bySize = [...taps.keys()].toSorted((a, b) => Math.abs(taps[b]) - Math.abs(taps[a]));
  let taken = 0;
  let best = bankSizes(taps.length, banks).map((size) => {
    taken += size;
    return bySize.slice(taken - size, taken);
  });

  if (banks === 2 && taps.length <= MOST_SPLIT_EXHAUSTIVELY) {
    const cost = ([first, second]: number[][]) => widthOf(first) + widthOf(second);
    for (const halves of halvings(taps.length)) if (cost(halves) < cost(best)) best = halves;
    return best;
  }
  for (let improved = true; improved; ) {
    improved = false;
    for (const [index, bank] of best.entries()) {
      for (const other of best.slice(index + 1, index + 1 + BANKS_TRIED))
        if (exchange(bank, other, widthOf)) improved = true;
    }
  }
  return best;
}

/** Swaps two taps between banks if that narrows them. */
function exchange(first: number[], second: number[], widthOf: (bank: readonly number[]) => number): boolean {
  const before = widthOf(first) + widthOf(second);
  for (const [i, a] of first.entries()) {
    for (const [j, b] of second.entries()) {
      if (widthOf(first.with(i, b)) + widthOf(second.with(j, a)) >= before) continue;
      [first[i], second[j]] = [b, a];
      return true;
    }
  }
  return false;
}
