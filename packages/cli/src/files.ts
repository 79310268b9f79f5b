import {
  closeSync,
  existsSync,
  fstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { decodeText, LIMITS, largerThan } from "@tapsmith/engine";
import { UsageError } from "./terminal.ts";

const CHUNK_BYTES = 2 ** 16;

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

/** Gives nothing once it is past the limit. A pipe or a device states no size, and may never end. */
function readUpTo(descriptor: number, limit: number): Uint8Array | undefined {
  const stats = fstatSync(descriptor);
  if (stats.isFile()) return stats.size > limit ? undefined : readFileSync(descriptor);
  const chunk = Buffer.alloc(CHUNK_BYTES);
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= limit; ) {
    const count = readSync(descriptor, chunk);
    if (count === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(chunk.subarray(0, count)));
    size += count;
  }
  return undefined;
}

/** `-` is standard input. */
export function readBytes(path: string, limit: number): Uint8Array {
  return explaining(`read ${path}`, () => {
    const descriptor = path === "-" ? 0 : openSync(path, "r");
    const bytes = readUpTo(descriptor, limit);
    if (path !== "-") closeSync(descriptor);
    if (!bytes) throw new UsageError(`Cannot read ${path}: it ${largerThan(limit)}.`);
    return bytes;
  });
}

export function readDesign(path: string): string {
  return decodeText(readBytes(path, LIMITS.designBytes));
}

/** Turns Ctrl+C and its kin into an exit between tasks: synchronous work gets through, and `exit` listeners run. */
export function exitBetweenTasks(): void {
  for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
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

  exitBetweenTasks();
  explaining(`write to ${folder}`, () => {
    mkdirSync(folder, { recursive: true });
    const aside = mkdtempSync(join(folder, ".tapsmith-"));
    try {
      for (const [index, path] of paths.entries()) writeFileSync(join(aside, `${index}`), files[path]);
      for (const path of paths) mkdirSync(dirname(join(folder, path)), { recursive: true });
      for (const [index, path] of paths.entries()) renameSync(join(aside, `${index}`), join(folder, path));
    } finally {
      rmSync(aside, { recursive: true, force: true });
    }
  });
}
