import { FILTER_METHODS, isDesigned, methodOf } from "@tapsmith/engine";
import { Plus } from "lucide-react";
import { ListField, NumberField, SwitchField } from "../../kit/fields.tsx";
import { Section } from "../../kit/Section.tsx";
import { editDesign, setField } from "../../store/design.ts";
import { withValue } from "../../store/paths.ts";
import { useSolved } from "../../store/results.ts";
import { withBandAdded } from "./added-band.ts";
import { BandCard } from "./BandCard.tsx";
import { MethodChoice, MethodFields } from "./MethodFields.tsx";
import { RateFields } from "./RateFields.tsx";
import { ShapePicker } from "./ShapePicker.tsx";
import { BANDS, unitOfRate, useFilter } from "./use-filter.ts";

const RATE = ["filter", "sampleRate"];

function SampleRateField() {
  const { bands, sampleRate } = useFilter();
  const change = (rate: number | undefined, gesture?: object) =>
    editDesign((file) => {
      const changed = withValue(file, RATE, rate);
      // A band that ran to half the sample rate still does.
      const follows = rate !== undefined && bands.at(-1)?.to === sampleRate / 2;
      return follows ? withValue(changed, [...BANDS, bands.length - 1, "to"], rate / 2) : changed;
    }, gesture);
  return <NumberField path={RATE} unit={unitOfRate(sampleRate)} onChange={change} />;
}

export function SpecificationSection() {
  const filter = useFilter();
  const shown = useSolved("fir");
  const { bands, type = "multiband" } = filter;
  return (
    <Section title="Specification">
      <MethodChoice />
      {FILTER_METHODS[methodOf(filter)].bands === "free" && type === "multiband" && <ShapePicker />}
      {!isDesigned(filter) && <ListField path={["filter", "taps"]} />}
      <SampleRateField />
      <RateFields />
      <MethodFields />
      {bands.map((_, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a band is known by its place
        <BandCard key={index} index={index} />
      ))}
      <button type="button" className="fold" onClick={() => setField(BANDS, withBandAdded(filter, shown))}>
        <Plus />
        {bands.length > 0 ? "Add a band" : "Add bands to check against"}
      </button>
      {(type === "multiband" || filter.minimumPhase) && <SwitchField path={["filter", "minimumPhase"]} />}
    </Section>
  );
}
