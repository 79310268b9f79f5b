import "./fir.css";
import { FIR_ARCHITECTURES, type FirArchitectureId } from "@tapsmith/cores";
import { isDesigned } from "@tapsmith/engine";
import { Plus } from "lucide-react";
import { AnyField, ChoiceField, ListField, NumberField } from "../../kit/fields.tsx";
import { Fold, Section } from "../../kit/Section.tsx";
import { editDesign, setField, useField } from "../../store/design.ts";
import { withValue } from "../../store/paths.ts";
import { useSolved } from "../../store/results.ts";
import { InputFields, OutputFields } from "../shared/FormatFields.tsx";
import { OptimiserSection } from "../shared/OptimiserSection.tsx";
import { BandCard } from "./BandCard.tsx";
import { ShapePicker } from "./ShapePicker.tsx";
import { withBandAdded } from "./shapes.ts";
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

function SpecificationSection() {
  const filter = useFilter();
  const { bands, sampleRate } = filter;
  return (
    <Section title="Specification">
      {isDesigned(filter) ? <ShapePicker /> : <ListField path={["filter", "taps"]} />}
      <SampleRateField />
      {bands.map((_, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a band is known by its place
        <BandCard key={index} index={index} />
      ))}
      <button type="button" className="fold" onClick={() => setField(BANDS, withBandAdded(bands, sampleRate))}>
        <Plus />
        {bands.length > 0 ? "Add a band" : "Add bands to check against"}
      </button>
    </Section>
  );
}

function CoefficientsSection() {
  const designed = isDesigned(useFilter());
  const coefficients = useSolved("fir")?.coefficients;
  const [length, bits] = [coefficients?.taps.length, coefficients?.bits];
  return (
    <Section title="Coefficients">
      {designed && (
        <NumberField
          path={["filter", "length"]}
          unit="taps"
          whenEmpty={length ? `auto: ${length} taps` : "auto"}
          implied={length}
        />
      )}
      <NumberField
        path={["coefficients", "bits"]}
        unit="bits"
        whenEmpty={bits ? `auto: ${bits} bits` : "auto"}
        implied={bits}
      />
    </Section>
  );
}

function HardwareSection() {
  const architecture = useField<FirArchitectureId>(["hardware", "architecture"]) ?? "transposed";
  return (
    <Section title="Hardware">
      <InputFields />
      <OutputFields />
      <Fold title="Structure">
        <ChoiceField path={["hardware", "architecture"]} labels={FIR_ARCHITECTURES} />
        {Object.keys(FIR_ARCHITECTURES[architecture].options).map((option) => (
          <AnyField key={option} path={["hardware", option]} />
        ))}
      </Fold>
    </Section>
  );
}

export function FirInspector() {
  return (
    <>
      <SpecificationSection />
      <CoefficientsSection />
      <HardwareSection />
      <OptimiserSection />
    </>
  );
}
