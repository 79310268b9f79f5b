// The autosave record. Every later release reads it as it stands: see docs/compatibility.md.
import { type DesignFile, latestVersion, type Migrations, migrated, openDesign } from "@tapsmith/engine";

/** Of the record's own keys. The design inside it has a version and steps of its own. */
const RECORD_MIGRATIONS: Migrations = [];
const RECORD_VERSION = latestVersion(RECORD_MIGRATIONS);

/** All that the user has put into one design. */
export interface Work {
  readonly design: DesignFile;
  /** The design file's text as it was typed, which need not read as a design. */
  readonly draft?: string;
}

export interface AutosaveRecord extends Work {
  readonly version: number;
  /** In milliseconds since 1970. */
  readonly savedAt: number;
}

/** `crypto.randomUUID` is missing from pages served over plain HTTP. */
export function newKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36)).join("");
}

export function toRecord(work: Work): AutosaveRecord {
  return { version: RECORD_VERSION, savedAt: Date.now(), ...work };
}

/** Whatever was stored, however damaged, as keys that can be looked at. */
export function fieldsOf(stored: unknown): Partial<Record<keyof AutosaveRecord, unknown>> {
  return typeof stored === "object" && stored !== null ? stored : { design: stored };
}

/** Two records hold the same work if this is the same, whenever they were saved. */
export function contentOf(stored: unknown): string {
  const { version, design, draft } = fieldsOf(stored);
  return JSON.stringify([version, design, draft]);
}

/** Throws the reason if the record is damaged or comes from a newer release. */
export function readRecord(stored: unknown): Work {
  const fields = fieldsOf(stored);
  const { version, design, draft } = fields.version === undefined ? fields : migrated(fields, RECORD_MIGRATIONS);
  if (typeof version === "number" && version > RECORD_VERSION) {
    throw new Error("A newer Tapsmith saved it. Update Tapsmith to open it.");
  }
  const isWhole = version === RECORD_VERSION && design && (draft === undefined || typeof draft === "string");
  if (!isWhole) throw new Error("Its record is damaged.");
  return { design: openDesign(design), draft };
}
