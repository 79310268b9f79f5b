import { readFileSync } from "node:fs";

export interface Benchmark {
  readonly summary: string;
  /** It changes the project's files, so it runs only when it is named. */
  readonly onRequest?: boolean;
  /** Prints its figures. For a quick look, `sample` limits the cases taken from each group. */
  run(options: { readonly sample: number }): Promise<void>;
}

export function readData<T>(file: string): T {
  return JSON.parse(readFileSync(new URL(`../data/${file}`, import.meta.url), "utf8"));
}

/** CPU time, unlike wall time, holds on a busy machine. */
export async function timed<T>(work: () => T | Promise<T>): Promise<{ result: T; cpuSeconds: number }> {
  const start = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(start);
  return { result, cpuSeconds: (user + system) / 1e6 };
}

/** For a search by the clock: the share of so many seconds of CPU time that has gone since this call. */
export function cpuClock(seconds: number): () => number {
  const start = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1e6 / seconds;
  };
}

export function sum<T>(items: readonly T[], figure: (item: T) => number): number {
  return items.reduce((total, item) => total + figure(item), 0);
}

export function mean<T>(items: readonly T[], figure: (item: T) => number): number {
  return sum(items, figure) / items.length;
}

/** The keys are the headings. The first column is set left and the others right. */
export function printTable(rows: readonly Readonly<Record<string, string | number>>[]): void {
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(String))];
  const widths = lines[0].map((_, column) => Math.max(...lines.map((cells) => cells[column].length)));
  for (const cells of lines) {
    const padded = cells.map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])));
    console.log(padded.join("  "));
  }
}
