import { Note } from "../kit/Notices.tsx";
import { useUpdate } from "./service-worker.ts";

export function UpdateBanner() {
  const { apply } = useUpdate();
  if (!apply) return null;
  return (
    <Note tone="info" actions={[{ label: "Reload to update", run: apply }]}>
      A newer Tapsmith is ready. Your designs are kept.
    </Note>
  );
}
