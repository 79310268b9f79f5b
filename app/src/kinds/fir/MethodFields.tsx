import type { FilterType, WindowId } from "@tapsmith/dsp";
import {
  FILTER_METHODS,
  type FirFile,
  keysInUse,
  type MethodId,
  type MethodKey,
  methodOf,
  USUAL,
  WINDOW_LABELS,
} from "@tapsmith/engine";
import { Fragment, type ReactNode } from "react";
import { ChoiceField, NumberField, SwitchField } from "../../kit/fields.tsx";
import { NumberInput } from "../../kit/NumberInput.tsx";
import { formatQuantity, tidy } from "../../kit/quantity.ts";
import { editDesign, setField, useDesign } from "../../store/design.ts";
import { withValue } from "../../store/paths.ts";
import { useSolved } from "../../store/results.ts";
import { suitableBands } from "./suitable-bands.ts";
import { Switcher } from "./switcher.ts";
import { BANDS, unitOfRate, useFilter } from "./use-filter.ts";

const TYPE_LABELS: Record<FilterType, string> = {
  multiband: "Ordinary",
  hilbert: "Hilbert transformer",
  differentiator: "Differentiator",
};

const TYPE_HINTS: Partial<Record<FilterType, string>> = {
  hilbert: "Lags by 90 degrees, beyond its delay. An odd length needs a band that stops short of half the sample rate.",
  differentiator: "The magnitude is gain × frequency / sample rate, so a gain of 6.283 gives the change per sample.",
};

const at = (...keys: (string | number)[]) => ["filter", ...keys];

let switcher = new Switcher();
/** The settings of the windows that are not in use. */
let windowSettings: Pick<FirFile["filter"], "beta" | "sidelobeDb"> = {};

// Nothing that was set aside belongs to another design.
useDesign.subscribe(({ id }, before) => {
  if (id === before.id) return;
  switcher = new Switcher();
  windowSettings = {};
});

function editFir(change: (file: FirFile) => FirFile, gesture?: object): void {
  editDesign((file) => (file.kind === "fir" ? change(file) : file), gesture);
}

export function MethodChoice() {
  const filter = useFilter();
  const { sampleRate } = filter;
  const method = methodOf(filter);
  const shownTaps = useSolved("fir")?.coefficients.taps ?? [1];
  return (
    <>
      <ChoiceField
        path={at("method")}
        labels={FILTER_METHODS}
        implied={method}
        onChange={(next) => editFir((file) => switcher.toMethod(file, sampleRate, next as MethodId, shownTaps))}
      />
      <p className="method-hint">{FILTER_METHODS[method].whenToChoose}</p>
      {(FILTER_METHODS[method].anyType || filter.type) && (
        <ChoiceField
          path={at("type")}
          labels={TYPE_LABELS}
          onChange={(type) => editFir((file) => switcher.toType(file, sampleRate, type as FilterType))}
        />
      )}
      {filter.type && TYPE_HINTS[filter.type] && <p className="method-hint">{TYPE_HINTS[filter.type]}</p>}
    </>
  );
}

function WindowField() {
  const filter = useFilter();
  function choose(window: WindowId): void {
    for (const key of ["beta", "sidelobeDb"] as const) {
      if (keysInUse(filter).includes(key)) windowSettings[key] = filter[key];
    }
    const used = keysInUse({ method: "window", window });
    editFir((file) =>
      (["beta", "sidelobeDb"] as const).reduce(
        (changed, key) => withValue(changed, at(key), used.includes(key) ? windowSettings[key] : undefined),
        withValue(file, at("window"), window),
      ),
    );
  }
  return <ChoiceField path={at("window")} labels={WINDOW_LABELS} onChange={(window) => choose(window as WindowId)} />;
}

/** A setting that the method chooses when it is left empty. */
function SettledField({
  name,
  ...more
}: { name: "beta" | "sidelobeDb" | "zeroSpacing" } & Omit<Parameters<typeof NumberField>[0], "path">) {
  const settled = useSolved("fir")?.real.settled?.[name];
  const whenEmpty = settled === undefined ? "auto" : `auto: ${formatQuantity(settled, more.unit)}`;
  return <NumberField path={at(name)} whenEmpty={whenEmpty} implied={settled} {...more} />;
}

/** The spacing sets the cutoff, so the transition moves with it. */
function ZeroSpacingField() {
  const { bands, sampleRate } = useFilter();
  const change = (zeroSpacing: number | undefined, gesture?: object) =>
    editFir((file) => {
      const changed = withValue(file, at("zeroSpacing"), zeroSpacing);
      if (!zeroSpacing || zeroSpacing < 2 || !Number.isInteger(zeroSpacing) || bands.length !== 2) return changed;
      const goal = { method: "nyquist", type: "multiband", sampleRate, zeroSpacing } as const;
      return withValue(changed, BANDS, suitableBands(bands, goal));
    }, gesture);
  return <SettledField name="zeroSpacing" unit="taps" onChange={change} />;
}

function CutoffFields() {
  const { bands, cutoffs, sampleRate } = useFilter();
  const unit = unitOfRate(sampleRate);
  const middles = bands.slice(1).map((band, index) => tidy((bands[index].to + band.from) / 2));
  const change = (index: number, cutoff: number | undefined, gesture?: object) => {
    const all = middles.map((middle, k) => (k === index ? cutoff : cutoffs?.[k]) ?? middle);
    setField(at("cutoffs"), String(all) === String(middles) ? undefined : all, gesture);
  };
  return middles.map((middle, index) => (
    <NumberField
      // biome-ignore lint/suspicious/noArrayIndexKey: a transition is known by its place
      key={index}
      path={at("cutoffs", index)}
      label={middles.length > 1 ? `Cutoff ${index + 1}` : "Cutoff"}
      help="Where the ideal response steps, and the filter is 6 dB down."
      unit={unit}
      whenEmpty={`middle: ${formatQuantity(middle, unit, 6)}`}
      implied={middle}
      onChange={(cutoff, gesture) => change(index, cutoff, gesture)}
    />
  ));
}

/** A pulse's length is thought of in symbols, and stays so when the samples in each change. */
function SymbolFields() {
  const { length, samplesPerSymbol = USUAL.samplesPerSymbol } = useFilter();
  const shownLength = useSolved("fir")?.real.taps.length;
  const spanOf = (taps: number | undefined) => taps && tidy((taps - 1) / samplesPerSymbol, 5);
  const lengthOf = (symbols: number | undefined, samples: number) => symbols && Math.round(symbols * samples) + 1;
  const span = spanOf(length);
  const change = (samples: number | undefined, gesture?: object) =>
    editFir((file) => {
      const changed = withValue(file, at("samplesPerSymbol"), samples);
      const next = samples ?? USUAL.samplesPerSymbol;
      return span && next >= 1 ? withValue(changed, at("length"), lengthOf(span, next)) : changed;
    }, gesture);
  return (
    <>
      <NumberField path={at("samplesPerSymbol")} step={1} onChange={change} />
      <div className="field">
        <NumberInput
          label="Span in symbols"
          help="Sets the length: the span times the samples per symbol, and one tap more."
          value={span}
          whenEmpty={shownLength ? `auto: ${spanOf(shownLength)}` : "auto"}
          implied={spanOf(shownLength)}
          step={1}
          onChange={(symbols, gesture) => setField(at("length"), lengthOf(symbols, samplesPerSymbol), gesture)}
        />
      </div>
    </>
  );
}

const FIELDS: Record<MethodKey, ReactNode> = {
  window: <WindowField />,
  beta: <SettledField name="beta" step={0.1} />,
  sidelobeDb: <SettledField name="sidelobeDb" unit="dB" step={1} />,
  cutoffs: <CutoffFields />,
  scaled: <SwitchField path={at("scaled")} />,
  zeroSpacing: <ZeroSpacingField />,
  samplesPerSymbol: <SymbolFields />,
  rollOff: <NumberField path={at("rollOff")} step={0.05} />,
  bandwidthTime: <NumberField path={at("bandwidthTime")} step={0.05} />,
  cic: ["stages", "rateChange", "differentialDelay"].map((key) => <NumberField key={key} path={at("cic", key)} />),
};

/** The settings that the present method reads. */
export function MethodFields() {
  const filter = useFilter();
  return keysInUse(filter)
    .filter((key) => key !== "cic" || filter.cic || methodOf(filter) !== "given")
    .map((key) => <Fragment key={key}>{FIELDS[key]}</Fragment>);
}
