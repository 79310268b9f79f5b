import { FUNCTION_ARCHITECTURES } from "@tapsmith/cores";
import { FUNCTION_PRESETS, type FunctionFile, type FunctionType, functionTypeOf } from "@tapsmith/engine";
import { AnyField, ChoiceField, NumberField, SwitchField, TextField } from "../../kit/fields.tsx";
import { Fold, Section } from "../../kit/Section.tsx";
import { setField, useField } from "../../store/design.ts";
import { useSolved } from "../../store/results.ts";
import { ARCHITECTURE, adoptArchitectureIn, useArchitectureIn } from "../common/architecture.ts";
import { LanguageField } from "../common/FormatFields.tsx";
import { adoptType } from "./edits.ts";
import { TableField } from "./TableField.tsx";

const FORMULA = ["function", "formula"];
const TYPES = { ...FUNCTION_PRESETS, formula: "Your formula", table: "Your table" };

const automatic = (bits: number | undefined) => ({
  unit: "bits",
  whenEmpty: bits === undefined ? "auto" : `auto: ${bits} bits`,
  implied: bits,
});

function SpecificationSection() {
  const written = useField<FunctionFile["function"]>(["function"]);
  const type = functionTypeOf(written);
  const preset = type === "formula" || type === "table" ? undefined : FUNCTION_PRESETS[type];
  const { from = 0, to = 1, octants } = preset ?? {};
  return (
    <Section title="Specification">
      <ChoiceField
        path={["function", "type"]}
        labels={TYPES}
        implied={type}
        onChange={(choice) => adoptType(choice as FunctionType)}
      />
      {preset && (
        <p className="aside">
          {octants
            ? "The input's range is one turn. One octant is built, and gives all eight."
            : `y = ${preset.formulas[0]}`}
        </p>
      )}
      {type === "formula" && (
        <TextField
          path={FORMULA}
          shown={written?.formula ?? ""}
          take={(text, gesture) => void setField(FORMULA, text, gesture)}
        />
      )}
      {type === "table" && <TableField />}
      {type !== "table" && !octants && (
        <>
          <NumberField path={["function", "from"]} whenEmpty={`${from}`} implied={from} />
          <NumberField path={["function", "to"]} whenEmpty={`${to}`} implied={to} />
        </>
      )}
    </Section>
  );
}

function PrecisionSection() {
  const solved = useSolved("function");
  return (
    <Section title="Precision">
      <NumberField path={["input", "bits"]} {...automatic(solved?.task.input.bits)} />
      <SwitchField path={["input", "signed"]} />
      <NumberField path={["output", "fractionBits"]} {...automatic(solved?.tabulated.fractionBits)} />
      <NumberField path={["output", "maxError"]} unit="LSB" step={0.25} />
      {solved && <p className="aside">{`The output has ${solved.task.outputBits} bits, with its sign.`}</p>}
    </Section>
  );
}

function HardwareSection() {
  const architecture = FUNCTION_ARCHITECTURES[useArchitectureIn(FUNCTION_ARCHITECTURES)];
  return (
    <Section title="Hardware">
      <ChoiceField
        path={ARCHITECTURE}
        labels={FUNCTION_ARCHITECTURES}
        onChange={(id) => adoptArchitectureIn(FUNCTION_ARCHITECTURES, { architecture: id })}
      />
      <p className="aside">{architecture.whenToChoose}</p>
      {Object.keys(architecture.options).map((option) => (
        <AnyField key={option} path={["hardware", option]} />
      ))}
      <LanguageField />
      <Fold title="More options" paths={[["optimiser", "effort"]]}>
        <NumberField path={["optimiser", "effort"]} step={1} />
      </Fold>
    </Section>
  );
}

export default function FunctionInspector() {
  return (
    <>
      <SpecificationSection />
      <PrecisionSection />
      <HardwareSection />
    </>
  );
}
