import "./heat.css";
import { STIMULI } from "@tapsmith/engine";
import { range, sum } from "d3";
import { useEffect, useMemo } from "react";
import { formatCount } from "../../../kit/quantity.ts";
import { useUi } from "../../../store/ui.ts";
import { useSetup } from "../../simulate/bench.ts";
import type { Stimulus } from "../../simulate/jobs/rig.ts";
import { useJob } from "../../simulate/use-job.ts";
import type { Picture } from "../picture.ts";
import { HeatFacts } from "./HeatFacts.tsx";
import { HEAT_LEVELS, type Heat, heatOf, useHeat } from "./heat.ts";

function nameOf(stimulus: Stimulus): string {
  return stimulus.id === "file" ? (stimulus.file?.name ?? "no file") : STIMULI[stimulus.id].label.toLowerCase();
}

function summaryOf({ figures, simulated }: Heat, stimulus: Stimulus): string {
  const total = formatCount(sum(figures));
  if (!simulated) return `About ${total} in all, by a model that runs high.`;
  const source = `Simulated on ${nameOf(stimulus)}`;
  if (!simulated.cells) return `${total} in all. ${source}. This core's adders are not the ones drawn.`;
  const share = Math.round((100 * sum(simulated.nodes, ({ glitches }) => glitches)) / (sum(figures) || 1));
  return `${total} in all, ${share} % in glitches. ${source}.`;
}

/** Keeps the heat in step with the graph and with the stimulus of the Simulate view, and says what it shows. */
export function HeatLegend({ picture: { solved, editable, diagram } }: { picture: Picture }) {
  const setup = useSetup(solved);
  const { value, of, failure } = useJob("graphActivity", setup, null);
  const heat = useMemo(() => {
    const isOfThisGraph = !failure && JSON.stringify(of?.solved.multiplier.graph) === JSON.stringify(editable.graph);
    return heatOf(editable, value, isOfThisGraph);
  }, [editable, value, of, failure]);
  useEffect(() => {
    useHeat.setState({ heat });
    return () => useHeat.setState({ heat: undefined });
  }, [heat]);
  const selected = useUi(({ selection }) => (selection.length === 1 ? diagram.nodes[selection[0]] : undefined));

  return (
    <section className="heat-legend" aria-label="Activity legend">
      <strong>{heat.modelled ? "Transitions per sample" : "Bit toggles per sample"}</strong>
      <span className="scale">
        0
        {range(1, HEAT_LEVELS + 1).map((level) => (
          <i key={level} className={`heat-${level}`} style={{ height: 3 + 2 * level }} />
        ))}
        {formatCount(heat.most)}
      </span>
      <span className="muted" role="status">
        {summaryOf(heat, (of ?? setup).stimulus)} {failure?.text}
      </span>
      <div className="selected-heat">
        {selected && <strong>{selected.label}</strong>}
        {selected ? (
          <HeatFacts id={selected.id} />
        ) : (
          <p className="muted">Point at a node, or select it, for its figures.</p>
        )}
      </div>
    </section>
  );
}
