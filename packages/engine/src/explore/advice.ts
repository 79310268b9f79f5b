// The few changes most worth making, read off a sweep's points.
import type { Target } from "@tapsmith/rtl";
import { areaOf, megahertzOf, nameOfPoint, type Requirement, shortfall } from "./figures.ts";
import type { Point } from "./measure.ts";

export interface Advice {
  readonly point: Point;
  /** What it gains, and what it costs. */
  readonly text: string;
}

/** A smaller gain is within the estimate's own error. */
const LEAST_SAVING = 0.03;
const LEAST_SPEED_UP = 1.2;
const AREA_FOR_SPEED = 1.15;
const TOGGLES_WORTH_SAVING = 0.9;
/** A narrower word is advised if it loses no more than this, or leaves the SNR above `AMPLE_SNR_DB`. */
const SNR_TO_SPARE_DB = 1;
const AMPLE_SNR_DB = 60;
const MOST_LINES = 4;
const LUTS_PER_FLIP_FLOP = 0.3;
const LUTS_PER_BLOCK = 100;

const percent = (after: number, before: number) => `${Math.round(100 * Math.abs(1 - after / before))} %`;
const snrOf = ({ snrDb }: Point) => snrDb ?? Infinity;

/** Area with the rest of the chip that a point takes, in LUTs. Gate equivalents count flip-flops already. */
function footprint(point: Point, target: Target): number {
  if (target === "asic") return areaOf(point, target);
  const { luts, flipFlops, dspBlocks, ramBlocks } = point.estimate[target];
  return luts + LUTS_PER_FLIP_FLOP * flipFlops + LUTS_PER_BLOCK * (dspBlocks + ramBlocks);
}

function least(points: readonly Point[], figure: (point: Point) => number): Point[] {
  return points.toSorted((a, b) => figure(a) - figure(b)).slice(0, 1);
}

/** What gets worse from one point to another. */
function prices(own: Point, point: Point, target: Target): string {
  const [before, after] = [own, point].map(({ estimate }) => ({ dspBlocks: 0, ...estimate[target] }));
  const [fastest, now] = [megahertzOf(own, target) ?? 0, megahertzOf(point, target) ?? 0];
  const costs = [
    point.clocksPerSample > own.clocksPerSample && `${Number(point.clocksPerSample.toPrecision(3))} clocks a sample`,
    after.dspBlocks > before.dspBlocks && `${after.dspBlocks} DSP block${after.dspBlocks > 1 ? "s" : ""}`,
    after.memoryBits > before.memoryBits && `${after.memoryBits.toLocaleString("en")} bits of RAM`,
    after.flipFlops > 1.05 * before.flipFlops && `${percent(after.flipFlops, before.flipFlops)} more flip-flops`,
    now < 0.9 * fastest && `a clock of only ${Math.round(now)} MHz`,
    snrOf(point) < snrOf(own) - 0.1 && `an SNR of ${point.snrDb} dB`,
    point.boundary !== own.boundary && `the boundary "${point.boundary}"`,
  ].filter(Boolean);
  return costs.length > 0 ? ` The price is ${new Intl.ListFormat("en-GB").format(costs as string[])}.` : "";
}

export function advise(points: readonly Point[], target: Target, requirement: Requirement): Advice[] {
  const own = points.find(({ change }) => change === "none");
  if (!own) return [];
  const area = (point: Point) => areaOf(point, target);
  const size = (point: Point) => footprint(point, target);
  const unit = target === "asic" ? "gates" : "LUTs";
  const line = (point: Point, gain: string): Advice => ({ point, text: `${gain}${prices(own, point, target)}` });
  const sound = points.filter(
    (point) => point !== own && (point.meetsSpec || !own.meetsSpec) && !shortfall(point, target, requirement),
  );
  const sameWidths = sound.filter(({ change }) => change !== "widths");

  const lacking = shortfall(own, target, requirement);
  if (lacking) {
    const gain = `The smallest that keeps up. ${nameOfPoint(own)} ${lacking}.`;
    return least(sameWidths, size).map((point) => line(point, gain));
  }

  // With no sample rate stated, the design's own pace is taken as needed, and a slower core gets a line of its own.
  const inPace = sound.filter((point) => requirement.sampleRate || point.clocksPerSample <= own.clocksPerSample);
  const isAccurate = (point: Point) =>
    point.snrDb !== undefined && snrOf(point) >= Math.min(AMPLE_SNR_DB, snrOf(own) - SNR_TO_SPARE_DB);
  const groups = [
    ...(["architecture", "graph", "taps"] as const).map((kind) => inPace.filter(({ change }) => change === kind)),
    inPace.filter((point) => point.change === "widths" && isAccurate(point)),
    sameWidths.filter((point) => !inPace.includes(point)),
  ];
  const smaller = groups
    .flatMap((group) => least(group, size))
    .filter((point) => area(point) <= (1 - LEAST_SAVING) * area(own) && size(point) < size(own))
    .sort((a, b) => area(a) - area(b))
    .map((point) => {
      const saved = (area(own) - area(point)).toLocaleString("en");
      return line(point, `Saves ${saved} ${unit} (${percent(area(point), area(own))}).`);
    });

  const alike = inPace.filter(
    (point) =>
      point.change !== "widths" &&
      point.clocksPerSample === own.clocksPerSample &&
      size(point) <= AREA_FOR_SPEED * size(own),
  );
  const megahertz = (point: Point) => Math.round(megahertzOf(point, target) ?? 0);
  const faster = least(requirement.clock ? [] : alike, (point) => -megahertz(point))
    .filter((point) => megahertz(point) > LEAST_SPEED_UP * megahertz(own))
    .map((point) => {
      const change = `${percent(area(point), area(own))} ${area(point) > area(own) ? "more" : "fewer"} ${unit}`;
      return line(point, `Raises the clock from ${megahertz(own)} to ${megahertz(point)} MHz, with ${change}.`);
    });
  const toggles = (point: Point) => point.togglesPerSample ?? Infinity;
  const calmer = least(alike, toggles)
    .filter((point) => toggles(point) < TOGGLES_WORTH_SAVING * toggles(own))
    .map((point) => line(point, `Saves ${percent(toggles(point), toggles(own))} of the toggles.`));

  const lines = [...smaller, ...faster, ...calmer];
  return lines.filter((each, at) => lines.findIndex(({ point }) => point === each.point) === at).slice(0, MOST_LINES);
}
