import type { SolvedDwt } from "@tapsmith/engine";
import { replaceDesign } from "../../actions/files.ts";
import { Tip } from "../../kit/Tip.tsx";
import { useResults, useSolved } from "../../store/results.ts";
import { useDwtArchitecture } from "./architecture.ts";

/** The same constants the other way, under a name that lets both cores stand in one project. */
function partnerOf({ file, design }: SolvedDwt): SolvedDwt["file"] {
  const direction = design.direction === "forward" ? "inverse" : "forward";
  const name = `${design.name.replace(/_(forward|inverse)$/, "")}_${direction}`;
  return { ...file, name, direction, chosen: { bank: file.chosen?.bank } };
}

export function PartnerButton() {
  const solved = useSolved("dwt");
  const stale = useResults((results) => results.stale);
  if (useDwtArchitecture().directions.length < 2 || !solved) return null;
  return (
    <Tip text="A second design, on the same constants, whose ports join this one's. This one stays under My designs.">
      <button
        type="button"
        className="button outlined small"
        disabled={stale}
        onClick={() => replaceDesign(partnerOf(solved))}
      >
        Make the matching {solved.design.direction === "forward" ? "inverse" : "forward"} core
      </button>
    </Tip>
  );
}
