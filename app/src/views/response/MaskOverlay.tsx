import { asWrittenLimit, type BandSettings } from "@tapsmith/engine";
import { isPassBand } from "../../kinds/fir/shapes.ts";
import { BANDS, unitOfRate, useFilter } from "../../kinds/fir/use-filter.ts";
import type { Scale } from "../../kit/plot/Plot.tsx";
import { formatQuantity, roundStep, tidy } from "../../kit/quantity.ts";
import { setField } from "../../store/design.ts";
import { Handle } from "./Handle.tsx";
import { edgeRoom, limitAt, limitLine, type Side, snapped } from "./mask-geometry.ts";

/** An edge snaps to round frequencies about twice this far apart. */
const SNAP_PIXELS = 8;
const LIMIT_POINTS = 120;

interface Frame {
  /** From the specification's frequencies to pixels. */
  readonly x: Scale;
  readonly y: Scale;
}

function EdgeHandle({ index, edge, x, y }: Frame & { index: number; edge: "from" | "to" }) {
  const { bands, sampleRate } = useFilter();
  const frequency = bands[index][edge];
  const [bottom] = y.range();
  const spanAt = (pixel: number, pixels: number) => x.invert(pixel + pixels) - x.invert(pixel);
  const step = roundStep(spanAt(x(frequency), SNAP_PIXELS));
  const moveTo = (wanted: number, gesture?: object) => {
    const [least, most] = edgeRoom(bands, index, edge, sampleRate / 2, step);
    if (least <= most) setField([...BANDS, index, edge], Math.min(Math.max(wanted, least), most), gesture);
  };
  return (
    <Handle
      label={`Band ${index + 1} ${edge === "from" ? "lower" : "upper"} edge`}
      value={frequency}
      text={formatQuantity(frequency, unitOfRate(sampleRate))}
      line={{ x1: x(frequency), x2: x(frequency), y1: 0, y2: bottom }}
      grip={{ x: x(frequency), y: bottom / 2 }}
      onDrag={({ x: pixel, free, gesture }) =>
        moveTo(snapped(x.invert(pixel), spanAt(pixel, free ? 1 : 2 * SNAP_PIXELS)), gesture)
      }
      onNudge={(steps) => moveTo(tidy(frequency + steps * step))}
    />
  );
}

function LimitHandle({
  band,
  index,
  side,
  level,
  x,
  y,
}: Frame & { band: BandSettings; index: number; side: Side; level: number }) {
  const { key } = asWrittenLimit(band, 1);
  const value = band[key] ?? 0;
  const [x1, x2] = [Math.max(x(band.from) || 0, 0), Math.min(x(band.to), x.range()[1])];
  const upward = (side === "upper") !== (key === "attenuationDb") ? 1 : -1;
  const step = key === "attenuationDb" ? 1 : roundStep(value / 8);
  if (x2 <= x1) return null;
  return (
    <Handle
      label={`Band ${index + 1} ${side} limit`}
      value={value}
      text={formatQuantity(value, key === "deviation" ? "" : "dB")}
      line={{ x1, x2, y1: y(level), y2: y(level) }}
      grip={{ x: (x1 + x2) / 2, y: y(level) }}
      onDrag={({ y: pixel, free, gesture }) =>
        setField([...BANDS, index, key], limitAt(band, y.invert(pixel), free).value, gesture)
      }
      onNudge={(steps) => setField([...BANDS, index, key], Math.max(step, tidy(value + upward * steps * step)))}
    />
  );
}

/**
 * The specification on a plot in dB: where the response may not go is shaded, and edges and limits can be dragged.
 * @param scaleAt the shape that pass bands follow on this plot, such as a differentiator's ramp
 * @param closeUp whether the plot is fine enough to drag a pass band's limits, which is then all that it offers
 */
export function MaskOverlay({
  x,
  y,
  scaleAt,
  closeUp,
}: Frame & { scaleAt(frequency: number): number; closeUp?: boolean }) {
  const { bands, sampleRate } = useFilter();
  const [bottom, top] = y.range();
  const [leftmost, rightmost] = x.domain();
  // Evenly spaced on the screen, so that a curved limit is smooth on any axis and at any zoom.
  const across = Array.from({ length: LIMIT_POINTS }, (_, k) => x.invert((k * x.range()[1]) / LIMIT_POINTS));
  const within = ({ from, to }: BandSettings) => [
    Math.max(from, leftmost),
    ...across.filter((frequency) => frequency > from && frequency < to),
    Math.min(to, rightmost),
  ];
  const limits = bands.flatMap((band, index) =>
    (["upper", "lower"] as const)
      .map((side) => ({ band, index, side, line: limitLine(band, side, within(band), scaleAt) }))
      .filter(
        ({ line }) =>
          line.length > 0 &&
          line.every(([, level]) => Number.isFinite(level)) &&
          band.to > leftmost &&
          band.from < rightmost,
      ),
  );
  const isInner = (frequency: number) =>
    frequency > Math.max(0, leftmost) && frequency < Math.min(sampleRate / 2, rightmost);
  return (
    <>
      {limits.map(({ index, side, line }) => {
        const points = line.map(([frequency, level]) => [x(frequency), y(level)]);
        const beyond = side === "upper" ? top - 2 : bottom + 2;
        return (
          <g key={`${index} ${side}`} className="mask">
            <polygon points={[[points[0][0], beyond], ...points, [points[points.length - 1][0], beyond]].join(" ")} />
            <polyline points={points.join(" ")} />
          </g>
        );
      })}
      {limits
        .filter(({ band, line }) => isPassBand(band) === !!closeUp && line.every(([, level]) => level === line[0][1]))
        .map(({ band, index, side, line }) => (
          <LimitHandle key={`${index} ${side}`} {...{ band, index, side, x, y }} level={line[0][1]} />
        ))}
      {!closeUp &&
        bands.flatMap((band, index) =>
          (["from", "to"] as const)
            .filter((edge) => isInner(band[edge]))
            // biome-ignore lint/suspicious/noArrayIndexKey: a band is known by its place
            .map((edge) => <EdgeHandle key={`${index} ${edge}`} {...{ index, edge, x, y }} />),
        )}
    </>
  );
}
