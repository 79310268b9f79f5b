import "./compare.css";
import { adderCount, adderDepth, OBJECTIVES } from "@tapsmith/adder-graph";
import type { Contender, ContenderGraph, Solved } from "@tapsmith/engine";
import { LoaderCircle } from "lucide-react";
import { useState } from "react";
import { Dialog } from "../../kit/Dialog.tsx";
import { Note } from "../../kit/Notices.tsx";
import { Tip } from "../../kit/Tip.tsx";
import { type Axes, paretoFront } from "../../kit/tradeoff/front.ts";
import { TradeoffChart } from "../../kit/tradeoff/TradeoffChart.tsx";
import { editDesign } from "../../store/design.ts";
import { withValue } from "../../store/paths.ts";
import { useResults } from "../../store/results.ts";
import { useContenders } from "./use-contenders.ts";

interface Mark extends Pick<ContenderGraph, "adders" | "depth"> {
  readonly label: string;
  adopt?(): void;
}

const AXES: Axes<Mark> = {
  x: { label: "Depth (adders in a chain)", better: "less", of: ({ depth }) => depth },
  y: { label: "Adders", better: "less", of: ({ adders }) => adders },
};

function labelOf({ algorithm, label, maxDepth, objective }: Contender): string {
  return algorithm === "default" && !objective && maxDepth !== undefined ? `${label}, depth ≤ ${maxDepth}` : label;
}

/** Stores the very graph that was shown, beside the settings that made it, as one undo step. */
function adopt({ algorithm, maxDepth, objective }: Contender, { graph }: ContenderGraph): void {
  editDesign((file) => {
    const aimed = objective ? withValue(file, ["optimiser", "objective"], objective) : file;
    const method = withValue(aimed, ["optimiser", "algorithm"], algorithm === "default" ? undefined : algorithm);
    return withValue(withValue(method, ["optimiser", "maxDepth"], maxDepth), ["chosen", "multiplier"], { graph });
  });
}

function Comparison({ solved, onAdopted }: { solved: Solved; onAdopted(): void }) {
  const { contenders, running, error } = useContenders(solved);
  const [lit, setLit] = useState<string>();
  const [byActivity, setByActivity] = useState(false);
  const { graph, objective } = solved.multiplier;
  const extraColumn = objective === "registers" || objective === "serial";
  const rows = contenders.flatMap((contender) => {
    const { outcome, summary } = contender;
    if ("refusal" in outcome) return [];
    const choose = () => {
      adopt(contender, outcome);
      onAdopted();
    };
    return [{ ...outcome, label: labelOf(contender), summary, adopt: choose }];
  });
  const rankOf = (row: ContenderGraph) => (byActivity ? (row.transitions ?? 0) : row.cost);
  const ranked = rows.toSorted((a, b) => rankOf(a) - rankOf(b) || a.depth - b.depth);
  return (
    <>
      <div className="comparison">
        <table className="data-table choices" aria-label="Methods" aria-busy={running}>
          <thead>
            <tr>
              <th>Method</th>
              {extraColumn && <th className="number">{OBJECTIVES[objective].unit}</th>}
              {["Adders", "Depth", "Full adders"].map((heading) => (
                <th key={heading} className="number">
                  {heading}
                </th>
              ))}
              {objective !== "serial" && (
                <th className="number" aria-sort={byActivity ? "ascending" : undefined}>
                  <Tip text="Transitions of sums and carries per sample of white noise, glitches included. Click to rank by it.">
                    <button type="button" className="rank" onClick={() => setByActivity(!byActivity)}>
                      Activity{byActivity && " ↑"}
                    </button>
                  </Tip>
                </th>
              )}
              <th className="number">Time</th>
            </tr>
          </thead>
          <tbody>
            {ranked.map((row) => (
              <tr
                key={row.label}
                data-lit={row.label === lit}
                onPointerEnter={() => setLit(row.label)}
                onPointerLeave={() => setLit(undefined)}
              >
                <th scope="row">
                  <Tip text={row.summary}>
                    <button type="button" onClick={row.adopt} onFocus={() => setLit(row.label)}>
                      {row.label}
                    </button>
                  </Tip>
                </th>
                {extraColumn && <td className="number">{row.cost}</td>}
                <td className="number">{row.adders}</td>
                <td className="number">{row.depth}</td>
                <td className="number">{row.fullAdders}</td>
                {row.transitions !== undefined && <td className="number">{row.transitions.toLocaleString("en")}</td>}
                <td className="number muted">{row.seconds.toFixed(2)} s</td>
              </tr>
            ))}
          </tbody>
        </table>
        <figure>
          <TradeoffChart<Mark>
            {...AXES}
            points={ranked}
            front={paretoFront<Mark>(ranked, AXES)}
            current={{ label: "Your graph", adders: adderCount(graph), depth: adderDepth(graph) }}
            lit={ranked.find(({ label }) => label === lit)}
            nameOf={({ label }) => label}
            onLight={(mark) => setLit(mark?.label)}
            onPick={(mark) => mark.adopt?.()}
          />
          <figcaption className="hint">The line joins the best trade-offs. The ring is your graph.</figcaption>
        </figure>
      </div>
      {running && (
        <p className="with-icon muted">
          <LoaderCircle className="spinning" />
          Running the methods
        </p>
      )}
      {error && <Note tone="error">{error}</Note>}
      {contenders.map(
        (contender) =>
          "refusal" in contender.outcome && (
            <p key={labelOf(contender)} className="muted">
              {labelOf(contender)}: {contender.outcome.refusal}
            </p>
          ),
      )}
    </>
  );
}

export default function CompareDialog({ onClose }: { onClose(): void }) {
  const solved = useResults((results) => (results.progress || results.stale ? undefined : results.solved));
  const searching = useResults(({ progress }) => progress !== undefined);
  return (
    <Dialog
      title="Compare methods"
      summary="Each method on your own constants. Click one to adopt its graph."
      width={980}
      onClose={onClose}
    >
      {solved ? (
        <Comparison solved={solved} onAdopted={onClose} />
      ) : (
        <p className="placeholder">
          {searching ? "Waiting for the search to end" : "The design has an error to mend first."}
        </p>
      )}
    </Dialog>
  );
}
