import type { LiftingStep } from "@tapsmith/dsp";
import { Plus, X } from "lucide-react";
import { useState } from "react";
import { BoundNumber } from "../../../kit/fields.tsx";
import { IconButton } from "../../../kit/IconButton.tsx";
import { Tip } from "../../../kit/Tip.tsx";
import { setField } from "../../../store/design.ts";
import { neighboursText, stepNumber } from "../notation.ts";
import { WAVELET } from "../use-wavelet.ts";
import { nextStep, withNeighbours } from "./edits.ts";

const LIFTING = [...WAVELET, "lifting"];
const STEPS = [...LIFTING, "steps"];
/** A power of two, so that nudging a constant that is cheap to build leaves it cheap. */
const NUDGE = 1 / 64;

function Constants({ step, index, paired }: { step: LiftingStep; index: number; paired: boolean }) {
  const { taps } = step;
  const path = [...STEPS, index, "taps"];
  const groups = [...taps.keys()]
    .slice(0, paired ? Math.ceil(taps.length / 2) : undefined)
    .map((tap) => [...new Set(paired ? [tap, taps.length - 1 - tap] : [tap])]);
  return groups.map((group) => (
    <div className="field" key={group[0]}>
      <BoundNumber
        path={[...path, group[0]]}
        label={neighboursText(step, group)}
        fullLabel={`Step ${index + 1} constant ${group[0] + 1}`}
        help="What these samples are multiplied by: e is the even lane and o the odd. Fractions such as 9/16 will do."
        step={NUDGE}
        onChange={(value, gesture) =>
          setField(
            path,
            taps.map((tap, k) => (group.includes(k) ? value : tap)),
            gesture,
          )
        }
      />
    </div>
  ));
}

function StepCard({ steps, index }: { steps: readonly LiftingStep[]; index: number }) {
  const step = steps[index];
  const { kind, taps } = step;
  const path = [...STEPS, index];
  const name = `Step ${index + 1}`;
  const [apart, setApart] = useState(false);
  const paired = !apart && taps.length > 1 && taps.every((tap, k) => tap === taps.at(-1 - k));
  function togglePairing(): void {
    setApart(paired);
    const mirrored = taps.map((_, k) => taps[Math.min(k, taps.length - 1 - k)]);
    if (mirrored.some((tap, k) => tap !== taps[k])) setField([...path, "taps"], mirrored);
  }
  return (
    <fieldset className="step-card" aria-label={name}>
      <div className="step-head">
        <select
          aria-label={`${name} kind`}
          value={kind}
          onChange={({ target }) => setField([...path, "kind"], target.value)}
        >
          <option value="predict">Predict {kind === "predict" && stepNumber(steps, index)}</option>
          <option value="update">Update {kind === "update" && stepNumber(steps, index)}</option>
        </select>
        <span className="hint spacer">adds to {kind === "predict" ? "o" : "e"}[n]</span>
        {taps.length > 1 && (
          <Tip text="Mirrored neighbours share one constant, which keeps linear phase and halves the multipliers.">
            <label className="with-icon hint">
              <input type="checkbox" aria-label={`${name} symmetric`} checked={paired} onChange={togglePairing} />
              Symmetric
            </label>
          </Tip>
        )}
        <IconButton
          small
          icon={X}
          label={`Remove step ${index + 1}`}
          disabled={steps.length === 1}
          onClick={() => setField(path, undefined)}
        />
      </div>
      <Constants step={step} index={index} paired={paired} />
      <div className="step-reach">
        <BoundNumber
          path={[...path, "taps"]}
          label="Neighbours"
          fullLabel={`${name} neighbours`}
          help="How many samples of the other lane the step reads. New ones start at 0."
          value={taps.length}
          step={1}
          onChange={(count = 1, gesture) => setField(path, withNeighbours(step, count), gesture)}
        />
        <BoundNumber path={[...path, "from"]} label="From" fullLabel={`${name} first neighbour`} />
      </div>
    </fieldset>
  );
}

export function LiftingFields({ steps }: { steps: readonly LiftingStep[] }) {
  return (
    <>
      {steps.map((_, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a step is known by its place
        <StepCard key={index} steps={steps} index={index} />
      ))}
      <button type="button" className="fold" onClick={() => setField(STEPS, [...steps, nextStep(steps)])}>
        <Plus />
        Add a step
      </button>
      {["lowGain", "highGain"].map((gain) => (
        <div className="field" key={gain}>
          <BoundNumber path={[...LIFTING, gain]} whenEmpty="1" implied={1} step={NUDGE} />
        </div>
      ))}
    </>
  );
}
