import { type SolvedDwt, waveletLabel } from "@tapsmith/engine";
import { ChoiceField, ListField, NumberField } from "../../kit/fields.tsx";
import { counted } from "../../kit/quantity.ts";
import { Section } from "../../kit/Section.tsx";
import type { Kind } from "../kinds.ts";
import { InputFields } from "../shared/FormatFields.tsx";
import { OptimiserSection } from "../shared/OptimiserSection.tsx";

function Inspector() {
  return (
    <>
      <Section title="Specification">
        <NumberField path={["levels"]} />
        <ListField path={["size"]} />
        <ChoiceField path={["direction"]} />
      </Section>
      <Section title="Hardware">
        <InputFields />
      </Section>
      <OptimiserSection />
    </>
  );
}

export const dwtKind: Kind<SolvedDwt> = {
  title: "Wavelet transform",
  summary: "A signal into bands, or back",
  Inspector,
  views: ["graph", "simulate", "code"],
  blank: () => ({
    version: 1,
    kind: "dwt",
    name: "dwt",
    wavelet: "cdf-9/7",
    levels: 3,
    size: [256],
    input: { bits: 12 },
  }),
  figures: ({ design }) => [
    { text: `${waveletLabel(design.wavelet)}, ${counted(design.levels, "level")}`, help: "The wavelet and its tree." },
  ],
  outputNames: ({ multiplier }) => multiplier.rows.map((_, index) => `c${index}`),
};
