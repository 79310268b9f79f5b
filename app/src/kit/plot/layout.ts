import type { Dash, Data, Layout, LayoutAxis } from "plotly.js";
import { themeColour } from "../../store/theme.ts";

/** Fixed, so that an overlay knows where the axes are. */
export const MARGIN = { l: 60, r: 18, t: 8, b: 40 };

const PENS = {
  result: { colour: "accent", dash: "solid" },
  partner: { colour: "text", dash: "6px,3px" },
  reference: { colour: "faint", dash: "dot" },
} as const;

export type Span = readonly [number, number];

export interface Axis {
  /** With its unit. */
  readonly title: string;
  /** Left out, it fits the data. */
  readonly range?: Span;
  readonly log?: boolean;
  /** Left out, round values. */
  readonly ticks?: readonly (readonly [at: number, text: string])[];
  /** For a y axis: a unit is as long as on the x axis, so that circles are round. Not for plots with an overlay. */
  readonly toScale?: boolean;
}

export interface Series {
  readonly name: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** The result is drawn solid in the accent colour, a second one dashed, and what they are compared with dotted in grey. */
  readonly role?: keyof typeof PENS;
  readonly shape?: "line" | "stems" | "steps" | "points" | "rings";
}

/** Plotly reads tags, entities and templates in every label. */
const asText = (label: string) => label.replace(/[<&]|%(?=\{)/g, (sign) => `&#${sign.charCodeAt(0)};`);

function axisLayout({ title, range, log, ticks, toScale }: Axis): Partial<LayoutAxis> {
  return {
    title: { text: asText(title), standoff: 8, font: { size: 11 } },
    type: log ? "log" : "linear",
    ...(range ? { range: log ? [Math.log10(range[0]), Math.log10(range[1])] : [...range] } : { autorange: true }),
    ...(toScale && { scaleanchor: "x" }),
    ...(log && { minorloglabels: "complete" }),
    ...(ticks && { tickvals: ticks.map(([at]) => at), ticktext: ticks.map(([, text]) => asText(text)) }),
    gridcolor: themeColour("grid"),
    zerolinecolor: themeColour("line"),
    linecolor: themeColour("line-strong"),
    showline: true,
    exponentformat: "SI",
    minexponent: 4,
  };
}

export function plotLayout(x: Axis, y: Axis): Partial<Layout> {
  return {
    margin: MARGIN,
    xaxis: axisLayout(x),
    yaxis: axisLayout(y),
    showlegend: false,
    font: { family: "Inter, system-ui, sans-serif", size: 11, color: themeColour("muted") },
    paper_bgcolor: "transparent",
    plot_bgcolor: "transparent",
    hoverlabel: {
      bgcolor: themeColour("text"),
      bordercolor: themeColour("text"),
      font: { color: themeColour("surface") },
    },
  };
}

export function plotTraces({ name, x, y, role = "result", shape = "line" }: Series): Data[] {
  const color = themeColour(PENS[role].colour);
  const [xs, ys] = [Array.from(x), Array.from(y)];
  const common = {
    type: "scatter",
    name,
    x: xs,
    y: ys,
    hovertemplate: `${asText(name)}: %{y:.6~g} at %{x:.6~g}<extra></extra>`,
  } as const;
  if (shape === "line" || shape === "steps") {
    const dash = PENS[role].dash as Dash;
    return [
      { ...common, mode: "lines", line: { color, width: 1.5, dash, shape: shape === "steps" ? "hv" : "linear" } },
    ];
  }
  const size = (xs.length > 200 ? 2 : 5) + (shape === "rings" ? 3 : 0);
  const filled = role === "result" && shape !== "rings";
  const heads: Data = {
    ...common,
    mode: "markers",
    marker: { color, size, symbol: filled ? "circle" : "circle-open" },
  };
  if (shape !== "stems") return [heads];
  const stems = { x: xs.flatMap((at) => [at, at, null]), y: ys.flatMap((top) => [0, top, null]) };
  return [{ type: "scatter", mode: "lines", ...stems, line: { color, width: 1 }, hoverinfo: "skip" }, heads];
}
