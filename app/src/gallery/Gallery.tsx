import type { DesignFile } from "@tapsmith/engine";
import { useEffect, useState } from "react";
import { openExample } from "../actions/open-example.ts";
import { EXAMPLES, type Example, fetchExample } from "../examples.ts";
import { Dialog } from "../kit/Dialog.tsx";
import { Segmented } from "../kit/Segmented.tsx";
import { closeDialog } from "../store/ui.ts";
import { factsOf, Preview } from "./Preview.tsx";

const ALL = "All";
const TOPICS = [ALL, ...new Set(EXAMPLES.map(({ topic }) => topic))].map((id) => ({ id, label: id }));
const SUMMARY = "Finished designs to start from. Your own stays under My designs.";

function Card({ example }: { example: Example }) {
  const [file, setFile] = useState<DesignFile>();
  // A card without its picture still serves, and opening it says what went wrong.
  useEffect(() => void fetchExample(example).then(setFile, () => {}), [example]);
  function open(): void {
    closeDialog();
    void openExample(example);
  }
  return (
    <button type="button" className="example" onClick={open}>
      <Preview file={file} />
      <strong>{example.title}</strong>
      <span>{example.summary}</span>
      <small>{file && factsOf(file)}</small>
    </button>
  );
}

export default function Gallery() {
  const [topic, setTopic] = useState(ALL);
  return (
    <Dialog title="Examples" summary={SUMMARY} width={1040} onClose={closeDialog}>
      <Segmented label="Topic" className="topics" value={topic} options={TOPICS} onChange={setTopic} />
      <div className="gallery">
        {EXAMPLES.filter((example) => topic === ALL || example.topic === topic).map((example) => (
          <Card key={example.id} example={example} />
        ))}
      </div>
    </Dialog>
  );
}
