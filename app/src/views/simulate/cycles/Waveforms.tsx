import type { Waves } from "@tapsmith/engine";
import { RESET_CLOCK } from "@tapsmith/rtl";
import { Pin, X } from "lucide-react";
import { type CSSProperties, type MouseEvent, useEffect, useMemo, useRef } from "react";
import { IconButton } from "../../../kit/IconButton.tsx";
import { Tip } from "../../../kit/Tip.tsx";
import { useSize } from "../../../kit/use-size.ts";
import { select, useUi } from "../../../store/ui.ts";
import type { Brief } from "../jobs/brief.ts";
import { ClockLane, Ruler, type Sight, SignalLane, TransferLane } from "./Lanes.tsx";
import { toggleProbe } from "./ProbePicker.tsx";
import { handshakes, INPUT, OUTPUT, type Row, type Rows, type Stream, spell, valueAt } from "./rows.ts";
import { adjust, clocksInSight, useScope } from "./scope.ts";
import { usePointer } from "./use-pointer.ts";

const NARROWEST_GRID = 8;

interface Props {
  brief: Brief;
  rows: Rows;
  /** Around what is on screen, and around the cursor. */
  waves?: Waves;
  moment?: Waves;
}

type RowProps = Omit<Props, "rows"> & { sight: Sight };

function SignalRow({ row, brief, sight, waves, moment }: RowProps & { row: Row }) {
  const { wire, node, offer } = row;
  const { cursor, radix, chosen } = useScope();
  const selection = useUi((ui) => ui.selection);
  const active = node === undefined ? chosen === wire.name : selection.includes(node);
  const value = valueAt(moment, wire.name, cursor);
  const text = value === undefined ? "" : spell(value, wire.width, radix);
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (active) element.current?.scrollIntoView({ block: "nearest" });
  }, [active]);

  function choose({ shiftKey }: MouseEvent): void {
    useScope.setState({ chosen: wire.name });
    const others = shiftKey ? selection.filter((id) => id !== node) : [];
    select(node === undefined || (shiftKey && active) ? others : [...others, node]);
  }

  const format = wire.width === 1 ? "1 bit" : `${wire.width} bits, ${wire.signed ? "signed" : "unsigned"}`;
  return (
    <div ref={element} className={`row ${active ? "active" : ""} ${offer ?? ""}`} data-signal={wire.name}>
      <div className="name">
        <Tip text={`${wire.name}: ${wire.kind}, ${format}${wire.comment ? `. ${wire.comment}` : ""}`} side="right">
          <button type="button" aria-pressed={active} onClick={choose}>
            {wire.name}
          </button>
        </Tip>
        {offer && (
          <IconButton
            small
            icon={offer === "keep" ? Pin : X}
            label={offer === "keep" ? `Keep ${wire.name} as a probe` : `Remove the probe ${wire.name}`}
            onClick={() => toggleProbe(brief, wire.name)}
          />
        )}
      </div>
      <output aria-label={`Value of ${wire.name}`} aria-live="off" title={text}>
        {text}
      </output>
      <SignalLane {...{ sight, waves, row, radix }} />
    </div>
  );
}

function StreamRow({ stream, sight, waves, moment }: RowProps & { stream: Stream }) {
  const cursor = useScope((scope) => scope.cursor);
  const event = moment && handshakes(moment, stream)[cursor - moment.firstClock];
  return (
    <div className="row heading">
      <Tip
        text="A word is transferred on a clock when valid and ready are both 1. Transfers are counted from 0."
        side="right"
      >
        <h2>{stream.title}</h2>
      </Tip>
      <output aria-label={`${stream.title} transfer`} aria-live="off">
        {typeof event === "number" ? `#${event}` : (event ?? "idle")}
      </output>
      <TransferLane {...{ sight, waves, stream }} />
    </div>
  );
}

/** The whole run, with the part that is on screen as the thumb. */
function Overview() {
  const scope = useScope();
  const last = scope.end - clocksInSight(scope);
  if (!(last > RESET_CLOCK && last < Infinity)) return null;
  const share = clocksInSight(scope) / (scope.end - RESET_CLOCK);
  return (
    <input
      type="range"
      className="overview"
      aria-label="First clock on screen"
      style={{ "--thumb": `${Math.max(28, share * scope.width)}px`, width: scope.width } as CSSProperties}
      min={RESET_CLOCK}
      max={Math.ceil(last)}
      value={Math.ceil(scope.left)}
      onChange={({ target }) => adjust({ left: Number(target.value) })}
    />
  );
}

export function Waveforms({ rows, ...shared }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLDivElement>(null);
  const onPointerDown = usePointer(frame, area);
  const { width } = useSize(area);
  useEffect(() => {
    if (width > 0) adjust({ width });
  }, [width]);
  const { left, end, pixelsPerClock, cursor } = useScope();
  const sight = useMemo(() => ({ left, end, pixelsPerClock, width }), [left, end, pixelsPerClock, width]);
  const common = { ...shared, sight };
  const signals = (group: readonly Row[]) =>
    group.map((row) => <SignalRow key={row.wire.name} row={row} {...common} />);
  const place = {
    "--clock": `${pixelsPerClock}px`,
    "--grid-start": `${(Math.floor(left) - left) * pixelsPerClock}px`,
    "--cursor": `${Math.max(-2 * pixelsPerClock - 100, Math.min(width + 100, (cursor - left) * pixelsPerClock))}px`,
  } as CSSProperties;

  return (
    <section className="waveforms" aria-label="Waveforms" style={place}>
      <div className="scroller" ref={frame} onPointerDown={onPointerDown}>
        <div className="rows">
          <div className={pixelsPerClock < NARROWEST_GRID ? "area" : "area ruled"} ref={area}>
            <div className="cursor" />
          </div>
          <div className="row ruler">
            <span>Signal</span>
            <span>Value</span>
            <Ruler sight={sight} />
            <div className="area">
              <div className="flag">
                <span>{cursor === RESET_CLOCK ? "reset" : cursor.toLocaleString("en")}</span>
              </div>
            </div>
          </div>
          <div className="row">
            <span className="name">{shared.brief.clock}</span>
            <span />
            <ClockLane sight={sight} />
          </div>
          {signals(rows.control)}
          <StreamRow stream={INPUT} {...common} />
          {signals(rows.input)}
          <StreamRow stream={OUTPUT} {...common} />
          {signals(rows.output)}
          <div className="row heading">
            <h2>Probes</h2>
          </div>
          {signals(rows.probes)}
        </div>
      </div>
      <div className="overview-bar">
        <span className="hint">{end < Infinity && `${end.toLocaleString("en")} clocks in all`}</span>
        <Overview />
      </div>
    </section>
  );
}
