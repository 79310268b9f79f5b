import { ticks } from "d3";
import { errorText } from "../../../kinds/dwt/notation.ts";
import { counted } from "../../../kit/quantity.ts";
import type { Trace } from "../jobs/decomposition.ts";

/** Of the signal's peak. A row is never magnified beyond this, so that the rounding of doubles draws a flat line. */
const LEAST_SPAN = 1e-12;

function brief(value: number): string {
  const size = Math.abs(value);
  return (
    (value < 0 ? "−" : "") +
    (size >= 10 && size < 1e7 ? Math.round(size) : size < 10 ? errorText(size) : size.toExponential(1))
  );
}

function Row({ trace, caption, least, stems }: { trace: Trace; caption: string; least: number; stems?: boolean }) {
  const { name, lows, highs } = trace;
  const [bottom, top] = [Math.min(0, ...lows), Math.max(0, ...highs)].map((end) => (Math.abs(end) < least ? 0 : end));
  const heightOf = (value: number) => (top === bottom ? 50 : (100 * (top - value)) / (top - bottom)).toFixed(1);
  const columns = Array.from(lows, (low, k) =>
    stems
      ? `M${k + 0.5} ${heightOf(Math.min(0, low))}V${heightOf(Math.max(0, highs[k]))}`
      : `${k === 0 ? "M" : "L"}${k + 0.5} ${heightOf(low)}V${heightOf(highs[k])}`,
  );
  return (
    <div className={stems ? "signal-row band" : "signal-row"}>
      <p>
        <strong>{name}</strong> <span className="muted">{caption}</span>
      </p>
      <p className="ends muted">
        <span>{brief(top)}</span>
        {top !== bottom && <span>{brief(bottom)}</span>}
      </p>
      <div>
        <svg
          viewBox={`0 0 ${lows.length} 100`}
          preserveAspectRatio="none"
          role="img"
          aria-label={`${name}, from ${brief(bottom)} to ${brief(top)}`}
        >
          <path className="ground" d={`M0 ${heightOf(0)}H${lows.length}`} />
          <path d={columns.join("")} />
        </svg>
      </div>
    </div>
  );
}

interface Props {
  signal: Trace;
  bands: readonly Trace[];
  error: Trace;
}

/** The signal, its bands and what the round trip misses, one above another, each to a scale of its own. */
export function Traces({ signal, bands, error }: Props) {
  const { length } = signal;
  const least = LEAST_SPAN * Math.max(-Math.min(...signal.lows), ...signal.highs);
  const captionOf = ({ length: count, share = 0 }: Trace) =>
    `${counted(count, "value")}\n${share < 1e-4 ? "under 0.01" : Number((100 * share).toPrecision(3))} % of energy`;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section className="traces" aria-label="Signal and bands" tabIndex={0}>
      <Row trace={signal} caption={counted(length, "sample")} least={least} />
      {bands.map((band) => (
        <Row key={band.name} trace={band} caption={captionOf(band)} least={least} stems />
      ))}
      <Row trace={error} caption={"of the round trip,\nwith quantised constants"} least={least} />
      <div className="signal-row time muted">
        <p>Time (samples)</p>
        <div>
          {ticks(0, length - 1, Math.min(8, length - 1)).map((tick) => (
            <span key={tick} style={{ left: `${(100 * (tick + 0.5)) / length}%` }}>
              {tick.toLocaleString("en")}
            </span>
          ))}
        </div>
      </div>
    </section>
  );
}
