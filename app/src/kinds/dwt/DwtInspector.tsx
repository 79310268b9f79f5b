import "./dwt.css";
import { DWT_ARCHITECTURES } from "@tapsmith/cores";
import { isLossless } from "@tapsmith/dsp";
import { AnyField, ChoiceField, NumberField, SwitchField } from "../../kit/fields.tsx";
import { Fold, Section } from "../../kit/Section.tsx";
import { useField } from "../../store/design.ts";
import { useSolved } from "../../store/results.ts";
import { ARCHITECTURE, adoptArchitectureIn } from "../common/architecture.ts";
import { InputFields, LanguageField } from "../common/FormatFields.tsx";
import { OptimiserSection } from "../common/OptimiserSection.tsx";
import { scopeOf, useDwtArchitecture } from "./architecture.ts";
import { errorText } from "./notation.ts";
import { TransformFields } from "./TransformFields.tsx";
import { WaveletFields } from "./WaveletFields.tsx";

const LOSSLESS = ["coefficients", "lossless"];

function ConstantsSection() {
  const { quantised, design } = useSolved("dwt") ?? {};
  const limit = quantised?.limits.reconstructionError;
  // The result lags the switch, and either may be what made the bank lossless.
  const isAskedFor = useField<boolean>(LOSSLESS) || design?.coefficients.lossless;
  const needsNoSwitch = quantised && isLossless(quantised.structure) && !isAskedFor;
  return (
    <Section title="Coefficients">
      <NumberField
        path={["coefficients", "reconstructionError"]}
        whenEmpty={limit === undefined ? "auto" : `auto: ${errorText(limit)}`}
        implied={limit}
      />
      {needsNoSwitch ? (
        <p className="aside">This bank is lossless as it is: its inverse gives every integer back.</p>
      ) : (
        <SwitchField path={LOSSLESS} />
      )}
      <Fold
        title="More limits"
        paths={["dcLeakage", "bandError", "maxFractionBits"].map((key) => ["coefficients", key])}
      >
        <NumberField path={["coefficients", "dcLeakage"]} />
        <NumberField path={["coefficients", "bandError"]} />
        <NumberField path={["coefficients", "maxFractionBits"]} unit="bits" />
      </Fold>
    </Section>
  );
}

function HardwareSection() {
  const architecture = useDwtArchitecture();
  const fractionBits = useSolved("dwt")?.task.fractionBits;
  const paths = Object.keys(architecture.options).map((option) => ["hardware", option]);
  const [main, ...rare] = paths.map((path) => <AnyField key={path[1]} path={path} />);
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
      {rare.length > 0 && (
        <Fold title="More options" paths={paths.slice(1)}>
          {rare}
        </Fold>
      )}
    </Section>
  );
}

export default function DwtInspector() {
  const searchesConstants = useDwtArchitecture().constantBits === undefined;
  const hasGraph = useSolved("dwt")?.blocks.length !== 0;
  return (
    <>
      <Section title="Specification">
        <WaveletFields />
        <TransformFields />
      </Section>
      {searchesConstants && <ConstantsSection />}
      <HardwareSection />
      {hasGraph && <OptimiserSection placesRegisters={false} />}
    </>
  );
}
