import { withInverted } from "@tapsmith/dsp";
import { idealByAddress, type SolvedFunction } from "@tapsmith/engine";
import { useEffect, useMemo, useState } from "react";
import type { Series } from "../../kit/plot/layout.ts";
import { Legend, Plot } from "../../kit/plot/Plot.tsx";
import { WorkerClient } from "../../workers/worker-client.ts";
import type { AccuracyApi } from "./accuracy.worker.ts";

/** A programme's cost grows with the cube of its terms. */
const MOST_REFITTED = 240;
/** Errors below this many last bits are the arithmetic's own: the sum is exact. */
const EXACT = 1e-6;

/** A curve needs no better than this, and it saves pivots. */
const TOLERANCE = 0.02;

type Curve = Pick<Series, "x" | "y">;

const worker = new WorkerClient<AccuracyApi>(
  () => new Worker(new URL("./accuracy.worker.ts", import.meta.url), { type: "module" }),
);

function spread(most: number, points: number): number[] {
  return [...new Set(Array.from({ length: points + 1 }, (_, k) => Math.max(1, Math.round((k * most) / points))))];
}

/** The curves for one lane. They stand still through a search, unless it inverts other bits or needs other counts. */
function useCurves({ design, tabulated, task }: SolvedFunction, lane: number) {
  const { inverted, products } = task.lanes[lane].sum;
  const reach = 2 ** Math.ceil(Math.log2(1.5 * products.length));
  const key = JSON.stringify([design.function, task.input, tabulated.fractionBits]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each result brings a new copy of the same table
  const table = useMemo(() => {
    const ideal = idealByAddress(tabulated)[lane];
    return withInverted(
      task.octants ? ideal.slice(0, -1) : ideal,
      inverted % (task.octants ? ideal.length - 1 : ideal.length),
    );
  }, [key, lane, inverted]);
  const { fractionBits } = tabulated;
  const most = Math.min(table.length, reach);
  const [curves, setCurves] = useState<{ pruned?: Curve; refitted?: Curve }>({});
  useEffect(() => {
    let wanted = true;
    const curve = (x: number[], errors: number[]): Curve => ({
      x,
      y: errors.map((error) => (error > EXACT ? fractionBits - Math.log2(error) : Number.NaN)),
    });
    // The refitted curve grows point by point, so that an edit waits for one programme at most.
    async function draw(): Promise<void> {
      const fine = spread(most, 96);
      const pruned = curve(fine, await worker.call((api) => api.prunedErrors(table, fine)));
      const coarse = spread(Math.min(most, MOST_REFITTED), 10);
      const errors: number[] = [];
      for (const terms of coarse) {
        if (!wanted) return;
        errors.push((await worker.call((api) => api.refittedError(table, terms, TOLERANCE))) ?? Number.NaN);
        if (wanted) setCurves({ pruned, refitted: curve(coarse.slice(0, errors.length), errors) });
      }
    }
    draw().catch(() => wanted && setCurves({}));
    return () => {
      wanted = false;
    };
  }, [table, fractionBits, most]);
  return curves;
}

export function TermsPane({ solved, lane }: { solved: SolvedFunction; lane: number }) {
  const { pruned, refitted } = useCurves(solved, lane);
  const terms = solved.task.lanes[lane].sum.weights.filter(Boolean).length;
  const limit = solved.tabulated.fractionBits - Math.log2(solved.design.output.maxError);
  const series = useMemo(
    (): Series[] => [
      ...(pruned ? [{ name: "Pruned", ...pruned, role: "reference" } as const] : []),
      ...(refitted ? [{ name: "Refitted", ...refitted, role: "partner" } as const] : []),
      { name: "This sum, at its limit", x: [terms], y: [limit], shape: "stems" },
    ],
    [pruned, refitted, terms, limit],
  );
  return (
    <section className="pane">
      <div className="toolbar">
        <h2 className="spacer">Accuracy</h2>
        <Legend result="This sum" partner="Refitted" reference="Pruned" />
      </div>
      <Plot
        label="Accuracy against the number of terms"
        series={series}
        x={{ title: "Terms" }}
        y={{ title: "Correct fraction bits" }}
      />
      <p className="hint footnote">The curves keep the largest real weights, and do not round the output.</p>
    </section>
  );
}
