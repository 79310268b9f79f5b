import { lockedTaps, type SolvedFir, savingOf } from "@tapsmith/engine";
import { Notices } from "../../kit/Notices.tsx";
import { counted } from "../../kit/quantity.ts";
import { Tip } from "../../kit/Tip.tsx";
import { editDesign, setField } from "../../store/design.ts";
import { useClaimedNotices } from "../../store/problems.ts";
import { useResults } from "../../store/results.ts";

const LOCKED = ["coefficients", "locked"];

function chooseAgain(): void {
  editDesign(({ chosen: _, ...specification }) => specification);
}

/** What the search has saved so far, and the way to run it again after an edit, a lock or a stop. */
export function TapSaving({ solved }: { solved: SolvedFir }) {
  const busy = useResults(({ progress }) => progress !== undefined);
  const stale = useResults((results) => results.stale);
  const notices = useClaimedNotices(LOCKED);
  const saving = savingOf(solved);
  const locks = lockedTaps(solved).filter(Boolean).length;
  return (
    <div className="tap-saving">
      {saving && (
        <Tip text={`${saving.detail} for the real taps rounded.`}>
          <div className="saving" data-stale={stale}>
            <span>{saving.headline}</span>
            <span className="muted">{saving.figures}</span>
            <div className="bar" aria-hidden>
              <div style={{ width: `${100 * Math.min(1 - saving.share, 1)}%` }} />
            </div>
          </div>
        </Tip>
      )}
      <div className="buttons">
        <Tip text="Chooses every tap afresh, except the locked ones">
          <button type="button" className="button outlined small" disabled={busy} onClick={chooseAgain}>
            Choose taps again
          </button>
        </Tip>
        {locks > 0 && (
          <button type="button" className="button outlined small" onClick={() => setField(LOCKED, undefined)}>
            Unlock {counted(locks, "tap")}
          </button>
        )}
      </div>
      <Notices notices={notices} />
    </div>
  );
}
