import { describeProblem, formatPath } from "@tapsmith/engine";
import { mendActions, Note } from "../kit/Notices.tsx";
import { UpdateBanner } from "../offline/UpdateBanner.tsx";
import { StorageBanners } from "../storage/StorageBanners.tsx";
import { discardDraft, useDraft } from "../store/draft.ts";
import { solveAgain } from "../store/follow-design.ts";
import { useUnclaimedNotices } from "../store/problems.ts";
import { dismissMessage, useUi } from "../store/ui.ts";

const DISMISS = { label: "Dismiss", run: dismissMessage };
const TRY_AGAIN = { label: "Try again", run: solveAgain };
const DISCARD = { label: "Discard that text", run: discardDraft };

/** The messages that have no field on screen to stand beside. */
export function Banners() {
  const message = useUi((ui) => ui.message);
  const [draftProblem] = useDraft().draft?.problems ?? [];
  return (
    <div className="banners">
      <StorageBanners />
      <UpdateBanner />
      {message && (
        <Note tone={message.tone} actions={[...message.remedies, DISMISS]}>
          {message.text}
        </Note>
      )}
      {draftProblem && (
        <Note tone="error" actions={[DISCARD]}>
          The design file's text is not in force. {describeProblem(draftProblem)}
        </Note>
      )}
      {useUnclaimedNotices().map(({ severity, path, message: text, mends }) => (
        <Note key={`${path} ${text}`} tone={severity} actions={path.length > 0 ? mendActions(mends) : [TRY_AGAIN]}>
          {path.length > 0 && <code>{formatPath(path)}: </code>}
          {text}
        </Note>
      ))}
    </div>
  );
}
