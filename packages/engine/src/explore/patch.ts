import type { DesignFile } from "../design/schema.ts";

/** A change to a design file, as a JSON merge patch (RFC 7386): groups merge, and null removes a key. */
export interface Patch {
  readonly [key: string]: unknown;
}

const isGroup = (value: unknown): value is Patch =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function merged(target: unknown, patch: unknown): unknown {
  if (!isGroup(patch)) return patch;
  const before = isGroup(target) ? target : {};
  const changed = Object.entries(patch).map(([key, value]) => [key, merged(before[key], value)]);
  return Object.fromEntries(
    Object.entries({ ...before, ...Object.fromEntries(changed) }).filter(([, value]) => value !== null),
  );
}

export function patched(file: DesignFile, patch: Patch): DesignFile {
  return merged(file, patch) as DesignFile;
}
