import { type AdderGraph, adderCount } from "@tapsmith/adder-graph";
import { type ReactNode, useState } from "react";
import { counted } from "../../kit/quantity.ts";

/** Every node holds a weight for each input. Past so many, drawing holds the page up for seconds. */
const MOST_WEIGHTS = 100_000;

/** Draws a graph at once, unless it is so large that the user should ask for it. */
export function WhenWanted({ graph, draw }: { graph: AdderGraph; draw(): ReactNode }) {
  const [wanted, setWanted] = useState(false);
  if (wanted || graph.inputs * graph.nodes.length <= MOST_WEIGHTS) return draw();
  return (
    <div className="placeholder">
      <p>
        This graph has {counted(adderCount(graph), "adder")} on {graph.inputs} inputs. Drawing it, and each edit, takes
        some seconds.
      </p>
      <button type="button" className="button outlined" onClick={() => setWanted(true)}>
        Draw it
      </button>
    </div>
  );
}
