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
          Adder: {formatCount(simulated.toggles)} toggles + {formatCount(simulated.glitches)} in glitches
        </p>
      )}
      {simulated?.wire !== undefined && <p>Word: {formatCount(simulated.wire)} toggles</p>}
      {modelled && modelled.transitions > 0 && (
        <p className="muted">
          Model: {formatCount(modelled.transitions)}
          {!!modelled.femtojoules && `; ${formatCount(modelled.femtojoules / 1000)} pJ in 0.35 µm cells`}
        </p>
      )}
    </>
  );
}
