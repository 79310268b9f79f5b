// Where the cycle view looks, and at what.
import { RESET_CLOCK, type Stalls } from "@tapsmith/rtl";
import { create } from "zustand";

export const STALLS = {
  none: { label: "None", chances: undefined },
  sender: { label: "Sender", chances: { input: 0.3, output: 0, seed: 1 } },
  receiver: { label: "Receiver", chances: { input: 0, output: 0.3, seed: 1 } },
  both: { label: "Both", chances: { input: 0.3, output: 0.3, seed: 1 } },
} satisfies Record<string, { label: string; chances: Stalls | undefined }>;

export type Radix = "dec" | "hex" | "bin";

const [NARROWEST_CLOCK, WIDEST_CLOCK] = [1, 400];
/** The clocks that stay in sight beyond the cursor. */
const LEAD = 1;

interface Scope {
  readonly cursor: number;
  /** The clock at the left edge, which may be a fraction. */
  readonly left: number;
  readonly pixelsPerClock: number;
  /** Of the waveforms, in pixels. */
  readonly width: number;
  /** The clock after the run's last. */
  readonly end: number;
  readonly stalls: keyof typeof STALLS;
  readonly radix: Radix;
  /** By name. Until the user chooses, the first nodes of the graph. */
  readonly probes?: readonly string[];
  /** The signal whose changes the cursor can jump between. */
  readonly chosen?: string;
  readonly showsGraph: boolean;
  /** The least share of the height that the graph has. */
  readonly graphShare: number;
}

export const useScope = create<Scope>(() => ({
  ...{ cursor: 0, left: RESET_CLOCK, pixelsPerClock: 72, width: 600, end: Infinity },
  ...{ stalls: "none", radix: "dec", showsGraph: true, graphShare: 0.38 },
}));

const within = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value));

export function clocksInSight({ width, pixelsPerClock }: Pick<Scope, "width" | "pixelsPerClock">): number {
  return width / pixelsPerClock;
}

/** Changes the scope, and keeps the cursor and the window inside the run. */
export function adjust(change: Partial<Scope>): void {
  const scope = { ...useScope.getState(), ...change };
  useScope.setState({
    ...scope,
    cursor: within(scope.cursor, RESET_CLOCK, scope.end - 1),
    left: within(scope.left, RESET_CLOCK, scope.end - clocksInSight(scope)),
  });
}

/** Scrolls as little as keeps the cursor in sight. */
export function moveCursor(clock: number, lead = LEAD): void {
  const scope = useScope.getState();
  const cursor = within(clock, RESET_CLOCK, scope.end - 1);
  adjust({ cursor, left: within(scope.left, cursor + 1 + lead - clocksInSight(scope), cursor - lead) });
}

export function stepCursor(clocks: number): void {
  moveCursor(useScope.getState().cursor + clocks);
}

/** For a clock of a run whose length may not be known yet. */
export function centreOn(cursor: number): void {
  const scope = useScope.getState();
  adjust({ cursor, left: Math.round(cursor - clocksInSight(scope) / 2), end: Math.max(scope.end, cursor + 1) });
}

/** @param pixel what stays in its place; left out, the cursor */
export function zoomBy(factor: number, pixel?: number): void {
  const { left, cursor, width, pixelsPerClock: before } = useScope.getState();
  const anchor = pixel ?? within((cursor + 0.5 - left) * before, 0, width);
  const pixelsPerClock = within(before * factor, NARROWEST_CLOCK, WIDEST_CLOCK);
  adjust({ pixelsPerClock, left: left + anchor / before - anchor / pixelsPerClock });
}

export function scrollBy(pixels: number): void {
  const { left, pixelsPerClock } = useScope.getState();
  adjust({ left: left + pixels / pixelsPerClock });
}

/** The clocks to fetch for some that are needed. It reaches past them, and changes seldom, so a scroll shows no gap. */
export function spanAround(first: number, count: number, step: number): [number, number] {
  return [Math.max(RESET_CLOCK, step * (Math.floor(first / step) - 1)), step * (Math.ceil((first + count) / step) + 1)];
}
