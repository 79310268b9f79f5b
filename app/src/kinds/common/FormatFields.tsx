import { ChoiceField, NumberField, SwitchField } from "../../kit/fields.tsx";
import { useField } from "../../store/design.ts";
import { useResults } from "../../store/results.ts";

export function InputFields() {
  return (
    <>
      <NumberField path={["input", "bits"]} unit="bits" />
      <SwitchField path={["input", "signed"]} />
    </>
  );
}

export function OutputFields() {
  const built = useResults(({ hardware }) => hardware?.manifest.output);
  const { bits, droppedBits } = useField<{ bits?: number; droppedBits?: number }>(["output"]) ?? {};
  const narrowed = bits !== undefined || droppedBits !== undefined;
  return (
    <>
      <NumberField
        path={["output", "bits"]}
        unit="bits"
        whenEmpty={`full: ${built?.bits ?? "all"} bits`}
        implied={built?.bits}
      />
      {narrowed && (
        <>
          <NumberField
            path={["output", "droppedBits"]}
            unit="bits"
            whenEmpty={`auto: ${built?.droppedBits ?? 0} bits`}
            implied={built?.droppedBits}
          />
          <ChoiceField path={["output", "rounding"]} />
          <ChoiceField path={["output", "overflow"]} />
        </>
      )}
    </>
  );
}

export function LanguageField() {
  return <ChoiceField path={["hardware", "language"]} labels={{ verilog: "Verilog", vhdl: "VHDL" }} />;
}
