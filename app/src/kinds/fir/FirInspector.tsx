import "./fir.css";
import { FIR_ARCHITECTURES, type FirArchitectureId } from "@tapsmith/cores";
import { AnyField, ChoiceField } from "../../kit/fields.tsx";
import { Fold, Section } from "../../kit/Section.tsx";
import { useField } from "../../store/design.ts";
import { InputFields, OutputFields } from "../shared/FormatFields.tsx";
import { OptimiserSection } from "../shared/OptimiserSection.tsx";
import { CoefficientsSection } from "./CoefficientsSection.tsx";
import { SpecificationSection } from "./SpecificationSection.tsx";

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
