// The figures that points are compared by: the table's columns, the plot's axes and the CSV's fields.
import { csvLine } from "@tapsmith/formats";
import type { FpgaEstimate, Target } from "@tapsmith/rtl";
import type { Point } from "./measure.ts";

export const TARGETS: Readonly<Record<Target, string>> = { ice40: "iCE40", xilinx7: "Xilinx 7", asic: "Gates" };

export interface PointFigure {
  readonly id: string;
  readonly label: string;
  readonly help: string;
  readonly better: "less" | "more";
  /** Infinity stands for no error at all. */
  of(point: Point): number | undefined;
}

/** What the hardware must keep up with, in Hz. */
export interface Requirement {
  /** Of the input, with every channel counted. */
  readonly sampleRate?: number;
  readonly clock?: number;
}

const rounded = (value: number | undefined) => value && Number(value.toPrecision(3));

export function areaOf({ estimate }: Pick<Point, "estimate">, target: Target): number {
  return target === "asic" ? estimate.asic.gateEquivalents : estimate[target].luts;
}

export function megahertzOf({ estimate }: Point, target: Target): number | undefined {
  return target === "asic" ? undefined : 1000 / estimate[target].longestPathNs;
}

export function figuresFor(target: Target): PointFigure[] {
  const less = (id: string, label: string, help: string, of: PointFigure["of"]): PointFigure => {
    return { id, label, help, of, better: "less" };
  };
  const more: typeof less = (...figure) => ({ ...less(...figure), better: "more" });
  const fpga = (key: keyof FpgaEstimate) => (point: Point) => (target === "asic" ? 0 : point.estimate[target][key]);
  const area = (point: Point) => areaOf(point, target);
  const megahertz = (point: Point) => megahertzOf(point, target) ?? 0;
  const all: (PointFigure | false)[] = [
    target === "asic"
      ? less("area", "Gates", "Estimated area in two-input NAND gates, with flip-flops and without RAM.", area)
      : less("area", "LUTs", "Estimated look-up tables.", area),
    less("flipFlops", "FFs", "Estimated flip-flops.", (point) => point.estimate[target].flipFlops),
    target === "xilinx7" && less("dspBlocks", "DSPs", "Estimated DSP48 blocks.", fpga("dspBlocks")),
    less("memoryBits", "RAM bits", "What is stored in RAM.", (point) => point.estimate[target].memoryBits),
    target === "asic"
      ? less("clock", "Path", "Estimated gates on the longest path.", (point) => point.estimate.asic.longestPathGates)
      : more("clock", "MHz", "The fastest clock, from the estimated longest path.", (point) =>
          Math.round(megahertz(point)),
        ),
    less("clocksPerSample", "Clocks", "Clocks for each input sample.", (point) => rounded(point.clocksPerSample)),
    target !== "asic" &&
      more("rate", "MS/s", "Million input samples a second at that clock.", (point) =>
        rounded(megahertz(point) / point.clocksPerSample),
      ),
    less("latency", "Latency", "Clocks from the first input to the first output.", (point) => point.latency),
    less(
      "toggles",
      "Toggles",
      "Bits that change for each sample of white noise. Glitches, the clock and the insides of multipliers and RAM are left out.",
      (point) => point.togglesPerSample,
    ),
    more("snr", "SNR dB", "The output beside the ideal, on white noise.", ({ snrDb }) =>
      snrDb === null ? Infinity : snrDb,
    ),
  ];
  return all.filter((figure) => figure !== false);
}

export function formatFigure(value: number | undefined): string {
  return value === undefined ? "" : value === Infinity ? "exact" : value.toLocaleString("en");
}

/** Why a point cannot meet a requirement, if it cannot. Gates have no clock rate, so only their cycles count. */
export function shortfall(point: Point, target: Target, { sampleRate, clock }: Requirement): string | undefined {
  const fastest = 1e6 * (megahertzOf(point, target) ?? Infinity);
  const needed = (sampleRate ?? 0) * point.clocksPerSample;
  if (clock && sampleRate && needed > clock) {
    return `takes ${rounded(point.clocksPerSample)} clocks a sample, and there are ${rounded(clock / sampleRate)}`;
  }
  const wanted = clock ?? needed;
  return wanted > fastest ? `reaches about ${rounded(fastest / 1e6)} MHz of ${rounded(wanted / 1e6)}` : undefined;
}

export function nameOfPoint({ family, options }: Pick<Point, "family" | "options">): string {
  return options ? `${family}, ${options}` : family;
}

export function pointsAsCsv(points: readonly Point[], target: Target, requirement: Requirement): string {
  const figures = figuresFor(target);
  const rows = points.map((point) => [
    point.family,
    point.options,
    ...figures.map(({ of }) => (of(point) === Infinity ? "exact" : (of(point) ?? ""))),
    ...[point.meetsSpec, !shortfall(point, target, requirement), point.change === "none"],
  ]);
  const heading = [
    "Architecture",
    "Options",
    ...figures.map(({ label }) => label),
    "Meets spec",
    "Keeps up",
    "Current",
  ];
  return [heading, ...rows].map(csvLine).join("");
}
