import "./structure.css";
import { useResults } from "../../store/results.ts";
import { NoResult } from "../NoResult.tsx";
import { Architectures } from "./Architectures.tsx";
import { BlockDiagram } from "./BlockDiagram.tsx";
import { ScheduleChart } from "./ScheduleChart.tsx";
import { LevelFigure } from "./wavelet/LevelFigure.tsx";

/** The diagram above says the one, and other views show the other better. */
const SHOWN_ELSEWHERE = new Set(["Architecture", "Taps h"]);

export default function StructureView() {
  const hardware = useResults((results) => results.hardware);
  if (!hardware) return <NoResult />;
  const { diagram, facts, of } = hardware;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <div className="structure-view" tabIndex={0}>
      {of.kind === "dwt" && <LevelFigure task={of.task} isDualTree={of.design.hardware.architecture === "dual-tree"} />}
      {diagram && (
        <figure>
          <BlockDiagram diagram={diagram} />
          <figcaption className="hint">Rounded blocks compute, square ones store, and dashed ones steer.</figcaption>
        </figure>
      )}
      {hardware.schedule && <ScheduleChart schedule={hardware.schedule} />}
      <div className="structure-details">
        <Architectures solved={of} />
        <section aria-label="Data sheet">
          <h2>Data sheet</h2>
          <dl>
            {facts
              .filter(([label]) => !SHOWN_ELSEWHERE.has(label))
              .map(([label, text]) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>{text}</dd>
                </div>
              ))}
          </dl>
        </section>
      </div>
    </div>
  );
}
