import { formatCount } from "../../../kit/quantity.ts";
import { useHeat } from "./heat.ts";

/** One node's figures for each sample, while heat is shown. */
export function HeatFacts({ id }: { id: number }) {
  const heat = useHeat((state) => state.heat);
  const [simulated, modelled] = [heat?.simulated?.nodes[id], heat?.modelled?.[id]];
  return (
    <>
      {simulated && simulated.toggles > 0 && (
        <p>
          Sums and carries: {formatCount(simulated.toggles)} toggles + {formatCount(simulated.glitches)} in glitches
        </p>
      )}
      {simulated?.wire !== undefined && <p>Its word: {formatCount(simulated.wire)} bit toggles per sample</p>}
      {modelled && modelled.transitions > 0 && (
        <p className="muted">
          Model: {formatCount(modelled.transitions)} in all
          {!!modelled.femtojoules && `; ${formatCount(modelled.femtojoules / 1000)} pJ in 0.35 µm cells`}
        </p>
      )}
    </>
  );
}
