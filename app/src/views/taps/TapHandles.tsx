import { csdWeight } from "@tapsmith/adder-graph";
import { Lock } from "lucide-react";
import { type KeyboardEvent, useEffect, useRef } from "react";
import type { Scale } from "../../kit/plot/Plot.tsx";
import { useDrag } from "../../kit/use-drag.ts";
import type { TapEditing } from "./use-tap-editing.ts";

const SNAP_PIXELS = 4;
/** Taps closer than this cannot be told apart with a pointer until the plot is zoomed. */
const LEAST_PIXELS_APART = 2;

interface Props {
  editing: TapEditing;
  x: Scale;
  y: Scale;
  /** Told when a drag begins and ends. */
  onDragging(dragging: boolean): void;
}

/** The integer within `reach` of a value that has the fewest signed digits, and so needs the fewest adders. */
function cheapestNear(value: number, reach: number): number {
  let cheapest = Math.round(value);
  for (let stride = 2; stride <= 2 ** 32; stride *= 2) {
    const round = Math.round(value / stride) * stride;
    if (Math.abs(round - value) <= reach && csdWeight(round) < csdWeight(cheapest)) cheapest = round;
  }
  return cheapest;
}

function TapHandle({ index, editing, x, y, onDragging }: Props & { index: number }) {
  const { taps, locked, lit, current, limit, pick, setTap, toggleLock } = editing;
  const value = taps[index];
  const isCurrent = index === current;
  const grabbed = useRef<number>(undefined);
  const ref = useDrag<SVGGElement>({
    move({ dy, free, gesture }) {
      grabbed.current ??= value;
      onDragging(true);
      const wanted = y.invert(y(grabbed.current) + dy);
      setTap(index, free ? wanted : cheapestNear(wanted, y.invert(0) - y.invert(SNAP_PIXELS)), gesture);
    },
    end() {
      grabbed.current = undefined;
      onDragging(false);
    },
  });

  // The keyboard's focus follows the current tap, as long as it is among the taps.
  useEffect(() => {
    if (isCurrent && ref.current?.parentElement?.contains(document.activeElement)) ref.current.focus();
  }, [isCurrent, ref]);

  function onKeyDown(event: KeyboardEvent): void {
    const stride = event.shiftKey ? 10 : 1;
    const step = (by: number) => pick(Math.min(Math.max(index + by, 0), taps.length - 1));
    const commands: Record<string, (() => void) | undefined> = {
      ArrowUp: () => setTap(index, value + stride),
      ArrowDown: () => setTap(index, value - stride),
      ArrowLeft: () => step(-stride),
      ArrowRight: () => step(stride),
      Escape: () => pick(undefined),
      l: editing.lockable ? () => toggleLock(index) : undefined,
    };
    const command = event.ctrlKey || event.metaKey || event.altKey ? undefined : commands[event.key];
    if (!command) return;
    event.preventDefault();
    command();
  }

  const width = Math.min(x(1) - x(0), 18);
  const side = value < 0 ? 1 : -1;
  return (
    <>
      <g
        ref={ref}
        className={`tap ${isCurrent ? "current" : ""} ${lit[index] ? "lit" : ""}`}
        transform={`translate(${x(index)} ${y(value)})`}
        role="slider"
        tabIndex={index === (current ?? Math.max(Math.ceil(x.domain()[0]), 0)) ? 0 : -1}
        aria-label={`Tap ${index}`}
        aria-orientation="vertical"
        aria-valuemin={-limit}
        aria-valuemax={limit}
        aria-valuenow={value}
        aria-valuetext={locked[index] ? `${value}, locked` : `${value}`}
        onFocus={() => pick(index)}
        onPointerDown={({ currentTarget }) => currentTarget.focus()}
        onKeyDown={onKeyDown}
      >
        <rect x={-width / 2} y={-11} width={width} height={22} />
        <circle r={isCurrent ? 6 : 5} />
        {locked[index] && <Lock x={-5} y={side * 14 - 5} size={10} />}
      </g>
      <text x={x(index) + 9} y={y(value) + 4}>
        {value}
      </text>
    </>
  );
}

/** A grip on each tap in sight. */
export function TapHandles(props: Props) {
  const { editing, x } = props;
  const [first, last] = x.domain();
  const crowded = x(1) - x(0) < LEAST_PIXELS_APART;
  const shown = [...editing.taps.keys()].filter(
    (index) => index === editing.current || (index >= first && index <= last && (!crowded || editing.locked[index])),
  );
  return (
    <g>
      {shown.map((index) => (
        <TapHandle key={index} index={index} {...props} />
      ))}
    </g>
  );
}
