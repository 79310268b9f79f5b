import "./styles/tokens.css";
import "./styles/base.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { listenForShortcuts } from "./actions/shortcuts.ts";
import { EXAMPLES, fetchExample } from "./examples.ts";
import { App } from "./frame/App.tsx";
import { startWith } from "./store/design.ts";
import { followDesign } from "./store/follow-design.ts";
import { followTheme } from "./store/theme.ts";

followTheme();
followDesign();
listenForShortcuts();
// The store starts with a plain specification, which serves if the finished example cannot be fetched.
startWith(await fetchExample(EXAMPLES[0]).catch(() => undefined));

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
