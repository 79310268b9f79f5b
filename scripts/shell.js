import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** npm's own commands are batch files on Windows. */
const NEEDS_SHELL = process.platform === "win32";

/**
 * Runs a command in the project's root, and ends this process with its status if it fails.
 * @param {string[]} command
 * @param {Record<string, string>} [env]
 */
export function run([program, ...args], env = {}) {
  console.error(`\n> ${[program, ...args].join(" ")}`);
  const PATH = [join(ROOT, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  const { status, error } = spawnSync(program, args, {
    cwd: ROOT,
    stdio: "inherit",
    shell: NEEDS_SHELL,
    env: { ...process.env, PATH, ...env },
  });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Whether a command can be started and succeeds.
 * @param {string[]} command
 */
export function succeeds([program, ...args]) {
  return spawnSync(program, args, { stdio: "ignore", shell: NEEDS_SHELL, timeout: 60_000 }).status === 0;
}
