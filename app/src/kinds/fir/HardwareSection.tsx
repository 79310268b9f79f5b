import { FIR_ARCHITECTURES, type FirArchitectureId } from "@tapsmith/cores";
import { Check } from "lucide-react";
import { AnyField, ChoiceField, NumberField, SwitchField } from "../../kit/fields.tsx";
import { Fold, Section } from "../../kit/Section.tsx";
import { useSolved } from "../../store/results.ts";
import { ARCHITECTURE } from "../common/architecture.ts";
import { InputFields, LanguageField, OutputFields } from "../common/FormatFields.tsx";
import { adoptArchitecture, useArchitecture } from "./architecture.ts";

function ProposalNote() {
  const proposal = useSolved("fir")?.proposal;
  if (!proposal) return null;
  const { hardware, reason, isAdopted } = proposal;
  return (
    <div className="proposal">
      <p className="hint">{reason}</p>
      {isAdopted && (
        <p className="with-icon good">
          <Check />
          That is this design.
        </p>
      )}
      {hardware && !isAdopted && (
        <button type="button" className="button outlined small" onClick={() => adoptArchitecture(hardware)}>
          Use {FIR_ARCHITECTURES[hardware.architecture].label.toLowerCase()}
        </button>
      )}
    </div>
  );
}

export function HardwareSection() {
  const architecture = useArchitecture();
  const settled: Readonly<Record<string, unknown>> = useSolved("fir")?.structure.settings ?? {};
  // The first option is the one that sets an architecture's speed.
  const options = Object.keys(FIR_ARCHITECTURES[architecture].options);
  const [main, ...rare] = options.map((option) => (
    <AnyField key={option} path={["hardware", option]} settled={settled[option]} />
  ));
  return (
    <Section title="Hardware">
      <ChoiceField
        path={ARCHITECTURE}
        labels={FIR_ARCHITECTURES}
        onChange={(id) => adoptArchitecture({ architecture: id as FirArchitectureId })}
      />
      {main}
      <NumberField path={["hardware", "clock"]} unit="Hz" whenEmpty="for a proposal" />
      <ProposalNote />
      <InputFields />
      <OutputFields />
      <LanguageField />
      <Fold title="More options" paths={[...options.slice(1), "skidBuffer"].map((key) => ["hardware", key])}>
        {rare}
        <SwitchField path={["hardware", "skidBuffer"]} />
      </Fold>
    </Section>
  );
}
