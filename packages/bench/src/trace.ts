import type { Browser, Page } from "@playwright/test";

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Microseconds: when it began, how long it took, and for how long of that its thread ran. */
  readonly ts: number;
  readonly dur?: number;
  readonly tdur?: number;
}

export interface Longest {
  readonly tasks: number;
  readonly cpuMs: number;
  readonly wallMs: number;
}

const CATEGORIES = ["disabled-by-default-devtools.timeline", "blink.user_timing"];

/** Runs some phases one after another, and gives the longest task of the page's main thread in each. */
export async function longestTasks(
  browser: Browser,
  page: Page,
  phases: readonly (() => Promise<unknown>)[],
): Promise<Longest[]> {
  await browser.startTracing(page, { categories: CATEGORIES });
  for (const [index, phase] of phases.entries()) {
    await page.evaluate(`performance.mark("phase ${index}")`);
    await phase();
  }
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const marks = phases.map((_, index) => events.find(({ name }) => name === `phase ${index}`));
  return marks.map((mark, index) => {
    const end = marks[index + 1]?.ts ?? Infinity;
    const tasks = events.filter(
      ({ name, pid, tid, ts }) =>
        name === "RunTask" && pid === mark?.pid && tid === mark.tid && ts >= mark.ts && ts < end,
    );
    if (!tasks.some(({ tdur }) => tdur)) throw new Error("The trace has no thread times for the page's main thread.");
    const longest = (field: "dur" | "tdur") => tasks.reduce((most, task) => Math.max(most, task[field] ?? 0), 0) / 1000;
    return { tasks: tasks.length, cpuMs: longest("tdur"), wallMs: longest("dur") };
  });
}
