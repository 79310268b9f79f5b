import { outputWeights } from "@tapsmith/adder-graph";
import { Suspense, useMemo } from "react";
import { ACTIONS } from "../../../actions/actions.ts";
import { adoptionOf } from "../../../kinds/kinds.ts";
import { Note } from "../../../kit/Notices.tsx";
import { counted } from "../../../kit/quantity.ts";
import { clipped, isLongSum, valueText } from "../drawing/notation.ts";
import { EDITOR_ACTIONS } from "../editing/actions.ts";
import type { Picture } from "../picture.ts";

/** What an edit has broken, what it would mean to keep it, and the three ways on. */
export function WrongOutputs({ picture: { solved, diagram } }: { picture: Picture }) {
  const { graph, rows, wrong, outputName } = diagram;
  const made = useMemo(() => outputWeights(graph), [graph]);
  const madeRows = useMemo(() => made.map((row) => row.map(Number)), [made]);
  const adoption = adoptionOf(solved);
  const [first] = wrong;
  const wanted = rows[first].map(BigInt);
  const excess = made[first].map((weight, input) => weight - wanted[input]);
  const fault = isLongSum(wanted)
    ? `${outputName(first)} is off by ${clipped(valueText(excess))}`
    : `${outputName(first)} is ${clipped(valueText(made[first]))}, not ${valueText(wanted)}`;
  const actions = [
    { label: "Repair", run: EDITOR_ACTIONS.repair.run },
    ...(ACTIONS.undo.enabled() ? [{ label: "Undo the edit", run: ACTIONS.undo.run }] : []),
    ...(adoption ? [{ label: `Adopt the new ${adoption.noun}`, run: EDITOR_ACTIONS.adopt.run }] : []),
  ];
  return (
    <section className="wrong-outputs" aria-label="Wrong outputs">
      <Note tone="error" actions={actions}>
        {wrong.length > 1 ? `${counted(wrong.length, "output")} are wrong: ${fault}` : fault}. This graph cannot be
        exported.
      </Note>
      {adoption?.Preview && (
        <Suspense>
          <adoption.Preview solved={solved} rows={madeRows} />
        </Suspense>
      )}
    </section>
  );
}
