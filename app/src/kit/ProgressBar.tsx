import type { Progress } from "@tapsmith/engine";

/** Work under way, with the button that ends it. It appears late, so that quick work does not flicker. */
export function ProgressBar({ progress, ending, onEnd }: { progress: Progress; ending: string; onEnd(): void }) {
  return (
    <div className="search-progress late">
      {progress.activity}
      <progress value={progress.fraction} aria-label={progress.activity} />
      <button type="button" className="button outlined small" onClick={onEnd}>
        {ending}
      </button>
    </div>
  );
}
