import { describeProblem, type Progress, printJson, type Solved, solve } from "@tapsmith/engine";

export const EXIT = { done: 0, fault: 1, badInput: 2, missesSpec: 3 } as const;

/** The user can put this right; it is shown without a stack trace. */
export class UsageError extends Error {}

/** Text from a user's file must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Control}\n\t]/gu, "?");
}

export function warn(message: string): void {
  console.error(`warning: ${printable(message)}`);
}

export function complain(message: string): void {
  for (const line of message.split("\n")) console.error(`error: ${printable(line)}`);
}

/** Prints a command's result: one JSON value for scripts, or else lines for people. */
export function present(json: boolean | undefined, value: unknown, lines: () => readonly string[]): void {
  process.stdout.write(json ? printJson(value) : `${lines().join("\n")}\n`);
}

export function labelled(rows: readonly (readonly [string, string | number])[]): string[] {
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, text]) => `${label.padEnd(width)}  ${text}`);
}

export function exitOnVerdict(meetsSpec: boolean): void {
  if (meetsSpec) return;
  warn("The result misses its specification.");
  process.exitCode = EXIT.missesSpec;
}

/** @param progress left out, the line is cleared */
export function showProgress(progress?: Progress | string): void {
  if (!process.stderr.isTTY) return;
  const text =
    typeof progress === "object" ? `${progress.activity}: ${Math.round(100 * progress.fraction)} %` : progress;
  process.stderr.write(`\r\u001b[K${text ?? ""}`);
}

/** Makes a design's choices, with progress and warnings on standard error. */
export async function solveAloud(source: string): Promise<Solved> {
  const solved = await solve(source, { report: (_, progress) => showProgress(progress) }).finally(showProgress);
  for (const warning of solved.warnings) warn(describeProblem(warning));
  return solved;
}
