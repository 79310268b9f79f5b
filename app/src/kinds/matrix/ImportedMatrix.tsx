import { MAX_MATRIX_SIZE } from "@tapsmith/adder-graph";
import { useCallback } from "react";
import { replaceDesign } from "../../actions/files.ts";
import type { Offer } from "../../import/offer.ts";
import { withValue } from "../../store/paths.ts";
import { tell } from "../../store/ui.ts";
import { useComputed } from "../../workers/use-computed.ts";
import { matrixKind } from "./kind.ts";
import { readerWorker } from "./workers.ts";

/** For the import dialog: a button that is there only if what is offered as taps also reads as a matrix. */
export function ImportedMatrix({ offer: { content }, onTaken }: { offer: Offer; onTaken(): void }) {
  const { value, error, pending } = useComputed(
    useCallback(() => readerWorker.call(async (worker) => worker.read(content)), [content]),
  );
  if (pending || error || !value || "names" in value) return null;
  const { rows, warnings } = value;
  const shape = [rows.length, rows[0].length];
  if (shape.some((length) => length < 2 || length > MAX_MATRIX_SIZE)) return null;
  function start(): void {
    replaceDesign(withValue(matrixKind.blank(), ["matrix"], rows));
    onTaken();
    if (warnings.length > 0) tell(warnings.join(" "));
  }
  return (
    <button type="button" className="button outlined" onClick={start}>
      Start a matrix of {shape.join(" × ")}
    </button>
  );
}
