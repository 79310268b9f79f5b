import type { ErrorPoint } from "@tapsmith/adder-graph";
import type { SolvedMatrix } from "@tapsmith/engine";
import { proxy } from "comlink";
import { useEffect, useState } from "react";
import type { MatrixApi } from "../../kinds/matrix/matrix.worker.ts";
import { curveWorker } from "../../kinds/matrix/workers.ts";
import { reasonOf } from "../../store/ui.ts";

interface Curve {
  /** The matrix and the settings that it is of. */
  readonly key: string;
  readonly points: readonly ErrorPoint[];
  readonly done: boolean;
  readonly error?: string;
}

/** A finished curve outlasts a visit to another view. */
let latest: Curve = { key: "", points: [], done: false };

/** The points as they come in. The curve does not depend on the error that is allowed. */
export function useErrorCurve({ quantised, design }: SolvedMatrix): Omit<Curve, "key"> {
  const { maxDepth, adderInputs, seed } = design.optimiser;
  const key = JSON.stringify([quantised.rows, { maxDepth, adderInputs, seed }]);
  const [curve, setCurve] = useState(latest);
  useEffect(() => {
    if (latest.key === key && latest.done) return setCurve(latest);
    const [rows, settings]: Parameters<MatrixApi["matrixErrorCurve"]> = JSON.parse(key);
    let running = true;
    const show = (points: readonly ErrorPoint[], done = false, error?: string) => {
      if (!running) return;
      running = !done;
      latest = { key, points, done, error };
      setCurve(latest);
    };
    const report = proxy((points: readonly ErrorPoint[]) => show(points));
    curveWorker
      .call((worker) => worker.matrixErrorCurve(rows, settings, report))
      .then(
        (points) => show(points, true),
        (error) => show([], true, reasonOf(error)),
      );
    return () => {
      if (running) curveWorker.restart();
      running = false;
    };
  }, [key]);
  return curve.key === key ? curve : { points: [], done: false };
}
