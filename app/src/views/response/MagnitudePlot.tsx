import { useMemo, useState } from "react";
import type { Series, Span } from "../../kit/plot/layout.ts";
import { Plot, type Scale } from "../../kit/plot/Plot.tsx";
import { frequencyAxis } from "./axes.ts";
import type { MagnitudeCurves } from "./curves.ts";
import { MaskOverlay } from "./MaskOverlay.tsx";

interface Props {
  label: string;
  curves: MagnitudeCurves;
  sampleRate: number;
  window: { x?: Span; y: Span };
  closeUp?: boolean;
}

/** The quantised and the ideal response in dB, under the specification. */
export function MagnitudePlot({ label, curves, sampleRate, window, closeUp }: Props) {
  // Axes that moved under the pointer would run away from a drag.
  const [held, setHeld] = useState<Props["window"]>();
  const shown = held ?? window;
  const { size, ...x } = frequencyAxis(sampleRate, shown.x);
  const series = useMemo((): Series[] => {
    const frequencies = curves.frequencies.map((frequency) => (frequency * sampleRate) / size);
    return [
      { name: "Ideal", x: frequencies, y: curves.decibels[1], role: "reference" },
      { name: "Quantised", x: frequencies, y: curves.decibels[0] },
    ];
  }, [curves, sampleRate, size]);

  function hold(): void {
    setHeld(window);
    addEventListener("pointerup", () => setHeld(undefined), { once: true });
  }

  const overlay = (xScale: Scale, yScale: Scale) => (
    <g onPointerDown={hold}>
      <MaskOverlay x={xScale.copy().domain(xScale.domain().map((end) => end * size))} y={yScale} closeUp={closeUp} />
    </g>
  );
  return <Plot label={label} series={series} x={x} y={{ title: "Magnitude (dB)", range: shown.y }} overlay={overlay} />;
}
