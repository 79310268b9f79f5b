/** Hands each item to the first worker that is free, and gives the results in the items' order. */
export async function inPool<Item, Result>(
  items: readonly Item[],
  workers: readonly ((item: Item) => Promise<Result>)[],
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  await Promise.all(
    workers.map(async (work) => {
      for (const [index, item] of queue) results[index] = await work(item);
    }),
  );
  return results;
}
