import { FileUp } from "lucide-react";
import { useEffect, useState } from "react";
import { receiveFiles } from "../actions/receive.ts";

const carriesFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes("Files");
/** Monaco claims every drag, only to type the file's name. */
const isClaimed = ({ defaultPrevented, target }: DragEvent) =>
  defaultPrevented && !(target instanceof Element && target.closest(".monaco-editor"));

/** Takes files that are dropped anywhere, except where a view has claimed the drag by preventing its default. */
export function DropTarget() {
  const [offered, setOffered] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const over = (event: DragEvent) => {
      if (!carriesFiles(event)) return;
      setOffered(!isClaimed(event));
      event.preventDefault();
    };
    const drop = (event: DragEvent) => {
      if (!carriesFiles(event) || isClaimed(event)) return;
      // The browser would leave the page to show the file.
      event.preventDefault();
      void receiveFiles([...(event.dataTransfer?.files ?? [])]);
    };
    addEventListener("dragover", over, { signal });
    addEventListener("drop", drop, { signal });
    addEventListener("drop", () => setOffered(false), { signal, capture: true });
    addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || setOffered(false), { signal });
    return () => listening.abort();
  }, []);
  if (!offered) return null;
  return (
    <div className="drop-target">
      <FileUp />
      <strong>Drop to open</strong>
      <p>A design file, a bundle, an image, or coefficients to import</p>
    </div>
  );
}
