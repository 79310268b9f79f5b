import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/outside-tools.js";

const PORT = Number(process.env.STUDIO_PORT ?? 4271);

// The journeys run against the built product, so `npm run build` comes first.
export default defineConfig({
  testDir: "e2e",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1440, height: 900 },
    // Each journey would otherwise store the whole studio. The one about working offline allows it.
    serviceWorkers: "block",
    launchOptions: { executablePath: findChromium() },
  },
  webServer: { command: `node dist/node/tapsmith.js studio --port ${PORT}`, port: PORT },
});
