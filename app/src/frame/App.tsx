import "./frame.css";
import { Tooltip } from "radix-ui";
import { Suspense } from "react";
import { ImportPreview } from "../import/ImportPreview.tsx";
import { KINDS } from "../kinds/kinds.ts";
import { useDesign } from "../store/design.ts";
import { Dialogs } from "./Dialogs.tsx";
import { DropTarget } from "./DropTarget.tsx";
import { SectionLinks } from "./SectionLinks.tsx";
import { StatusStrip } from "./StatusStrip.tsx";
import { TopBar } from "./TopBar.tsx";
import { ViewBoundary } from "./ViewBoundary.tsx";
import { ViewTabs } from "./ViewTabs.tsx";

/** The frame, which is the same for every kind of design. */
export function App() {
  const { Inspector } = KINDS[useDesign(({ file }) => file.kind)];
  const id = useDesign((design) => design.id);
  return (
    <Tooltip.Provider delayDuration={450} disableHoverableContent>
      <div className="app">
        <TopBar />
        <aside key={id} className="inspector" aria-label="Design">
          <SectionLinks />
          <ViewBoundary>
            <Suspense>
              <Inspector />
            </Suspense>
          </ViewBoundary>
        </aside>
        <ViewTabs />
        <StatusStrip />
        <ImportPreview />
        <Dialogs />
        <DropTarget />
      </div>
    </Tooltip.Provider>
  );
}
