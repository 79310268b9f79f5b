import { hasGivenIntegers, isDesigned } from "@tapsmith/engine";
import { TapFileButtons } from "../../import/TapFileButtons.tsx";
import { ChoiceField, NumberField } from "../../kit/fields.tsx";
import { Fold, Section } from "../../kit/Section.tsx";
import { useField } from "../../store/design.ts";
import { useSolved } from "../../store/results.ts";
import { GainField } from "./GainField.tsx";
import { TapSaving } from "./TapSaving.tsx";
import { useFilter } from "./use-filter.ts";

const SEARCH = ["coefficients", "search"];
const SEARCHES = { area: "For least hardware", round: "Only rounded" };
const COSTS = { bits: "Hardware bits", adders: "Total adders", toggles: "Bits, then toggles" };

export function CoefficientsSection() {
  const designed = isDesigned(useFilter());
  const solved = useSolved("fir");
  const coefficients = solved?.coefficients;
  const asGiven = solved !== undefined && hasGivenIntegers(solved.design);
  const obstacle = coefficients?.obstacle;
  const searches = useField(SEARCH) !== "round" && !obstacle;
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
      {!asGiven && <GainField />}
      {!obstacle && <ChoiceField path={SEARCH} labels={SEARCHES} implied="area" />}
      {obstacle && !asGiven && <p className="muted">The taps are only rounded, as {obstacle}.</p>}
      {solved && !asGiven && <TapSaving solved={solved} />}
      {searches && (
        <Fold title="Tap search" paths={["cost", "effort"].map((key) => ["coefficients", key])}>
          <ChoiceField path={["coefficients", "cost"]} labels={COSTS} />
          <NumberField
            path={["coefficients", "effort"]}
            whenEmpty={`auto: ${solved?.design.optimiser.effort ?? 1}`}
            implied={solved?.design.optimiser.effort}
            step={1}
          />
        </Fold>
      )}
      <TapFileButtons />
    </Section>
  );
}
