import { ALGORITHMS, MATRIX_ALGORITHMS, OBJECTIVES, type Objective } from "@tapsmith/adder-graph";
import { describeField } from "@tapsmith/engine";
import { lazy, Suspense, useId, useState } from "react";
import { ChoiceField, NumberField } from "../../kit/fields.tsx";
import { Notices } from "../../kit/Notices.tsx";
import { Fold, Section } from "../../kit/Section.tsx";
import { Tip } from "../../kit/Tip.tsx";
import { setField, useDesign, useField } from "../../store/design.ts";
import { useClaimedNotices } from "../../store/problems.ts";
import { useResults } from "../../store/results.ts";

const CompareDialog = lazy(() => import("../../views/compare/CompareDialog.tsx"));

const OBJECTIVE = ["optimiser", "objective"];
const DEPTH = ["optimiser", "maxDepth"];
const OFFERED_LEVELS = 8;

function PipelinedField() {
  const id = useId();
  const pipelined = useField<Objective>(OBJECTIVE) === "registers";
  return (
    <div className="field">
      <Tip text="A register after every adder, for the fastest clock. The search then counts registers too.">
        <label htmlFor={id}>Pipelined</label>
      </Tip>
      <input
        id={id}
        type="checkbox"
        checked={pipelined}
        onChange={() => setField(OBJECTIVE, pipelined ? undefined : "registers")}
      />
    </div>
  );
}

function DepthField() {
  const id = useId();
  const { title, description } = describeField(
    useDesign(({ file }) => file.kind),
    DEPTH,
  );
  const limit = useField<number | "min">(DEPTH);
  const levels = new Set([
    ...Array.from({ length: OFFERED_LEVELS }, (_, level) => level + 1),
    ...(typeof limit === "number" ? [limit] : []),
  ]);
  return (
    <div className="field">
      <Tip text={description}>
        <label htmlFor={id}>{title}</label>
      </Tip>
      <select
        id={id}
        className="control"
        value={limit ?? ""}
        onChange={({ target: { value } }) =>
          setField(DEPTH, value === "min" ? value : value === "" ? undefined : Number(value))
        }
      >
        <option value="">None</option>
        <option value="min">Least possible</option>
        {[...levels].map((level) => (
          <option key={level} value={level}>
            {level === 1 ? "1 adder" : `${level} adders`}
          </option>
        ))}
      </select>
      <Notices notices={useClaimedNotices(DEPTH)} />
    </div>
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
