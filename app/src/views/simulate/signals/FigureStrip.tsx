import { TriangleAlert } from "lucide-react";
import { tidy } from "../../../kit/quantity.ts";
import { Tip } from "../../../kit/Tip.tsx";
import { attempt } from "../../../store/ui.ts";
import { useBench } from "../bench.ts";
import { centreOn, STALLS, useScope } from "../cycles/scope.ts";
import type { Analysis } from "../jobs/analysis.ts";
import type { Setup } from "../jobs/rig.ts";
import { startJob } from "../use-job.ts";
import { Reading } from "./Reading.tsx";

function lsb(value: number): string {
  const rounded = tidy(value, 3);
  const text =
    Math.abs(value) >= 1e7 ? rounded.toExponential() : rounded.toLocaleString("en", { maximumFractionDigits: 4 });
  return `${text.replace("-", "−")} LSB`;
}

function showClockOf(setup: Setup, output: number): Promise<void> {
  return attempt("The overflow was not found.", async () => {
    const clock = await startJob("findClock", setup, { stalls: STALLS[useScope.getState().stalls].chances, output })
      .result;
    if (clock === undefined) return;
    centreOn(clock);
    useBench.setState({ mode: "cycles" });
  });
}

export function FigureStrip({ setup, analysis: { figures, compiled } }: { setup: Setup; analysis: Analysis }) {
  const { snrDb, peakError, rmsError, meanError, overflows, firstOverflow, outputs, cycles } = figures;
  const engine = compiled ? "compiled to WebAssembly" : "interpreted, as it could not be compiled";
  return (
    <dl>
      <Reading label="SNR" help="The power of the ideal output over the power of the error, in the whole run.">
        {snrDb === null ? (peakError === 0 ? "exact" : "no signal") : `${snrDb.toFixed(1).replace("-", "−")} dB`}
      </Reading>
      <Reading label="Peak error" help="The farthest that an output lies from the ideal, in its own last bit (LSB).">
        {lsb(peakError)}
      </Reading>
      <Reading
        label="RMS error"
        help={`The root of the mean squared error. The mean error, or bias, is ${lsb(meanError)}.`}
      >
        {lsb(rmsError)}
      </Reading>
      <Reading label="Overflows" help="Outputs that did not fit their word, and so saturated or wrapped.">
        {firstOverflow === undefined ? (
          "0"
        ) : (
          <Tip text={`Show the clock of the first, which is output ${firstOverflow}`}>
            <button type="button" className="overflows with-icon" onClick={() => showClockOf(setup, firstOverflow)}>
              <TriangleAlert />
              {overflows.toLocaleString("en")}
            </button>
          </Tip>
        )}
      </Reading>
      <Reading
        label="Clocks"
        help={`For ${outputs.toLocaleString("en")} outputs, without stalls. The netlist was ${engine}.`}
      >
        {cycles.toLocaleString("en")}
      </Reading>
    </dl>
  );
}
