interface Named {
  readonly label: string;
  readonly group: string;
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Lower is better: the label's start, the start of a word, the group's name, and then anywhere, hyphens aside. */
function distance(typed: string, { label, group }: Named): number {
  const words = wordsOf(label);
  const ways = [
    words[0]?.startsWith(typed),
    words.some((word) => word.startsWith(typed)),
    wordsOf(group).some((word) => word.startsWith(typed)),
    words.join("").includes(typed),
  ];
  return ways.includes(true) ? ways.indexOf(true) : Infinity;
}

/** Those that have every word of the query, the best first. */
export function matching<Item extends Named>(items: readonly Item[], query: string): Item[] {
  return items
    .map((item) => ({ item, total: wordsOf(query).reduce((sum, typed) => sum + distance(typed, item), 0) }))
    .filter(({ total }) => total < Infinity)
    .sort((a, b) => a.total - b.total)
    .map(({ item }) => item);
}
