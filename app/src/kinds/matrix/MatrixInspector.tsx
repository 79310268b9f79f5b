import { NumberField, SwitchField } from "../../kit/fields.tsx";
import { Fold, Section } from "../../kit/Section.tsx";
import { useField } from "../../store/design.ts";
import { InputFields, LanguageField, OutputFields } from "../common/FormatFields.tsx";
import { OptimiserSection } from "../common/OptimiserSection.tsx";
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
      <Section title="Hardware">
        <NumberField path={["hardware", "addersPerStage"]} whenEmpty="no pipelining" />
        <InputFields />
        <OutputFields />
        <LanguageField />
        <Fold title="More options" paths={[["hardware", "skidBuffer"]]}>
          <SwitchField path={["hardware", "skidBuffer"]} />
        </Fold>
      </Section>
      <OptimiserSection placesRegisters={false} />
    </>
  );
}
