function canonical(value: unknown): string {
  return JSON.stringify(value, (_, member: unknown) => {
    if (typeof member !== "object" || member === null || Array.isArray(member)) return member;
    return Object.fromEntries(Object.entries(member).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/**
 * Two 32-bit FNV-1a style hashes of plain data, whatever the order of its keys. Design files store these, so neither
 * this function nor what is fed to it may change between releases.
 */
export function fingerprint(value: unknown): string {
  const text = canonical(value);
  return [0x01000193, 0x5bd1e995]
    .map((multiplier) => {
      let hash = 0x811c9dc5;
      for (let index = 0; index < text.length; index++) {
        hash = Math.imul(hash ^ text.charCodeAt(index), multiplier);
        hash ^= hash >>> 15;
      }
      return (hash >>> 0).toString(16).padStart(8, "0");
    })
    .join("");
}

/** Whether a stored choice was made for the design as it now stands. One without a fingerprint is the user's own. */
export function stillHolds(choice: { basis?: string }, basis: string): boolean {
  return choice.basis === undefined || choice.basis === basis;
}
