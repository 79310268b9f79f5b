import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

/** Writes files into a folder that goes when the test ends, and gives a way to run outside tools there. */
export function workspace(files) {
  const folder = mkdtempSync(join(tmpdir(), "tapsmith-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return (program, ...args) => {
    const options = { cwd: folder, encoding: "utf8", timeout: 240_000, maxBuffer: 2 ** 28 };
    const { status, stdout, stderr, error } = spawnSync(program, args, options);
    if (error) throw error;
    return { status, output: stdout + stderr };
  };
}
