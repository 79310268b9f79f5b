import type { SolvedConstants } from "@tapsmith/engine";
import { ListField } from "../../kit/fields.tsx";
import { counted } from "../../kit/quantity.ts";
import { Section } from "../../kit/Section.tsx";
import { InputFields, LanguageField } from "../common/FormatFields.tsx";
import { OptimiserSection } from "../common/OptimiserSection.tsx";
import type { Kind } from "../kinds.ts";

function Inspector() {
  return (
    <>
      <Section title="Specification">
        <ListField path={["constants"]} />
      </Section>
      <Section title="Hardware">
        <InputFields />
        <LanguageField />
      </Section>
      <OptimiserSection />
    </>
  );
}

export const constantsKind: Kind<SolvedConstants> = {
  title: "Multiplier block",
  summary: "One input times several constants",
  Inspector,
  views: ["graph", "simulate", "code"],
  blank: () => ({
    version: 1,
    kind: "constants",
    name: "multiplier",
    constants: [29, 43, 91, 683],
    input: { bits: 12 },
  }),
  figures: ({ design }) => [{ text: counted(design.constants.length, "constant"), help: "Each has an output lane." }],
  outputNames: ({ design }) => design.constants.map((_, index) => `y${index}`),
  adoption: { noun: "constants", adopt: ({ file }, rows) => ({ ...file, constants: rows.flat() }) },
};
