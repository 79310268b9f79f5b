import { NumberField, SwitchField } from "../../kit/fields.tsx";
import { Fold, Section } from "../../kit/Section.tsx";
import { useField } from "../../store/design.ts";
import { InputFields, LanguageField, OutputFields } from "../shared/FormatFields.tsx";
import { OptimiserSection } from "../shared/OptimiserSection.tsx";
import { MatrixSection } from "./MatrixSection.tsx";

function ErrorSection() {
  const { row, column } = useField<{ row?: number; column?: number }>(["allowedError"]) ?? {};
  const whenEmpty = (other?: number) => (other ? "any" : "none");
  return (
    <Section title="Allowed error">
      <NumberField path={["allowedError", "row"]} whenEmpty={whenEmpty(column)} />
      <NumberField path={["allowedError", "column"]} whenEmpty={whenEmpty(row)} />
    </Section>
  );
}

export default function MatrixInspector() {
  return (
    <>
      <MatrixSection />
      <ErrorSection />
      <OptimiserSection placesRegisters={false} />
      <Section title="Hardware">
        <NumberField path={["hardware", "addersPerStage"]} whenEmpty="no pipelining" />
        <InputFields />
        <OutputFields />
        <LanguageField />
        <Fold title="More options">
          <SwitchField path={["hardware", "skidBuffer"]} />
        </Fold>
      </Section>
    </>
  );
}
