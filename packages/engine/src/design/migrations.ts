// How what an earlier release stored becomes what this one reads. docs/compatibility.md says how to add a step.

export type Stored = Readonly<Record<string, unknown>>;

/** Entry 0 takes version 1 to version 2, and so on. A step that has been released never changes. */
export type Migrations = readonly ((older: Stored) => Stored)[];

export const DESIGN_MIGRATIONS: Migrations = [];

export function latestVersion(migrations: Migrations): number {
  return migrations.length + 1;
}

/**
 * Takes a value through every step after its own version. One with no version was written for the first.
 * Any version that is not known stays as it is, for the caller to refuse.
 */
export function migrated(stored: Stored, migrations: Migrations): Stored {
  const { version = 1 } = stored;
  const step = typeof version === "number" ? migrations[version - 1] : undefined;
  if (!step) return { version, ...stored };
  return migrated({ ...step(stored), version: Number(version) + 1 }, migrations);
}
