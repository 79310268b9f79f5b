import { useResults } from "../../store/results.ts";
import { NoResult } from "../NoResult.tsx";
import { GraphPreview } from "./GraphPreview.tsx";

export default function GraphView() {
  const solved = useResults((results) => results.solved);
  return solved ? <GraphPreview solved={solved} /> : <NoResult />;
}
