import { Tabs } from "radix-ui";
import { Suspense } from "react";
import { viewsOf } from "../kinds/kinds.ts";
import { useDesign } from "../store/design.ts";
import { useResults } from "../store/results.ts";
import { showView, useUi } from "../store/ui.ts";
import { VIEWS, type ViewId } from "../views/views.ts";
import { Banners } from "./Banners.tsx";
import { ViewBoundary } from "./ViewBoundary.tsx";

function StaleMark() {
  const stale = useResults((results) => results.stale && results.solved !== undefined);
  const failed = useResults(({ errors }) => errors.length > 0);
  if (!stale) return null;
  return (
    <span className={failed ? "stale-mark" : "stale-mark late"}>
      {failed ? "Showing the last good result" : "Updating"}
    </span>
  );
}

export function ViewTabs() {
  const views = useDesign(({ file }) => viewsOf(file));
  const wanted = useUi(({ view }) => view);
  const current = views.includes(wanted) ? wanted : views[0];
  return (
    <Tabs.Root asChild value={current} onValueChange={(view) => showView(view as ViewId)}>
      <main className="views">
        <div className="view-bar">
          <Tabs.List aria-label="Views">
            {views.map((id) => (
              <Tabs.Trigger key={id} value={id}>
                {VIEWS[id].title}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          <StaleMark />
        </div>
        <Banners />
        {views.map((id) => {
          const { View } = VIEWS[id];
          return (
            <Tabs.Content key={id} value={id} className="view">
              <ViewBoundary>
                <Suspense fallback={<p className="placeholder">Loading</p>}>
                  <View />
                </Suspense>
              </ViewBoundary>
            </Tabs.Content>
          );
        })}
      </main>
    </Tabs.Root>
  );
}
