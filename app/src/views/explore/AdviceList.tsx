import { type Advice, nameOfPoint } from "@tapsmith/engine";
import { adopt, light } from "./settings.ts";

export function AdviceList({ advice, otherwise }: { advice: readonly Advice[]; otherwise: string }) {
  return (
    <section aria-label="Advice" className="advice">
      <h2>Advice</h2>
      {advice.map(({ point, text }) => (
        <button
          key={JSON.stringify(point.patch)}
          type="button"
          onClick={() => adopt(point)}
          onPointerEnter={() => light(point)}
          onPointerLeave={() => light(undefined)}
        >
          <strong>{nameOfPoint(point)}</strong> {text.replaceAll(" %", "\u00a0%")}
        </button>
      ))}
      {advice.length === 0 && <p className="muted">{otherwise}</p>}
    </section>
  );
}
