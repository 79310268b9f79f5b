import { Note } from "../../kit/Notices.tsx";
import { ProgressBar } from "../../kit/ProgressBar.tsx";
import { type Answer, cancelJobs, retryJobs, useJobs } from "./use-job.ts";

export function JobProgress() {
  const job = useJobs(({ running }) => running[0]);
  return job && <ProgressBar progress={job} ending="Cancel" onEnd={cancelJobs} />;
}

/** Says why the first of some jobs that has no answer has none. */
export function JobFailure({ of }: { of: readonly Answer<unknown>[] }) {
  const failure = of.find((answer) => answer.failure)?.failure;
  if (!failure) return null;
  return (
    <div className="banners">
      <Note tone={failure.tone} actions={[{ label: "Run again", run: retryJobs }]}>
        {failure.text}
      </Note>
    </div>
  );
}
