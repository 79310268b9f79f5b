import "./plot.css";
import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from "d3";
import type { Config, LayoutAxis } from "plotly.js";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useTheme } from "../../store/theme.ts";
import { useSize } from "../use-size.ts";
import { type Axis, MARGIN, plotLayout, plotTraces, type Series, type Span } from "./layout.ts";

const CONFIG: Partial<Config> & { showSendToCloud: false } = {
  displayModeBar: false,
  displaylogo: false,
  showSendToCloud: false,
  showTips: false,
  doubleClick: "autosize",
};

export type Scale = ScaleContinuousNumeric<number, number>;

interface Props {
  /** What the plot shows, for those who cannot see it. */
  label: string;
  /** Keep it the same between renders unless it changes. */
  series: readonly Series[];
  x: Axis;
  y: Axis;
  /** SVG to draw over the plot, in pixels. Both axes must then have a range. */
  overlay?(x: Scale, y: Scale): ReactNode;
  /** Hands a zoom in x, or its end, to the parent, which then gives the range. */
  onZoom?(x?: Span): void;
}

interface Zoom {
  /** The axes that were zoomed: other axes start afresh. */
  readonly of: string;
  readonly x?: Span;
  readonly y?: Span;
}

function zoomedSpan({ range, autorange, type }: Partial<LayoutAxis>): Span | undefined {
  if (autorange || !range) return undefined;
  const [from, to] = range.map((end) => (type === "log" ? 10 ** Number(end) : Number(end)));
  return [from, to];
}

function scaleOf({ range = [0, 1], log }: Axis, pixels: Span): Scale {
  return (log ? scaleLog() : scaleLinear()).domain(range).range(pixels);
}

/** A Plotly chart that fills its parent. Dragging zooms, and a double click resets. */
export function Plot({ label, series, overlay, onZoom, ...axes }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(frame);
  const theme = useTheme();
  const [zoom, setZoom] = useState<Zoom>();
  const axesKey = JSON.stringify([axes.x, axes.y.title]);
  const zoomed = zoom?.of === axesKey ? zoom : undefined;
  const x = { ...axes.x, range: zoomed?.x ?? axes.x.range };
  const y = { ...axes.y, range: zoomed?.y ?? axes.y.range };

  // biome-ignore lint/correctness/useExhaustiveDependencies: axes are compared by value, and colours follow the theme
  useEffect(() => {
    let wanted = width > 0;
    import("./plotly.ts").then(async ({ default: Plotly }) => {
      if (!wanted || !canvas.current) return;
      const layout = { ...plotLayout(x, y), width, height };
      const chart = await Plotly.react(canvas.current, series.flatMap(plotTraces), layout, CONFIG);
      chart.removeAllListeners("plotly_relayout");
      chart.on("plotly_relayout", () => {
        if (onZoom) return onZoom(zoomedSpan(chart.layout.xaxis ?? {}));
        setZoom({ of: axesKey, x: zoomedSpan(chart.layout.xaxis ?? {}), y: zoomedSpan(chart.layout.yaxis ?? {}) });
      });
    });
    return () => {
      wanted = false;
    };
  }, [series, JSON.stringify([x, y]), zoom, width, height, theme]);

  useEffect(() => {
    const element = canvas.current;
    return () =>
      void import("./plotly.ts").then(
        ({ default: Plotly }) => element?.isConnected || Plotly.purge(element as HTMLElement),
      );
  }, []);

  const [innerWidth, innerHeight] = [width - MARGIN.l - MARGIN.r, height - MARGIN.t - MARGIN.b];
  return (
    <div className="plot" ref={frame}>
      <div ref={canvas} role="img" aria-label={label} />
      {overlay && innerWidth > 0 && innerHeight > 0 && (
        // biome-ignore lint/a11y/noSvgWithoutTitle: a title would be a tooltip, and what the overlay holds is labelled
        <svg className="plot-overlay" style={{ left: MARGIN.l, top: MARGIN.t }} width={innerWidth} height={innerHeight}>
          {overlay(scaleOf(x, [0, innerWidth]), scaleOf(y, [innerHeight, 0]))}
        </svg>
      )}
    </div>
  );
}

/** Names the ways of drawing a series. */
export function Legend({ result, partner, reference }: { result: string; partner?: string; reference?: string }) {
  return (
    <span className="legend">
      <span className="result">{result}</span>
      {partner && <span className="partner">{partner}</span>}
      {reference && <span className="reference">{reference}</span>}
    </span>
  );
}
