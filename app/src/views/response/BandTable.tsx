import { asWrittenLimit, type SolvedFir } from "@tapsmith/engine";
import { Check, X } from "lucide-react";
import { isPassBand } from "../../kinds/fir/shapes.ts";
import { unitOfRate } from "../../kinds/fir/use-filter.ts";
import { formatQuantity } from "../../kit/quantity.ts";

const LIMITS = { rippleDb: "Ripple", attenuationDb: "Attenuation", deviation: "Deviation" };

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
            const { key } = asWrittenLimit(band, deviation);
            const show = (error: number) =>
              formatQuantity(asWrittenLimit(band, error).value, key === "deviation" ? "" : "dB", 4);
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
                      {meets ? "meets" : "misses"}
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
