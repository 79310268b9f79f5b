import { once } from "node:events";
import { availableParallelism } from "node:os";
import { basename, dirname } from "node:path";
import { Worker } from "node:worker_threads";
import {
  type Advice,
  advise,
  areaOf,
  type Candidate,
  canExplore,
  type DesignFile,
  figuresFor,
  formatFigure,
  inPool,
  isRefusal,
  nameOfPoint,
  type Point,
  pointsAsCsv,
  type Refusal,
  type Requirement,
  shortfall,
  statedRequirement,
  sweep,
  TARGETS,
  type Target,
} from "@tapsmith/engine";
import { Command, Option } from "commander";
import { forceFlag, frequency, jsonFlag } from "../arguments.ts";
import { checkWritable, readDesign, writeFiles } from "../files.ts";
import { present, showProgress, solveAloud, UsageError, warn } from "../terminal.ts";

interface Flags extends Requirement {
  target: Target;
  out?: string;
  force?: boolean;
  json?: boolean;
}

const MOST_THREADS = 8;
// The build puts the thread's script beside this one. A bundler would take a literal here for an asset.
const THREAD_SCRIPT = "explore-worker.js";

async function measureAll(file: DesignFile, candidates: readonly Candidate[]): Promise<(Point | Refusal)[]> {
  const threads = Array.from(
    { length: Math.min(availableParallelism(), MOST_THREADS, candidates.length) },
    () => new Worker(new URL(THREAD_SCRIPT, import.meta.url), { workerData: file }),
  );
  let done = 0;
  const measurer = (thread: Worker) => async (candidate: Candidate) => {
    thread.postMessage(candidate);
    const [result] = await once(thread, "message");
    showProgress({ activity: "Exploring", fraction: ++done / candidates.length });
    return result;
  };
  try {
    return await inPool(candidates, threads.map(measurer));
  } finally {
    showProgress();
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}

function table(points: readonly Point[], target: Target): string[] {
  const figures = figuresFor(target);
  const named = (point: Point) =>
    `${point.change === "none" ? "*" : " "} ${nameOfPoint(point)}${point.meetsSpec ? "" : " (misses spec)"}`;
  const rows = [
    [`  ${TARGETS[target]} estimates; * is your design`, ...figures.map(({ label }) => label)],
    ...points.map((point) => [named(point), ...figures.map(({ of }) => formatFigure(of(point)))]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((cells) => cells[column].length)));
  return rows.map((cells) => cells.map((cell, at) => cell[at === 0 ? "padEnd" : "padStart"](widths[at])).join("  "));
}

const adviceLines = ({ point, text }: Advice) => [
  "",
  `${nameOfPoint(point)}: ${text}`,
  `  ${JSON.stringify(point.patch)}`,
];

export const exploreCommand = new Command("explore")
  .description("architectures and options side by side")
  .argument("<design>", "a FIR or wavelet design file")
  .addOption(new Option("--target <name>", "what to estimate for").choices(Object.keys(TARGETS)).default("ice40"))
  .option("--sample-rate <hz>", "input samples a second that a core must keep up with", frequency)
  .option("--clock <hz>", "the clock that it must run at", frequency)
  .option("--out <file>", "also write the table as CSV")
  .addOption(forceFlag())
  .addOption(jsonFlag())
  .action(async (path: string, { target, out, force, json, ...asked }: Flags) => {
    if (out) checkWritable([out], force);
    const solved = await solveAloud(readDesign(path));
    if (!canExplore(solved)) throw new UsageError(`kind: A "${solved.kind}" design has no architectures to explore.`);
    const requirement = { ...statedRequirement(solved), ...asked };
    const results = await measureAll(solved.file, sweep(solved));
    const points = results
      .flatMap((result) => (isRefusal(result) ? [] : [result]))
      .sort((a, b) => areaOf(a, target) - areaOf(b, target));
    const keepsUp = (point: Point) => !shortfall(point, target, requirement);
    const able = points.filter(keepsUp);
    const advice = advise(points, target, requirement);
    if (able.length === 0) warn("No point keeps up with that sample rate and clock.");
    if (out) writeFiles(dirname(out), { [basename(out)]: pointsAsCsv(points, target, requirement) }, force);

    const report = {
      points: points.map((point) => {
        const { change, family: _, ...rest } = point;
        return { ...rest, current: change === "none", keepsUp: keepsUp(point) };
      }),
      refused: results
        .filter(isRefusal)
        .map(({ architecture, options, reason }) => ({ architecture, options, reason })),
      advice: advice.map(({ point, text }) => ({ text: `${nameOfPoint(point)}: ${text}`, patch: point.patch })),
    };
    const slow = points.length - able.length;
    present(json, report, () => [
      ...table(able, target),
      ...(slow > 0 ? ["", `${slow} more cannot keep up.`] : []),
      ...advice.flatMap(adviceLines),
    ]);
  });
