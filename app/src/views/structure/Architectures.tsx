import { DWT_ARCHITECTURES, type DwtArchitectureId, FIR_ARCHITECTURES } from "@tapsmith/cores";
import { listedObstacle, type Solved } from "@tapsmith/engine";
import { type ArchitectureTable, adoptArchitectureIn, useArchitectureIn } from "../../kinds/common/architecture.ts";
import { scopeOf } from "../../kinds/dwt/architecture.ts";

interface Offer {
  readonly table: ArchitectureTable;
  /** What an entry takes, and why it would not take this design. */
  terms?(id: string): { scope: string; obstacle?: string };
}

function offerFor(solved: Solved): Offer | undefined {
  if (solved.kind === "fir") return { table: FIR_ARCHITECTURES };
  if (solved.kind !== "dwt") return undefined;
  return {
    table: DWT_ARCHITECTURES,
    terms(id) {
      const entry = DWT_ARCHITECTURES[id as DwtArchitectureId];
      return { scope: scopeOf(entry), obstacle: listedObstacle(entry, solved.design, solved.wavelet)?.message };
    },
  };
}

function Cards({ table, terms }: Offer) {
  const current = useArchitectureIn(table);
  return (
    <section aria-label="Architectures">
      <h2>Architectures</h2>
      <div className="architecture-cards">
        {Object.entries(table).map(([id, { label, whenToChoose }]) => {
          const { scope, obstacle } = terms?.(id) ?? {};
          return (
            <button
              key={id}
              type="button"
              aria-pressed={id === current}
              onClick={() => adoptArchitectureIn(table, { architecture: id })}
            >
              <strong>{label}</strong>
              <span className="muted">{whenToChoose}</span>
              {scope && <span>{scope}</span>}
              {obstacle && <span className="obstacle">{obstacle}</span>}
            </button>
          );
        })}
      </div>
    </section>
  );
}

/** A card for each architecture of the design's kind, if it has any to choose from. */
export function Architectures({ solved }: { solved: Solved }) {
  const offer = offerFor(solved);
  return offer && <Cards {...offer} />;
}
