/** Between a frame's coefficients in the order of transfer, and its bands, coarsest first. */
export function bandOrder(layout: readonly number[], levels: number) {
  const users = [0, ...Array.from({ length: levels }, (_, index) => levels - index)];
  return {
    sorted: <Word>(words: readonly Word[]): Word[][] => users.map((user) => words.filter((_, k) => layout[k] === user)),
    interleaved<Word>(bands: readonly ArrayLike<Word>[]): Word[] {
      const next = bands.map(() => 0);
      return layout.map((user) => users.indexOf(user)).map((band) => bands[band][next[band]++]);
    },
  };
}
