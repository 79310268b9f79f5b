import "./frame.css";
import { Tooltip } from "radix-ui";
import { ImportPreview } from "../import/ImportPreview.tsx";
import { KINDS } from "../kinds/kinds.ts";
import { useDesign } from "../store/design.ts";
import { StatusStrip } from "./StatusStrip.tsx";
import { TopBar } from "./TopBar.tsx";
import { ViewTabs } from "./ViewTabs.tsx";

/** The frame, which is the same for every kind of design. */
export function App() {
  const { Inspector } = KINDS[useDesign(({ file }) => file.kind)];
  return (
    <Tooltip.Provider delayDuration={450} disableHoverableContent>
      <div className="app">
        <TopBar />
        <aside className="inspector" aria-label="Design">
          <Inspector />
        </aside>
        <ViewTabs />
        <StatusStrip />
        <ImportPreview />
      </div>
    </Tooltip.Provider>
  );
}
