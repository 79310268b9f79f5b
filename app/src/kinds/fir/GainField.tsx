import type { GainRule } from "@tapsmith/dsp";
import { gainRuleOf } from "@tapsmith/engine";
import { useId } from "react";
import { BoundNumber } from "../../kit/fields.tsx";
import { Notices } from "../../kit/Notices.tsx";
import { tidy } from "../../kit/quantity.ts";
import { Tip } from "../../kit/Tip.tsx";
import { setField, useField } from "../../store/design.ts";
import { useClaimedNotices } from "../../store/problems.ts";
import { useSolved } from "../../store/results.ts";

const GAIN = ["coefficients", "gain"];
const HELP =
  "What the integer taps are divided by to meet the bands. A free gain gives the least hardware; a power of two is " +
  "undone by dropping bits.";
const RULES = { free: "Free", "power-of-two": "A power of two", range: "Within a range" };

export function GainField() {
  const id = useId();
  const solved = useSolved("fir");
  const rule = useField<GainRule>(GAIN) ?? (solved ? gainRuleOf(solved.design) : "free");
  const gain = solved?.coefficients.gain ?? 4096;
  const around = { from: tidy(gain / 1.25, 2), to: tidy(gain * 1.25, 2) };
  return (
    <div className="field">
      <Tip text={HELP}>
        <label htmlFor={id}>Gain of taps</label>
      </Tip>
      <select
        id={id}
        className="control"
        aria-description={HELP}
        value={typeof rule === "string" ? rule : "range"}
        onChange={({ target: { value } }) => setField(GAIN, value === "range" ? around : value)}
      >
        {Object.entries(RULES).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      {typeof rule !== "string" && (
        <>
          <BoundNumber path={[...GAIN, "from"]} label="Least gain" step={undefined} />
          <BoundNumber path={[...GAIN, "to"]} label="Most gain" step={undefined} />
        </>
      )}
      <Notices notices={useClaimedNotices(GAIN)} />
    </div>
  );
}
