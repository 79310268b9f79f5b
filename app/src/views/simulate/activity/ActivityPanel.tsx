import "./activity.css";
import type { ActivityProfile } from "@tapsmith/engine";
import { formatCount } from "../../../kit/quantity.ts";
import type { Ready } from "../bench.ts";
import { JobFailure } from "../JobStatus.tsx";
import { Reading } from "../signals/Reading.tsx";
import { useJob } from "../use-job.ts";
import { BusTable } from "./BusTable.tsx";
import { LowPower } from "./LowPower.tsx";

const MOST_PARTS = 8;

function Parts({ profile: { parts, partialProducts } }: { profile: ActivityProfile }) {
  const inside = partialProducts > 0 ? [{ label: "Partial products", toggles: partialProducts }] : [];
  const all = [...parts, ...inside].sort((a, b) => b.toggles - a.toggles);
  const rest = all.slice(MOST_PARTS).reduce((total, { toggles }) => total + toggles, 0);
  const shown = [...all.slice(0, MOST_PARTS), ...(rest > 0 ? [{ label: "All else", toggles: rest }] : [])];
  const most = Math.max(...shown.map(({ toggles }) => toggles));
  return (
    <section>
      <h2>Where it toggles</h2>
      <table className="data-table parts" aria-label="Toggles per sample, by part">
        <tbody>
          {shown.map(({ label, toggles }) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              <td className="number">{formatCount(toggles)}</td>
              <td className="bar">
                <span style={{ width: `${(100 * toggles) / most}%` }} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** How much the core switches on the stimulus, where, and what would make it switch less. */
export function ActivityPanel({ setup, brief }: Ready) {
  const answer = useJob("activity", setup, null);
  const profile = answer.value;
  return (
    <>
      <JobFailure of={[answer]} />
      {profile && (
        <div className="activity">
          <div className="toolbar readings" aria-busy={!answer.current}>
            <dl>
              <Reading
                label="Toggles per sample"
                help="Bits that change from one clock to the next, on every net and in the multipliers' partial products."
              >
                {formatCount(profile.nets + profile.partialProducts)}
              </Reading>
              <Reading label="Samples" help="Every net is watched, so only the start of a long stimulus is run.">
                {profile.samples < (brief.length ?? 0) && "first "}
                {profile.samples.toLocaleString("en")}
              </Reading>
            </dl>
            <span className="spacer" />
            <p className="hint">A count, not a power: it leaves out glitches, the clock and the insides of memories.</p>
          </div>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
          <section className="findings" tabIndex={0} aria-label="Activity">
            <LowPower setup={setup} />
            {profile.buses.length > 0 && <BusTable buses={profile.buses} />}
            <Parts profile={profile} />
          </section>
        </div>
      )}
    </>
  );
}
