import type { LowPowerChange, Solved } from "@tapsmith/engine";
import { useState } from "react";
import { formatCount } from "../../../kit/quantity.ts";
import { editDesign } from "../../../store/design.ts";
import { useResults } from "../../../store/results.ts";
import { JobFailure } from "../JobStatus.tsx";
import type { Setup } from "../jobs/rig.ts";
import { useJob } from "../use-job.ts";
import { SupplyWhatIf } from "./SupplyWhatIf.tsx";

const fromTo = ({ before, after }: LowPowerChange["toggles"]) => `${formatCount(before)} → ${formatCount(after)}`;

function Row({ change, current }: { change: LowPowerChange; current: boolean }) {
  const { title, summary, bus, toggles, saving, helps, tooSlow, file } = change;
  return (
    <tr>
      <th scope="row">
        {title}
        <p className="hint">{summary}</p>
      </th>
      <td className="number">
        {fromTo(bus)}
        <p className="hint">{bus.label}</p>
      </td>
      <td className="number">{fromTo(toggles)}</td>
      <td className={`number ${helps ? "good" : saving < 0 ? "bad" : ""}`}>
        {(100 * saving).toFixed(1).replace("-", "−")} %
      </td>
      <td className="number">
        {helps ? (
          <button
            type="button"
            className="button outlined small"
            aria-label={`Apply: ${title}`}
            disabled={!current}
            onClick={() => editDesign(() => file)}
          >
            Apply
          </button>
        ) : (
          <span className="muted">{tooSlow ? "too slow" : "no gain"}</span>
        )}
      </td>
    </tr>
  );
}

function Changes({ changes, current }: { changes: readonly LowPowerChange[]; current: boolean }) {
  return (
    <>
      <table className="data-table changes" aria-label="Low-power options" aria-busy={!current}>
        <thead>
          <tr>
            <th>Option</th>
            <th className="number">On its bus</th>
            <th className="number">Whole core</th>
            <th className="number">Saving</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {changes.map((change) => (
            <Row key={change.id} change={change} current={current} />
          ))}
        </tbody>
      </table>
      <p className="hint">
        Toggles per sample, with each option built and run on this stimulus. Savings do not add up: apply one, and the
        rest are measured again.
      </p>
    </>
  );
}

function whyNone({ multiplier }: Solved): string {
  return multiplier.graph.nodes.length > 0
    ? "None applies to this architecture. The adder graph's objective can be least activity."
    : "No further option applies to this design.";
}

/** Each trial builds a core, so trials wait until the design's own searches have ended. */
export function LowPower({ setup }: { setup: Setup }) {
  const isFinal = useResults(({ solved, progress, stale }) => solved === setup.solved && !progress && !stale);
  const [tried, setTried] = useState(setup);
  if (isFinal && tried !== setup) setTried(setup);
  const answer = useJob("lowPower", tried, null);
  const { changes = [], forms = [] } = answer.value ?? {};
  const current = isFinal && answer.current;
  if (forms.length > 0 && !answer.failure) return <SupplyWhatIf forms={forms} current={current} />;
  return (
    <section>
      <h2>Low-power options</h2>
      <JobFailure of={[answer]} />
      {changes.length > 0 ? (
        <Changes changes={changes} current={current} />
      ) : (
        !answer.failure && <p className="muted">{current ? whyNone(setup.solved) : "Trying each option"}</p>
      )}
    </section>
  );
}
