import { ALGORITHMS, adderDepth } from "@tapsmith/adder-graph";
import { ChoiceField, NumberField } from "../../kit/fields.tsx";
import { Fold, Section } from "../../kit/Section.tsx";
import { useField } from "../../store/design.ts";
import { useResults } from "../../store/results.ts";

const DEPTH = ["optimiser", "maxDepth"];

export function OptimiserSection() {
  const depth = useResults(({ solved }) => solved && adderDepth(solved.multiplier.graph));
  const limit = useField<number | "min">(DEPTH);
  return (
    <Section title="Adder graph">
      <NumberField
        path={DEPTH}
        value={limit === "min" ? undefined : limit}
        whenEmpty={limit === "min" ? "least possible" : "none"}
        implied={depth}
      />
      <Fold title="Search">
        <ChoiceField path={["optimiser", "algorithm"]} labels={ALGORITHMS} />
        <NumberField path={["optimiser", "effort"]} step={1} />
        <NumberField path={["optimiser", "seed"]} />
      </Fold>
    </Section>
  );
}
