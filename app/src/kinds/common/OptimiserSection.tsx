import { ALGORITHMS, MATRIX_ALGORITHMS, OBJECTIVES, type Objective } from "@tapsmith/adder-graph";
import { describeField } from "@tapsmith/engine";
import { lazy, Suspense, useState } from "react";
import { Checkbox, Select } from "../../kit/controls.tsx";
import { ChoiceField, NumberField, Row } from "../../kit/fields.tsx";
import { counted } from "../../kit/quantity.ts";
import { Fold, Section } from "../../kit/Section.tsx";
import { Tip } from "../../kit/Tip.tsx";
import { setField, useDesign, useField } from "../../store/design.ts";
import { useResults } from "../../store/results.ts";

const CompareDialog = lazy(() => import("../../views/compare/CompareDialog.tsx"));

const OBJECTIVE = ["optimiser", "objective"];
const DEPTH = ["optimiser", "maxDepth"];
const OFFERED_LEVELS = 8;

function PipelinedField() {
  return (
    <div className="field">
      <Checkbox
        label="Pipelined"
        help="A register after every adder, for the fastest clock. The search then counts registers too."
        checked={useField<Objective>(OBJECTIVE) === "registers"}
        onChange={(pipelined) => setField(OBJECTIVE, pipelined ? "registers" : undefined)}
      />
    </div>
  );
}

function DepthField() {
  const { title, description } = describeField(
    useDesign(({ file }) => file.kind),
    DEPTH,
  );
  const limit = useField<number | "min">(DEPTH);
  const levels = new Set([
    ...Array.from({ length: OFFERED_LEVELS }, (_, level) => level + 1),
    ...(typeof limit === "number" ? [limit] : []),
  ]);
  const options = [
    { id: undefined, label: "None" },
    { id: "min", label: "Least possible" },
    ...Array.from(levels, (id) => ({ id, label: counted(id, "adder") })),
  ];
  return (
    <Row path={DEPTH}>
      <Select<unknown>
        label={title}
        help={description}
        value={limit}
        options={options}
        onChange={(id) => setField(DEPTH, id)}
      />
    </Row>
  );
}

function Evidence() {
  const multiplier = useResults(({ solved }) => solved?.multiplier);
  if (!multiplier) return null;
  const { cost, objective, optimal, lowerBound } = multiplier;
  if (objective === "activity")
    return (
      <Tip text={OBJECTIVES.activity.summary}>
        <p className="hint">
          {cost} {OBJECTIVES.activity.unit} on noise
        </p>
      </Tip>
    );
  return (
    <Tip text="The bound is proved: no graph for these constants and settings costs less.">
      <p className="hint">
        {cost} {OBJECTIVES[objective].unit}; {optimal ? "proved optimal" : `the lower bound is ${lowerBound}`}
      </p>
    </Tip>
  );
}

/** @param placesRegisters false where the architecture places its own */
export function OptimiserSection({ placesRegisters = true }: { placesRegisters?: boolean }) {
  const [comparing, setComparing] = useState(false);
  const implied = useResults(({ solved }) => solved?.multiplier.objective);
  const isOneBlock = useResults(({ solved }) => solved?.multiplier.graph.inputs === 1);
  const isMatrix = useDesign(({ file }) => file.kind === "matrix");
  const serial = useField<Objective>(OBJECTIVE) === "serial";
  return (
    <Section title="Adder graph">
      <ChoiceField path={OBJECTIVE} labels={OBJECTIVES} implied={implied} />
      {serial && <NumberField path={["optimiser", "digitBits"]} unit="bits" />}
      <DepthField />
      {placesRegisters && <PipelinedField />}
      <Evidence />
      {(isOneBlock || isMatrix) && (
        <button type="button" className="button outlined small" onClick={() => setComparing(true)}>
          Compare methods
        </button>
      )}
      <Fold title="Search" paths={["algorithm", "adderInputs", "effort", "seed"].map((key) => ["optimiser", key])}>
        <ChoiceField path={["optimiser", "algorithm"]} labels={isMatrix ? MATRIX_ALGORITHMS : ALGORITHMS} />
        <ChoiceField path={["optimiser", "adderInputs"]} />
        <NumberField path={["optimiser", "effort"]} step={1} />
        <NumberField path={["optimiser", "seed"]} />
      </Fold>
      <Suspense>{comparing && <CompareDialog onClose={() => setComparing(false)} />}</Suspense>
    </Section>
  );
}
