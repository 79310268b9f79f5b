import { Note } from "../kit/Notices.tsx";
import { useUpdate } from "./service-worker.ts";

export function UpdateBanner() {
  const { apply, applying } = useUpdate();
  if (!apply) return null;
  if (applying) return <Note tone="info">The page reloads as soon as the browser has put the update in place.</Note>;
  return (
    <Note tone="info" actions={[{ label: "Reload to update", run: apply }]}>
      A newer Tapsmith is ready. Your designs are kept.
    </Note>
  );
}
