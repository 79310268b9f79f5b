// Keeps the results in step with the design: there is no Run button.
import type { DesignFile, Progress, Solved } from "@tapsmith/engine";
import { proxy } from "comlink";
import { hardwareWorker, solverWorker } from "../workers/clients.ts";
import { latestOnly } from "../workers/latest-only.ts";
import { problemsOf } from "../workers/transfer.ts";
import { freeze, useDesign } from "./design.ts";
import { useResults } from "./results.ts";

/** A stage that has not noticed a newer edit within this time is deep in a long design, and is not waited for. */
const PATIENCE_MS = 700;
const STARTING: Progress = { activity: "Designing", fraction: 0 };

/** The file that the latest finished search gave, which needs no solving. */
let frozen: DesignFile | undefined;
/** The design that the results on screen belong to. */
let shownId: string | undefined;

export function stopSearch(): void {
  // A worker that has gone has stopped too.
  solverWorker.call((solver) => solver.stop()).catch(() => {});
}

async function solve(file: DesignFile): Promise<void> {
  const isCurrent = () => useDesign.getState().file === file;
  const { id } = useDesign.getState();
  let first = true;
  let ended = false;
  const show = (progress: Progress | undefined, solved?: Solved) => {
    if (ended || useDesign.getState().id !== id) return;
    if (solved) shownId = id;
    if (isCurrent()) useResults.setState({ ...(solved && { solved }), progress, stale: false, errors: [] });
    // During a drag every answer is late, and plots must follow all the same.
    else if (first && solved) useResults.setState({ solved });
    first = false;
  };
  try {
    const solved = await solverWorker.call<Solved>((solver) => solver.solve(file, proxy(show)));
    const current = isCurrent();
    show(undefined, solved);
    if (!current) return;
    frozen = solved.file;
    freeze(frozen);
  } catch (error) {
    if (!isCurrent()) return;
    // Another design's result is no "last good result" of this one.
    const cleared = shownId !== id && { solved: undefined, hardware: undefined, hardwareErrors: [] };
    useResults.setState({ ...cleared, errors: problemsOf(error), progress: undefined });
  } finally {
    ended = true;
  }
}

async function generate(solved: Solved): Promise<void> {
  const isCurrent = () => useResults.getState().solved === solved;
  try {
    const generated = await hardwareWorker.call((worker) => worker.generate(solved));
    useResults.setState({ hardware: { ...generated, of: solved }, hardwareErrors: [] });
    if (!isCurrent() || useResults.getState().progress) return;
    await hardwareWorker.call((worker) => worker.verify(solved));
    useResults.setState({ verified: solved });
  } catch (error) {
    if (isCurrent()) useResults.setState({ hardwareErrors: problemsOf(error) });
  }
}

const requestSolve = latestOnly(solve, {
  interrupt: stopSearch,
  giveUp: () => solverWorker.restart(),
  afterMs: PATIENCE_MS,
});
const requestHardware = latestOnly(generate, { giveUp: () => hardwareWorker.restart(), afterMs: 2 * PATIENCE_MS });

export function solveAgain(): void {
  useResults.setState({ stale: true, progress: STARTING });
  requestSolve(useDesign.getState().file);
}

export function followDesign(): void {
  useDesign.subscribe(({ file }, before) => {
    if (file === before.file) return;
    if (file !== frozen) solveAgain();
    frozen = undefined;
  });
  useResults.subscribe(({ solved }, before) => {
    if (solved && solved !== before.solved) requestHardware(solved);
  });
  solveAgain();
}
