import "./dwt.css";
import { DWT_ARCHITECTURES } from "@tapsmith/cores";
import { AnyField, ChoiceField, NumberField, SwitchField } from "../../kit/fields.tsx";
import { Fold, Section } from "../../kit/Section.tsx";
import { useSolved } from "../../store/results.ts";
import { ARCHITECTURE, adoptArchitectureIn } from "../shared/architecture.ts";
import { InputFields, LanguageField } from "../shared/FormatFields.tsx";
import { OptimiserSection } from "../shared/OptimiserSection.tsx";
import { scopeOf, useDwtArchitecture } from "./architecture.ts";
import { errorText } from "./notation.ts";
import { TransformSection } from "./TransformSection.tsx";
import { WaveletSection } from "./WaveletSection.tsx";

function ConstantsSection() {
  const limit = useSolved("dwt")?.quantised.limits.reconstructionError;
  return (
    <Section title="Quantising">
      <NumberField
        path={["coefficients", "reconstructionError"]}
        whenEmpty={limit === undefined ? "auto" : `auto: ${errorText(limit)}`}
        implied={limit}
      />
      <NumberField path={["coefficients", "dcLeakage"]} />
      <NumberField path={["coefficients", "bandError"]} />
      <NumberField path={["coefficients", "maxFractionBits"]} unit="bits" />
      <SwitchField path={["coefficients", "lossless"]} />
    </Section>
  );
}

function HardwareSection() {
  const architecture = useDwtArchitecture();
  const fractionBits = useSolved("dwt")?.task.fractionBits;
  const [main, ...rare] = Object.keys(architecture.options).map((option) => (
    <AnyField key={option} path={["hardware", option]} />
  ));
  return (
    <Section title="Hardware">
      <ChoiceField
        path={ARCHITECTURE}
        labels={DWT_ARCHITECTURES}
        onChange={(id) => adoptArchitectureIn(DWT_ARCHITECTURES, { architecture: id })}
      />
      <p className="aside">{scopeOf(architecture)}</p>
      {main}
      <InputFields />
      <NumberField
        path={["bands", "fractionBits"]}
        unit="bits"
        whenEmpty={fractionBits === undefined ? "auto" : `auto: ${fractionBits} bits`}
        implied={fractionBits}
      />
      <LanguageField />
      {rare.length > 0 && <Fold title="More options">{rare}</Fold>}
    </Section>
  );
}

export default function DwtInspector() {
  const searchesConstants = useDwtArchitecture().constantBits === undefined;
  const hasGraph = useSolved("dwt")?.blocks.length !== 0;
  return (
    <>
      <WaveletSection />
      <TransformSection />
      {searchesConstants && <ConstantsSection />}
      <HardwareSection />
      {hasGraph && <OptimiserSection placesRegisters={false} />}
    </>
  );
}
