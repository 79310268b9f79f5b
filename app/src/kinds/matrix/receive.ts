// Pasted text and files, as matrices.
import type { Matrix } from "@tapsmith/adder-graph";
import { ACTIONS } from "../../actions/actions.ts";
import type { Offer } from "../../import/offer.ts";
import { useDesign } from "../../store/design.ts";
import { attempt, dismissMessage, tell } from "../../store/ui.ts";
import { setEntries, widthOf } from "./entries.ts";
import { readerWorker } from "./workers.ts";

const MOST_NAMES = 8;

/**
 * Reads a matrix and hands it on, or says why it cannot. All that was assumed is told too.
 * @param take gives whether it took the rows
 */
export function readOffer(offer: Offer, take: (rows: Matrix) => boolean, variable?: string): Promise<void> {
  const source = offer.fileName ?? "The pasted text";
  const { id } = useDesign.getState();
  return attempt(`${source} was not read.`, async () => {
    const read = await readerWorker.call(async (worker) => worker.read(offer.content, variable));
    if (useDesign.getState().id !== id) return;
    if ("names" in read) {
      const choices = read.names
        .slice(0, MOST_NAMES)
        .map((label) => ({ label, run: () => readOffer(offer, take, label) }));
      return tell(`${source} holds several matrices. Which is it?`, "info", ...choices);
    }
    const { rows, warnings } = read;
    dismissMessage();
    if (!take(rows) || warnings.length === 0) return;
    const undo = () => {
      dismissMessage();
      ACTIONS.undo.run();
    };
    tell(`Read ${rows.length} × ${widthOf(rows)} entries. ${warnings.join(" ")}`, "info", { label: "Undo", run: undo });
  });
}

export function replaceMatrix(offer: Offer): Promise<void> {
  return readOffer(offer, setEntries);
}
