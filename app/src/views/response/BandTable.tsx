import { asWrittenLimit, type SolvedFir } from "@tapsmith/engine";
import { Check, X } from "lucide-react";
import { isPassBand, limitKey } from "../../kinds/fir/shapes.ts";
import { unitOfRate } from "../../kinds/fir/use-filter.ts";
import { formatQuantity } from "../../kit/quantity.ts";
import { toDb } from "./mask-geometry.ts";

const LIMITS = { rippleDb: "Ripple", attenuationDb: "Attenuation", deviation: "Deviation" };

function limitText(value: number, key: keyof typeof LIMITS): string {
  return Number.isFinite(value) ? formatQuantity(value, key === "deviation" ? "" : "dB", 4) : "unbounded";
}

/** The error allowed over the error reached. */
function marginText(ratio: number): string {
  return `${Math.min(Math.abs(toDb(ratio)), 300).toFixed(2)} dB`;
}

/** What each band asked for, beside what the real and the integer taps reach. */
export function BandTable({ solved: { design, real, coefficients } }: { solved: SolvedFir }) {
  const { bands, sampleRate } = design.filter;
  if (bands.length === 0) return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls
    <section className="band-table" aria-label="Bands" tabIndex={0}>
      <table className="data-table">
        <thead>
          <tr>
            <th>Band</th>
            <th>Frequencies</th>
            <th>Limit</th>
            <th className="number">Asked</th>
            <th className="number">Ideal</th>
            <th className="number">Quantised</th>
            <th>Verdict</th>
          </tr>
        </thead>
        <tbody>
          {bands.map((band, index) => {
            const { allowed, deviation, meets } = coefficients.verdict.bands[index];
            const key = limitKey(band);
            const show = (error: number) => limitText(asWrittenLimit({ ...band, [key]: 1 }, error).value, key);
            const edges = [band.from, band.to].map((edge) => formatQuantity(edge, unitOfRate(sampleRate))).join(" to ");
            return (
              <tr key={edges}>
                <th scope="row">{`${index + 1} ${isPassBand(band) ? "Pass" : "Stop"}`}</th>
                <td>{edges}</td>
                <td>{LIMITS[key]}</td>
                <td className="number">{allowed === undefined ? "no limit" : show(allowed)}</td>
                <td className="number">{show(real.verdict.bands[index].deviation)}</td>
                <td className="number">{show(deviation)}</td>
                <td>
                  {allowed !== undefined && (
                    <span className={`with-icon ${meets ? "good" : "bad"}`}>
                      {meets ? <Check /> : <X />}
                      {`${meets ? "meets" : "misses"} by ${marginText(allowed / deviation)}`}
                    </span>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}
