import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { decodeText } from "@tapsmith/engine";
import { UsageError } from "./terminal.ts";

const LARGEST_FILE = 256 * 2 ** 20;

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EEXIST: "a file stands where a folder is needed",
  EACCES: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

export function explaining<T>(attempt: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof Error && "code" in error)) throw error;
    throw new UsageError(`Cannot ${attempt}: ${CAUSES[String(error.code)] ?? error.message}.`);
  }
}

/** `-` is standard input. */
export function readBytes(path: string): Uint8Array {
  return explaining(`read ${path}`, () => {
    if (path !== "-" && statSync(path).size > LARGEST_FILE) {
      throw new UsageError(`Cannot read ${path}: it is larger than ${LARGEST_FILE / 2 ** 20} MiB.`);
    }
    return readFileSync(path === "-" ? 0 : path);
  });
}

export function readText(path: string): string {
  return decodeText(readBytes(path));
}

/** Throws if one of these paths is a folder, or is a file and may not be overwritten. */
export function checkWritable(paths: readonly string[], force = false): void {
  const existing = paths.filter((path) => existsSync(path));
  if (existing.length > 0 && !force) {
    const others = existing.length > 1 ? ` and ${existing.length - 1} more files exist` : " exists";
    throw new UsageError(`${existing[0]}${others} already. Add --force to overwrite, or choose another place.`);
  }
  const blocked = existing.find((path) => statSync(path).isDirectory());
  if (blocked) throw new UsageError(`Cannot write ${blocked}: it is a folder.`);
}

/**
 * Writes files into a folder, and leaves any others there alone. They are all written aside first and then moved, so
 * that a failure leaves none half-written.
 */
export function writeFiles(folder: string, files: Readonly<Record<string, string | Uint8Array>>, force = false): void {
  const paths = Object.keys(files);
  checkWritable(
    paths.map((path) => join(folder, path)),
    force,
  );

  // With a listener, Ctrl+C waits until this synchronous work is through.
  process.once("SIGINT", () => process.exit(130));
  explaining(`write to ${folder}`, () => {
    for (const path of paths) mkdirSync(dirname(resolve(folder, path)), { recursive: true });
    const aside = mkdtempSync(join(folder, ".tapsmith-"));
    try {
      for (const [index, path] of paths.entries()) writeFileSync(join(aside, `${index}`), files[path]);
      for (const [index, path] of paths.entries()) renameSync(join(aside, `${index}`), join(folder, path));
    } finally {
      rmSync(aside, { recursive: true, force: true });
    }
  });
}
