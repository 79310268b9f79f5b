import type { Mask } from "@tapsmith/dsp";
import type { SolvedFir } from "@tapsmith/engine";
import { useMemo, useState } from "react";
import type { Span } from "../../kit/plot/layout.ts";
import { Plot, type Scale } from "../../kit/plot/Plot.tsx";
import { frequencyAxis, magnitudeRange, pairOf, passBandWindow } from "./axes.ts";
import type { MagnitudeCurves } from "./curves.ts";
import { MaskOverlay } from "./MaskOverlay.tsx";
import { passBandUnit, toDb } from "./mask-geometry.ts";

interface Props {
  label: string;
  curves: MagnitudeCurves;
  mask: Mask;
  window: { x?: Span; y: Span };
  log?: boolean;
  closeUp?: boolean;
}

/** The quantised and the ideal response in dB, under the specification. */
function MaskedPlot({ label, curves, mask, window, log, closeUp }: Props) {
  // Axes that moved under the pointer would run away from a drag.
  const [held, setHeld] = useState<Props["window"]>();
  const shown = held ?? window;
  const { sampleRate } = mask;
  const { size, ...x } = frequencyAxis(mask, { span: shown.x, log });
  const series = useMemo(() => {
    const frequencies = curves.frequencies.map((frequency) => (frequency * sampleRate) / size);
    return pairOf(curves.decibels.map((y) => ({ x: frequencies, y })));
  }, [curves, sampleRate, size]);

  function hold(): void {
    setHeld(window);
    addEventListener("pointerup", () => setHeld(undefined), { once: true });
  }

  const unit = passBandUnit(mask);
  const scaleAt = (frequency: number) => (closeUp ? 1 : 1 / unit(frequency / sampleRate));
  const overlay = (xScale: Scale, yScale: Scale) => (
    <g onPointerDown={hold}>
      <MaskOverlay
        x={xScale.copy().domain(xScale.domain().map((end) => end * size))}
        y={yScale}
        {...{ scaleAt, closeUp }}
      />
    </g>
  );
  return <Plot label={label} series={series} x={x} y={{ title: "Magnitude (dB)", range: shown.y }} overlay={overlay} />;
}

interface Response {
  solved: SolvedFir;
  curves: MagnitudeCurves;
}

export function MagnitudePlot({ solved, curves, log }: Response & { log: boolean }) {
  const window = { y: magnitudeRange(solved, curves) };
  return <MaskedPlot label="Magnitude response" mask={solved.mask} {...{ curves, window, log }} />;
}

/** The pass bands as their limits see them: over a differentiator's ramp, and through a compensator's CIC filter. */
export function PassBandPlot({ solved, curves: plain }: Response) {
  const { mask } = solved;
  const curves = useMemo(() => {
    const unit = passBandUnit(mask);
    const lifts = plain.frequencies.map((frequency) => toDb(unit(frequency)));
    // A ramp is 0 at frequency 0, so the nearest frequency stands in for that.
    const first = lifts.findIndex(Number.isFinite);
    const lifted = (levels: Float64Array) =>
      levels.map((_, bin) => levels[Math.max(bin, first)] + lifts[Math.max(bin, first)]);
    return { ...plain, decibels: plain.decibels.map(lifted) };
  }, [plain, mask]);
  const window = passBandWindow(solved, curves);
  return <MaskedPlot label="The pass band, close up" {...{ curves, mask, window }} closeUp />;
}
