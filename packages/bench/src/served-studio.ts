import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Browser, Page } from "@playwright/test";
import { findChromium } from "../../../scripts/outside-tools.js";

/** Serves the built studio for as long as some work in Chromium takes. */
export async function withStudio(work: (browser: Browser, address: string) => Promise<void>): Promise<void> {
  const { chromium } = await import("@playwright/test");
  const browser = await chromium.launch({ executablePath: findChromium() });
  const server = spawn(process.execPath, ["dist/node/tapsmith.js", "studio", "--port", "0"]);
  try {
    const [greeting] = await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) });
    await work(browser, /http:\S+/.exec(`${greeting}`)?.[0] ?? "");
  } finally {
    server.kill();
    await browser.close();
  }
}

export async function openDesign(page: Page, buffer: Buffer): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await (await chooser).setFiles({ name: "design.tapsmith.json", mimeType: "text/plain", buffer });
}
