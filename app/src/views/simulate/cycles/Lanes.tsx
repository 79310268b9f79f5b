// The drawings in the rows of the cycle view. Clock n spans from its rising edge to the next.
import type { Waves } from "@tapsmith/engine";
import { RESET_CLOCK } from "@tapsmith/rtl";
import { memo, type ReactNode } from "react";
import { roundStep } from "../../../kit/quantity.ts";
import { handshakes, type Row, type Stream, spell, valueAt } from "./rows.ts";
import type { Radix } from "./scope.ts";

const [TOP, MIDDLE, BOTTOM] = [4.5, 12.5, 20.5];
const LETTER_PIXELS = 6.7;
/** Narrower clocks have no room for a number, so a word is drawn as a curve. */
const NARROWEST_BUS = 16;

/** The part of the run that is on screen. */
export interface Sight {
  readonly left: number;
  readonly end: number;
  readonly pixelsPerClock: number;
  readonly width: number;
}

interface Stretch<Value> {
  readonly value: Value;
  readonly from: number;
  to: number;
}

const pixelOf = ({ left, pixelsPerClock }: Sight, clock: number) => Math.round((clock - left) * pixelsPerClock) + 0.5;

/** With one more at each side, so that nothing seems to begin or end at the edge. */
function clocksOf({ left, end, width, pixelsPerClock }: Sight): number[] {
  const first = Math.max(RESET_CLOCK, Math.floor(left) - 1);
  const count = Math.min(end, Math.ceil(left + width / pixelsPerClock) + 1) - first;
  return Array.from({ length: Math.max(0, count) }, (_, index) => first + index);
}

/** The pixels over which a value holds. */
function stretches<Value>(sight: Sight, at: (clock: number) => Value | undefined, endsAt?: (clock: number) => boolean) {
  const found: Stretch<Value>[] = [];
  let open: Stretch<Value> | undefined;
  for (const clock of clocksOf(sight)) {
    const value = at(clock);
    if (value !== undefined && open?.value !== value) {
      open = { value, from: pixelOf(sight, clock), to: 0 };
      found.push(open);
    }
    if (open && value !== undefined) open.to = pixelOf(sight, clock + 1);
    if (value === undefined || endsAt?.(clock)) open = undefined;
  }
  return found;
}

function Lane({ children }: { children: ReactNode }) {
  return (
    <svg className="lane" aria-hidden="true">
      {children}
    </svg>
  );
}

/** Text in the middle of what is seen of a stretch. Where it is too long, it is marked as cut or left out. */
function Caption({ text, from, to, sight }: { text: string; from: number; to: number; sight: Sight }) {
  const [start, end] = [Math.max(0, from), Math.min(sight.width, to)];
  const room = Math.floor((end - start - 6) / LETTER_PIXELS);
  if (room < Math.min(3, text.length)) return null;
  return (
    <text x={(start + end) / 2} y={MIDDLE}>
      {text.length > room ? `${text.slice(0, room - 1)}…` : text}
    </text>
  );
}

function steps(levels: readonly Stretch<number>[]): string {
  return levels.map(({ value, from, to }, index) => `${index === 0 ? "M" : "L"}${from} ${value}H${to}`).join("");
}

export const Ruler = memo(({ sight }: { sight: Sight }) => {
  const clocks = clocksOf(sight);
  const labelPixels = 16 + LETTER_PIXELS * (clocks.at(-1) ?? 0).toLocaleString("en").length;
  const step = Math.max(1, roundStep((2.5 * labelPixels) / sight.pixelsPerClock));
  const every = sight.pixelsPerClock >= labelPixels ? 1 : step;
  return (
    <Lane>
      {clocks
        .filter((clock) => clock % every === 0)
        .map((clock) => (
          <text key={clock} className="muted" x={pixelOf(sight, clock + 0.5)} y={MIDDLE}>
            {clock === RESET_CLOCK ? "reset" : clock.toLocaleString("en")}
          </text>
        ))}
    </Lane>
  );
});

export const ClockLane = memo(({ sight }: { sight: Sight }) => {
  const pulse = (clock: number) =>
    `M${pixelOf(sight, clock)} ${BOTTOM}V${TOP}H${pixelOf(sight, clock + 0.5)}V${BOTTOM}H${pixelOf(sight, clock + 1)}`;
  return (
    <Lane>
      <path className="clock" d={clocksOf(sight).map(pulse).join("")} />
    </Lane>
  );
});

/** Each transfer with its number, and the clocks on which a word waits. */
export const TransferLane = memo(({ sight, waves, stream }: { sight: Sight; waves?: Waves; stream: Stream }) => {
  const events = waves ? handshakes(waves, stream) : [];
  const roomy = sight.pixelsPerClock >= NARROWEST_BUS;
  const eventAt = (clock: number) => {
    const event = events[clock - (waves?.firstClock ?? 0)];
    return typeof event === "number" && !roomy ? "transfers" : event;
  };
  const gap = roomy ? 2 : 0;
  return (
    <Lane>
      {stretches(sight, eventAt).map(({ value, from, to }) => (
        <g key={from} className={value === "stall" ? "stall" : "transfer"}>
          <rect x={from + gap} y={TOP} width={to - from - 2 * gap} height={BOTTOM - TOP} rx={2 * gap} />
          <Caption text={typeof value === "number" ? `#${value}` : value} {...{ from, to, sight }} />
        </g>
      ))}
    </Lane>
  );
});

interface SignalProps {
  sight: Sight;
  waves?: Waves;
  row: Row;
  radix: Radix;
}

function BitWave({ sight, waves, row }: SignalProps) {
  const levels = stretches(sight, (clock) => {
    const value = valueAt(waves, row.wire.name, clock);
    return value === undefined ? undefined : value ? TOP : BOTTOM;
  });
  const highs = levels.filter(({ value }) => value === TOP);
  return (
    <>
      <path className="high" d={highs.map(({ from, to }) => `M${from} ${BOTTOM}V${TOP}H${to}V${BOTTOM}`).join("")} />
      <path className="trace" d={steps(levels)} />
    </>
  );
}

function CurveWave({ sight, waves, row: { wire, stream } }: SignalProps) {
  const held = stretches(sight, (clock) =>
    stream && !valueAt(waves, stream.valid, clock) ? undefined : valueAt(waves, wire.name, clock),
  );
  const values = held.map(({ value }) => Number(value));
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const height = (value: number) =>
    high === low ? MIDDLE : BOTTOM + 2 - ((BOTTOM - TOP + 4) * (value - low)) / (high - low);
  return <path className="trace" d={steps(held.map((each, index) => ({ ...each, value: height(values[index]) })))} />;
}

function BusWave({ sight, waves, row: { wire, stream }, radix }: SignalProps) {
  const wordAt = (clock: number) =>
    stream && valueAt(waves, stream.valid, clock) === 0 ? null : valueAt(waves, wire.name, clock);
  const taken = (clock: number) =>
    stream !== undefined && wordAt(clock) !== null && valueAt(waves, stream.ready, clock) === 1;
  return stretches(sight, wordAt, taken).map(({ value, from, to }) =>
    value === null ? (
      <path key={from} className="idle" d={`M${from} ${MIDDLE}H${to}`} />
    ) : (
      <g key={from}>
        <path
          className="word"
          d={`M${from} ${MIDDLE}L${from + 3} ${TOP}H${to - 3}L${to} ${MIDDLE}L${to - 3} ${BOTTOM}H${from + 3}Z`}
        />
        <Caption text={spell(value, wire.width, radix)} {...{ from, to, sight }} />
      </g>
    ),
  );
}

export const SignalLane = memo((props: SignalProps) => {
  const { row, sight } = props;
  const isBit = row.wire.width === 1 && !row.wire.signed;
  const Wave = isBit ? BitWave : sight.pixelsPerClock < NARROWEST_BUS ? CurveWave : BusWave;
  return (
    <Lane>
      <Wave {...props} />
    </Lane>
  );
});
