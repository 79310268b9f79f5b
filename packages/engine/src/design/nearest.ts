function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (const letter of a) {
    const row = [above[0] + 1];
    for (let column = 0; column < b.length; column++) {
      row.push(Math.min(row[column] + 1, above[column + 1] + 1, above[column] + (letter === b[column] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}

/** The known word that was most likely meant, if any is close. */
export function nearestWord(typed: string, known: readonly string[]): string | undefined {
  const simplify = (word: string) => word.normalize("NFKC").toLowerCase().replace(/[-_ ]/g, "");
  const word = simplify(typed.slice(0, 64));
  const distanceTo = (candidate: string) => {
    const simple = simplify(candidate);
    const shortened = word.length >= 3 && (simple.includes(word) || word.startsWith(simple));
    return Math.min(editDistance(word, simple), shortened ? 2 : Infinity);
  };
  const [nearest] = known.toSorted((a, b) => distanceTo(a) - distanceTo(b));
  return nearest !== undefined && distanceTo(nearest) <= Math.max(2, word.length / 3) ? nearest : undefined;
}
