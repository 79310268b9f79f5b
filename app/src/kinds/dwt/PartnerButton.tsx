import { reversed } from "@tapsmith/engine";
import { replaceDesign } from "../../actions/files.ts";
import { Tip } from "../../kit/Tip.tsx";
import { useResults, useSolved } from "../../store/results.ts";
import { useDwtArchitecture } from "./architecture.ts";

export function PartnerButton() {
  const solved = useSolved("dwt");
  const stale = useResults((results) => results.stale);
  if (useDwtArchitecture().directions.length < 2 || !solved) return null;
  const partner = reversed(solved);
  // Two cores in one project need two names.
  const name = `${solved.design.name.replace(/_(forward|inverse)$/, "")}_${partner.direction}`;
  return (
    <Tip text="A second design, on the same constants, whose ports join this one's. This one stays under My designs.">
      <button
        type="button"
        className="button outlined small"
        disabled={stale}
        onClick={() => replaceDesign({ ...partner, name })}
      >
        Make the matching {partner.direction} core
      </button>
    </Tip>
  );
}
