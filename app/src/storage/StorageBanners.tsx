import { saveFile } from "../actions/files.ts";
import { Note } from "../kit/Notices.tsx";
import { useDesign } from "../store/design.ts";
import { showDialog } from "../store/ui.ts";
import { openLatestVersion } from "./designs.ts";
import { saveNow, usePlaces } from "./places.ts";

const WHEN_UNSAVED = [
  { label: "Save as a file", run: saveFile },
  { label: "Show my designs", run: () => showDialog("designs") },
  { label: "Try saving again", run: saveNow },
];
const WHEN_OVERTAKEN = [{ label: "Open that version", run: openLatestVersion }];

export function StorageBanners() {
  const id = useDesign((design) => design.id);
  const failure = usePlaces((places) => Object.values(places).find((place) => place.failure)?.failure);
  const overtaken = usePlaces((places) => places[id].overtaken);
  return (
    <>
      {failure && (
        <Note tone="error" actions={WHEN_UNSAVED}>
          Your changes are not being saved. {failure}
        </Note>
      )}
      {overtaken && (
        <Note tone="warning" actions={WHEN_OVERTAKEN}>
          This design has been changed in another tab. If you edit it here, both versions are kept.
        </Note>
      )}
    </>
  );
}
