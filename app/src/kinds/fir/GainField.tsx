import type { GainRule } from "@tapsmith/dsp";
import { gainRuleOf } from "@tapsmith/engine";
import { optionsOf, Select } from "../../kit/controls.tsx";
import { BoundNumber, Row } from "../../kit/fields.tsx";
import { tidy } from "../../kit/quantity.ts";
import { setField, useField } from "../../store/design.ts";
import { useSolved } from "../../store/results.ts";

const GAIN = ["coefficients", "gain"];
const HELP =
  "What the integer taps are divided by to meet the bands. A free gain gives the least hardware; a power of two is " +
  "undone by dropping bits.";
const RULES = { free: "Free", "power-of-two": "A power of two", range: "Within a range" };

export function GainField() {
  const solved = useSolved("fir");
  const rule = useField<GainRule>(GAIN) ?? (solved ? gainRuleOf(solved.design) : "free");
  const gain = solved?.coefficients.gain ?? 4096;
  const around = { from: tidy(gain / 1.25, 2), to: tidy(gain * 1.25, 2) };
  return (
    <Row path={GAIN}>
      <Select
        label="Gain of taps"
        help={HELP}
        value={typeof rule === "string" ? rule : "range"}
        options={optionsOf(RULES)}
        onChange={(id) => setField(GAIN, id === "range" ? around : id)}
      />
      {typeof rule !== "string" && (
        <>
          <BoundNumber path={[...GAIN, "from"]} label="Least gain" step={undefined} />
          <BoundNumber path={[...GAIN, "to"]} label="Most gain" step={undefined} />
        </>
      )}
    </Row>
  );
}
