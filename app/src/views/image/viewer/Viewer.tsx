// Any pictures side by side or one at a time, under one zoom and one probe.
import "./viewer.css";
import { Maximize, ZoomIn, ZoomOut } from "lucide-react";
import { useEffect, useMemo, useState } from "react";
import { useOfferedActions } from "../../../actions/view-actions.ts";
import { IconButton } from "../../../kit/IconButton.tsx";
import { Segmented } from "../../../kit/Segmented.tsx";
import { type Steering, useLens, WHOLE } from "./lens.ts";
import { Pane } from "./Pane.tsx";
import type { Picture } from "./picture.ts";

const ALL = "All";

export function Viewer({ pictures }: { pictures: readonly Picture[] }) {
  const [wanted, setWanted] = useState(ALL);
  const [steering, setSteering] = useState<Steering>();
  const single = pictures.find(({ title }) => title === wanted);
  const shown = single ? [single] : pictures;
  const actions = useMemo(
    () => [
      { label: "Zoom out", icon: ZoomOut, keys: ["-"], run: () => steering?.zoom(1 / 2) },
      { label: "Zoom in", icon: ZoomIn, keys: ["+", "="], run: () => steering?.zoom(2) },
      { label: "Fit the picture", icon: Maximize, keys: ["F"], run: () => useLens.setState(WHOLE) },
    ],
    [steering],
  );
  useOfferedActions(actions);
  const [{ width, height }] = pictures;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a zoom means nothing on a picture of another size
  useEffect(() => useLens.setState(WHOLE), [width, height]);
  return (
    <div className="viewer">
      <div className="toolbar">
        <Segmented
          label="Pictures"
          options={[ALL, ...pictures.map(({ title }) => title)].map((id) => ({ id, label: id }))}
          value={single?.title ?? ALL}
          onChange={setWanted}
        />
        <span className="spacer" />
        <span className="hint">Scroll to zoom, drag to pan</span>
        {actions.map(({ label, icon, keys, run }) => (
          <IconButton key={label} label={label} icon={icon} keys={keys} onClick={run} />
        ))}
      </div>
      <div className="pictures" style={{ gridTemplateColumns: `repeat(${Math.ceil(Math.sqrt(shown.length))}, 1fr)` }}>
        {shown.map((picture, index) => (
          <Pane key={picture.title} picture={picture} offer={index === 0 ? setSteering : undefined} />
        ))}
      </div>
    </div>
  );
}
