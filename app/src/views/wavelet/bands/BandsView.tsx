import "../../simulate/simulate.css";
import "../wavelet.css";
import type { SolvedDwt } from "@tapsmith/engine";
import { Segmented } from "../../../kit/Segmented.tsx";
import { useSolved } from "../../../store/results.ts";
import { NoResult } from "../../NoResult.tsx";
import { useTree } from "../use-tree.ts";
import { useBandsChoice } from "./choice.ts";
import { DecompositionPanel } from "./DecompositionPanel.tsx";
import { ShiftPanel } from "./ShiftPanel.tsx";

const STUDIES = [
  { id: "decomposition", label: "Decomposition" },
  { id: "shifts", label: "Shift invariance" },
] as const;

function Bands({ solved }: { solved: SolvedDwt }) {
  const study = useBandsChoice((choice) => choice.study);
  const tree = useTree(solved);
  return (
    <div className="wavelet-bands">
      <div className="toolbar">
        <Segmented
          label="Look at"
          options={STUDIES}
          value={study}
          onChange={(id) => useBandsChoice.setState({ study: id })}
        />
      </div>
      {study === "shifts" ? <ShiftPanel tree={tree} /> : <DecompositionPanel tree={tree} task={solved.task} />}
    </div>
  );
}

export default function BandsView() {
  const solved = useSolved("dwt");
  return solved ? <Bands solved={solved} /> : <NoResult />;
}
