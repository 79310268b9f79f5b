import type { FieldPath } from "@tapsmith/dsp";

type Container = Record<string | number, unknown>;

export function valueAt(root: unknown, path: FieldPath): unknown {
  return path.reduce((parent, key) => (parent as Container | undefined)?.[key], root);
}

/** A copy with one value changed, or the same object if nothing changes. Undefined removes, and empty sections go too. */
export function withValue<T>(root: T, [key, ...rest]: FieldPath, value: unknown): T {
  const old = (root as Container | undefined)?.[key];
  const member = rest.length > 0 ? withValue(old, rest, value) : value;
  if (Object.is(member, old)) return root;
  if (Array.isArray(root)) return root.toSpliced(Number(key), 1, ...(member === undefined ? [] : [member])) as T;
  const emptied = rest.length > 0 && !Array.isArray(member) && Object.keys(member as object).length === 0;
  const copy: Container = { ...root, [key]: member };
  if (member === undefined || emptied) delete copy[key];
  return copy as T;
}

export function startsWith(path: FieldPath, prefix: FieldPath): boolean {
  return prefix.every((key, index) => path[index] === key);
}
