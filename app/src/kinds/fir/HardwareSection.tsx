import { FIR_ARCHITECTURES, type FirArchitectureId } from "@tapsmith/cores";
import { Check } from "lucide-react";
import { AnyField, ChoiceField, NumberField, SwitchField } from "../../kit/fields.tsx";
import { Fold, Section } from "../../kit/Section.tsx";
import { useSolved } from "../../store/results.ts";
import { ARCHITECTURE } from "../shared/architecture.ts";
import { InputFields, LanguageField, OutputFields } from "../shared/FormatFields.tsx";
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

export function RateSection() {
  return (
    <Section title="Rate">
      <NumberField path={["hardware", "clock"]} unit="Hz" whenEmpty="for a proposal" />
      <ProposalNote />
      <Fold title="Rate change and channels">
        {["interpolate", "decimate", "channels"].map((key) => (
          <NumberField key={key} path={["rate", key]} />
        ))}
      </Fold>
    </Section>
  );
}

export function HardwareSection() {
  const architecture = useArchitecture();
  const settled: Readonly<Record<string, unknown>> = useSolved("fir")?.structure.settings ?? {};
  // The first option is the one that sets an architecture's speed.
  const [main, ...rare] = Object.keys(FIR_ARCHITECTURES[architecture].options).map((option) => (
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
      <InputFields />
      <OutputFields />
      <LanguageField />
      <Fold title="More options">
        {rare}
        <SwitchField path={["hardware", "skidBuffer"]} />
      </Fold>
    </Section>
  );
}
