// Output that is too long to hold in memory.
import { once } from "node:events";
import { appendFileSync, mkdirSync, mkdtempSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { exitBetweenTasks, explaining } from "./files.ts";
import { UsageError } from "./terminal.ts";

export interface Sink {
  write(content: string | Uint8Array): Promise<void>;
  close(): void;
}

export const standardOutput: Sink = {
  async write(content) {
    if (process.stdout.write(content)) return;
    // A reader that has seen enough, such as `head`, closes the pipe, and nothing more will drain.
    await once(process.stdout, "drain").catch(() => process.exit());
  },
  close() {},
};

/** A file that is written aside and moved into place when it is closed, so that it is never left half-written. */
export function fileSink(path: string): Sink {
  const attempt = <T>(run: () => T) => explaining(`write ${path}`, run);
  const aside = attempt(() => {
    // The move would replace a device or a pipe, and not write to it.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) {
      throw new UsageError(`Cannot write ${path}: it is not a plain file.`);
    }
    mkdirSync(dirname(path), { recursive: true });
    return mkdtempSync(join(dirname(path), ".tapsmith-"));
  });
  const partial = join(aside, "partial");
  process.once("exit", () => rmSync(aside, { recursive: true, force: true }));
  exitBetweenTasks();
  return {
    async write(content) {
      attempt(() => appendFileSync(partial, content));
      // Signals are heard only between tasks.
      await setImmediate();
    },
    close: () => attempt(() => renameSync(partial, path)),
  };
}
