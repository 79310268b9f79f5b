type Key = readonly number[];

function compare(a: Key, b: Key): number {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return a[index] - b[index];
  return 0;
}

/** The first of the items with the least key. Keys are compared entry by entry. */
export function least<T>(items: Iterable<T>, keyOf: (item: T) => Key): T | undefined {
  let best: { item: T; key: Key } | undefined;
  for (const item of items) {
    const key = keyOf(item);
    if (!best || compare(key, best.key) < 0) best = { item, key };
  }
  return best?.item;
}

export function sortedBy<T>(items: readonly T[], keyOf: (item: T) => Key): T[] {
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ item }) => item);
}

/** The function, called only once for each key. */
export function memoised<K, V>(create: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    const value = known.get(key) ?? create(key);
    known.set(key, value);
    return value;
  };
}
