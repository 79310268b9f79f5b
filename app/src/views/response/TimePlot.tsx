import type { SolvedFir } from "@tapsmith/engine";
import { useMemo } from "react";
import { Plot } from "../../kit/plot/Plot.tsx";
import { pairOf } from "./axes.ts";
import { tapsAtUnitGain } from "./curves.ts";

function runningSums(values: readonly number[]): number[] {
  let sum = 0;
  return values.map((value) => {
    sum += value;
    return sum;
  });
}

/** The impulse or the step response. Where rounding changed the length, the ideal one is centred on the other. */
export function TimePlot({ solved, step }: { solved: SolvedFir; step?: boolean }) {
  const series = useMemo(() => {
    const filters = tapsAtUnitGain(solved);
    const lines = filters.map((taps) => ({
      x: taps.map((_, n) => n + (filters[0].length - taps.length) / 2),
      y: step ? runningSums(taps) : taps,
    }));
    return pairOf(lines).map((line) => (line.role === "reference" ? line : { ...line, shape: "stems" as const }));
  }, [solved, step]);
  const name = step ? "Step" : "Impulse";
  const y = { title: "Output for an input of 1" };
  return <Plot key={name} label={`${name} response`} series={series} x={{ title: "Time (samples)" }} y={y} />;
}
