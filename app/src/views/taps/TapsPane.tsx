import type { SolvedFir } from "@tapsmith/engine";
import { useMemo } from "react";
import type { Series } from "../../kit/plot/layout.ts";
import { Plot } from "../../kit/plot/Plot.tsx";
import { tidy } from "../../kit/quantity.ts";

export function TapsPane({ solved: { coefficients } }: { solved: SolvedFir }) {
  const { taps, gain } = coefficients;
  const series = useMemo((): Series[] => [{ name: "Tap", x: taps.map((_, n) => n), y: taps, shape: "stems" }], [taps]);
  return (
    <section className="pane">
      <div className="toolbar">
        <h2>Taps</h2>
        <span className="hint">gain {tidy(gain, 7)}</span>
      </div>
      <Plot label="The integer taps" series={series} x={{ title: "Delay (samples)" }} y={{ title: "Integer value" }} />
    </section>
  );
}
