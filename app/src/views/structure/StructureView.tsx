import "./structure.css";
import { FIR_ARCHITECTURES, type FirArchitectureId } from "@tapsmith/cores";
import { adoptArchitecture, useArchitecture } from "../../kinds/fir/architecture.ts";
import { useResults } from "../../store/results.ts";
import { NoResult } from "../NoResult.tsx";
import { BlockDiagram } from "./BlockDiagram.tsx";

/** The diagram above says the one, and other views show the other better. */
const SHOWN_ELSEWHERE = new Set(["Architecture", "Taps h"]);

function FirArchitectures() {
  const current = useArchitecture();
  return (
    <section aria-label="Architectures">
      <h2>Architectures</h2>
      <div className="architecture-cards">
        {Object.entries(FIR_ARCHITECTURES).map(([id, { label, whenToChoose }]) => (
          <button
            key={id}
            type="button"
            aria-pressed={id === current}
            onClick={() => adoptArchitecture({ architecture: id as FirArchitectureId })}
          >
            <strong>{label}</strong>
            <span className="muted">{whenToChoose}</span>
          </button>
        ))}
      </div>
    </section>
  );
}

export default function StructureView() {
  const hardware = useResults((results) => results.hardware);
  if (!hardware) return <NoResult />;
  const { diagram, facts, of } = hardware;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <div className="structure-view" tabIndex={0}>
      {diagram && (
        <figure>
          <BlockDiagram diagram={diagram} />
          <figcaption className="hint">Rounded blocks compute, square ones store, and dashed ones steer.</figcaption>
        </figure>
      )}
      <div className="structure-details">
        {of.kind === "fir" && <FirArchitectures />}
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
