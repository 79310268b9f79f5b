import type { SolvedFir } from "@tapsmith/engine";
import { useCallback, useMemo } from "react";
import type { Series } from "../../kit/plot/layout.ts";
import { Plot } from "../../kit/plot/Plot.tsx";
import { counted, tidy } from "../../kit/quantity.ts";
import { zerosWorker } from "../../workers/clients.ts";
import { useComputed } from "../../workers/use-computed.ts";

/** A tiny end tap puts a zero so far out that the unit circle would shrink to a dot. */
const FURTHEST_SHOWN = 3;
/** How near the unit circle a zero must be to count as on it. */
const RING = 1e-6;

const ANGLES = Array.from({ length: 721 }, (_, k) => (k * Math.PI) / 360);
const CIRCLE: Series = { name: "Unit circle", x: ANGLES.map(Math.cos), y: ANGLES.map(Math.sin), role: "reference" };

function summary(radii: readonly number[], reach: number): string {
  const count = (test: (radius: number) => boolean) => radii.filter(test).length;
  const [inside, outside, unseen] = [count((r) => r < 1 - RING), count((r) => r > 1 + RING), count((r) => r > reach)];
  const places = `${inside} inside the unit circle, ${radii.length - inside - outside} on it and ${outside} outside`;
  const furthest = unseen > 0 ? ` The furthest lies at a radius of ${tidy(Math.max(...radii), 3)}.` : "";
  return `The integer taps have ${counted(radii.length, "zero")}: ${places}.${furthest}`;
}

/** The zeros of the integer and of the real taps, in the z-plane. */
export function ZerosPlot({ solved: { coefficients, real } }: { solved: SolvedFir }) {
  // A search reports many results with the same taps, and a long filter's zeros take seconds.
  const key = JSON.stringify([coefficients.taps, real.taps]);
  const { value, error, pending } = useComputed(
    useCallback(() => {
      const filters: number[][] = JSON.parse(key);
      return Promise.all(filters.map((taps) => zerosWorker.call((worker) => worker.zerosOf(taps))));
    }, [key]),
  );
  const series = useMemo((): Series[] => {
    const [built, ideal] = value?.map(({ real: x, imaginary: y }) => ({ x, y })) ?? [];
    return [
      CIRCLE,
      { name: "Ideal", role: "reference", shape: "points", ...ideal },
      { name: "Quantised", shape: "rings", ...built },
    ];
  }, [value]);
  if (!value) return <p className="placeholder">{error ?? "Finding the zeros"}</p>;
  const [zeros] = value;
  const radii = Array.from(zeros.real, (x, k) => Math.hypot(x, zeros.imaginary[k]));
  const reach = Math.ceil(4 * Math.max(1, ...radii.filter((radius) => radius < FURTHEST_SHOWN)) + 0.3) / 4;
  const range = [-reach, reach] as const;
  return (
    <>
      <p className="hint zeros-summary" aria-busy={pending}>
        {pending ? "Finding the zeros" : summary(radii, reach)}
      </p>
      <Plot
        label="Zeros"
        series={series}
        x={{ title: "Real part", range }}
        y={{ title: "Imaginary part", range, toScale: true }}
      />
    </>
  );
}
