import { isDesigned } from "@tapsmith/engine";
import { TapFileButtons } from "../../import/TapFileButtons.tsx";
import { NumberField } from "../../kit/fields.tsx";
import { Section } from "../../kit/Section.tsx";
import { useSolved } from "../../store/results.ts";
import { useFilter } from "./use-filter.ts";

export function CoefficientsSection() {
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
      <TapFileButtons />
    </Section>
  );
}
