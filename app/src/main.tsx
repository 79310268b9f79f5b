import "./styles/tokens.css";
import "./styles/base.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { listenForPaste } from "./actions/receive.ts";
import { listenForShortcuts } from "./actions/shortcuts.ts";
import { EXAMPLES, fetchExample } from "./examples.ts";
import { App } from "./frame/App.tsx";
import { blankFir } from "./kinds/fir/shapes.ts";
import { followLinks } from "./links/open-link.ts";
import { keepForOffline } from "./offline/service-worker.ts";
import { startAutosave } from "./storage/autosave.ts";
import { resume } from "./storage/designs.ts";
import { followDesign } from "./store/follow-design.ts";
import { followTheme } from "./store/theme.ts";
import { followShownGraph } from "./views/graph/shown.ts";

async function start(): Promise<void> {
  followTheme();
  await resume(() => fetchExample(EXAMPLES[0]).catch(blankFir));
  startAutosave();
  await followLinks();
  followShownGraph();
  followDesign();
  listenForShortcuts();
  listenForPaste();
  createRoot(document.getElementById("root") as HTMLElement).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  keepForOffline();
}

// Not awaited: a chunk that is loaded on demand may import from this one, and would wait for it for ever.
void start();
