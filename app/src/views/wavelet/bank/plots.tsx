import { bandNames } from "@tapsmith/dsp";
import { useMemo } from "react";
import type { Series } from "../../../kit/plot/layout.ts";
import { Plot, type Scale } from "../../../kit/plot/Plot.tsx";
import type { BankCurves, Portrait, Side } from "../jobs/curves.ts";

const FREQUENCY = { title: "Frequency (cycles per sample)", range: [0, 0.5] } as const;
const RESPONSE_FLOOR_DB = -100;
const SPLIT_FLOOR_DB = -60;
const ERROR_FLOOR_DB = -160;
/** Of a band's peak: its name stands over the middle of what lies above this. */
const CREST = 0.9;

type Line = Pick<Series, "x" | "y">;

/** @param floorDb given, the magnitudes are in dB, and stop there */
function overFrequency(magnitudes: Float64Array, floorDb?: number): Line {
  return {
    x: magnitudes.map((_, k) => k / (2 * magnitudes.length - 2)),
    y: floorDb === undefined ? magnitudes : magnitudes.map((value) => Math.max(floorDb, 20 * Math.log10(value))),
  };
}

/** Two curves of the quantised bank, over the same two of the ideal one. */
function twoCurves({ ideal, built }: BankCurves, names: readonly string[], lines: (of: Portrait) => Line[]): Series[] {
  return [
    ...lines(ideal).map((line, k): Series => ({ ...line, name: `${names[k]}, ideal`, role: "reference" })),
    ...lines(built).map((line, k): Series => ({ ...line, name: names[k], role: k === 0 ? "result" : "partner" })),
  ];
}

export function ResponsePlot(props: { curves: BankCurves; side: Side; title: string; decibels: boolean }) {
  const { curves, side, title, decibels } = props;
  const series = useMemo(
    () =>
      twoCurves(curves, ["Low-pass", "High-pass"], ({ responses }) =>
        responses[side].map((magnitudes) => overFrequency(magnitudes, decibels ? RESPONSE_FLOOR_DB : undefined)),
      ),
    [curves, side, decibels],
  );
  const y = { title: `${title} gain${decibels ? " (dB)" : ""}` };
  return <Plot label={`${title} responses`} series={series} x={FREQUENCY} y={y} />;
}

export function SplitPlot({ split, decibels }: { split: BankCurves["split"]; decibels: boolean }) {
  const levels = split.length - 1;
  const lowest = 1 / (16 << levels);
  const bands = useMemo(
    () =>
      bandNames(split.length - 1).map((name, band): Series & { centre: number } => {
        const peak = split[band].reduce((most, value) => Math.max(most, value)) || 1;
        const relative = split[band].map((value) => value / peak);
        const line = overFrequency(relative, decibels ? 2 * SPLIT_FLOOR_DB : undefined);
        const first = relative.findIndex((value) => value > CREST);
        const beyond = relative.findIndex((value, k) => k > first && value <= CREST);
        const centre = Math.sqrt(Math.max(lowest, line.x[first]) * (line.x[beyond] ?? 0.5));
        return { ...line, name, centre, role: band % 2 ? "partner" : "result" };
      }),
    [split, decibels, lowest],
  );
  const ticks = Array.from({ length: levels + 4 }, (_, k) => [1 / (2 << k), `1/${2 << k}`] as const);
  const names = (x: Scale) =>
    bands.map(({ name, centre }) => (
      <text key={name} className="band-name" x={x(centre)} y={14}>
        {name}
      </text>
    ));
  return (
    <Plot
      label="Band split"
      series={bands}
      x={{ ...FREQUENCY, range: [lowest, 0.5], log: true, ticks }}
      y={decibels ? { title: "Gain (dB)", range: [SPLIT_FLOOR_DB, 8] } : { title: "Gain", range: [0, 1.14] }}
      overlay={names}
    />
  );
}

export function FunctionPlot({ curves, side }: { curves: BankCurves; side: Side }) {
  const series = useMemo(
    () =>
      twoCurves(curves, ["Scaling function", "Wavelet"], ({ functions, taps }) => {
        const { spacing, scaling, wavelet } = functions[side];
        // Quantising can change the length by which the filters are padded.
        const start = (curves.ideal.taps - taps) / 2;
        return [scaling, wavelet].map((y) => ({ x: y.map((_, k) => start + (k + 1) * spacing), y }));
      }),
    [curves, side],
  );
  const [x, y] = [{ title: "Time (samples of the band)" }, { title: "Amplitude" }];
  return <Plot label="Scaling and wavelet functions" series={series} x={x} y={y} />;
}

function Exact({ x, y }: { x: Scale; y: Scale }) {
  return (
    <text className="band-name" x={x(0.25)} y={y(ERROR_FLOOR_DB / 2)}>
      No error and no alias
    </text>
  );
}

export function ErrorPlot({ curves }: { curves: BankCurves }) {
  const series = useMemo(
    () =>
      twoCurves(curves, ["Error", "Alias"], ({ distortion, alias }) =>
        [distortion, alias].map((magnitudes) => overFrequency(magnitudes, ERROR_FLOOR_DB)),
      ),
    [curves],
  );
  return (
    <Plot
      label="Reconstruction and alias error"
      series={series}
      x={FREQUENCY}
      y={{ title: "One level (dB)", range: [ERROR_FLOOR_DB - 5, 0] }}
      overlay={(x, y) => curves.built.reconstructionError < 1e-13 && <Exact x={x} y={y} />}
    />
  );
}
