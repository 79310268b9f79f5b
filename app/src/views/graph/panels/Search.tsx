import { oddPart } from "@tapsmith/adder-graph";
import { type KeyboardEvent, useEffect, useMemo, useState } from "react";
import { select, useUi } from "../../../store/ui.ts";
import type { Diagram, NodeShape } from "../drawing/diagram.ts";
import { camera, focusDrawing, useEditor } from "../editing/state.ts";
import type { Picture } from "../picture.ts";

const LEGIBLE_SCALE = 0.8;

/** The nodes with this value, shifted or not, or this output or wire; failing those, all whose value begins so. */
function matches({ nodes, outputName }: Diagram, typed: string): number[] {
  const plain = (text: string) => text.toLowerCase().replaceAll("−", "-").replace(/\s/g, "");
  const query = plain(typed);
  if (query === "") return [];
  const digits = /^(?:-|x|x_neg)?(\d+)/.exec(query)?.[1];
  const odd = digits !== undefined && Number.isSafeInteger(Number(digits)) ? oddPart(Number(digits)) : undefined;
  const isExact = ({ id, name, value = name, outputs }: NodeShape) =>
    [name, value, `n${id}`].some((text) => plain(text) === query) ||
    outputs.some((output) => plain(outputName(output)) === query) ||
    oddPart(name === "x" ? 1 : Number(plain(name)) || 0) === (odd || undefined);
  const exact = nodes.filter(isExact);
  return (exact.length > 0 ? exact : nodes.filter(({ name }) => plain(name).startsWith(query))).map(({ id }) => id);
}

export function Search({ picture: { diagram, places } }: { picture: Picture }) {
  const [query, setQuery] = useState("");
  const found = useMemo(() => matches(diagram, query), [diagram, query]);
  useEffect(() => {
    useEditor.setState({ marked: found.length > 0 ? new Set(found) : undefined });
    return () => useEditor.setState({ marked: undefined });
  }, [found]);

  function onKeyDown({ key, shiftKey }: KeyboardEvent): void {
    if (key === "Escape") {
      setQuery("");
      focusDrawing();
    }
    if (key !== "Enter" || found.length === 0) return;
    const at = found.indexOf(useUi.getState().selection[0]);
    const id = found[at < 0 ? 0 : (at + (shiftKey ? found.length - 1 : 1)) % found.length];
    select([id]);
    camera.reveal(places[id], LEGIBLE_SCALE);
    if (found.length === 1) focusDrawing();
  }

  return (
    <div className="search">
      <input
        type="text"
        className="control"
        data-control="search"
        aria-label="Find a node"
        placeholder={`Find ${diagram.graph.inputs > 1 ? "x0" : 29} or ${diagram.outputName(0)}`}
        autoComplete="off"
        spellCheck={false}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        onKeyDown={onKeyDown}
      />
      <output aria-label="Nodes found">{query.trim() && (found.length || "none")}</output>
    </div>
  );
}
