import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { staticServer } from "../packages/cli/src/static-server.ts";
import { makeTest, scratch, write } from "./support/files.ts";
import { Studio } from "./support/studio.ts";

test.use({ serviceWorkers: "allow" });

test("after one visit the studio works with no server, and a new release waits to be asked", async ({ page }) => {
  const inSite = (path) => scratch("site", "tools", path);
  const rewrite = (path, from, to) => write(inSite(path), readFileSync(inSite(path), "utf8").replace(from, to));
  cpSync("dist/studio", inSite(""), { recursive: true });
  const server = staticServer(scratch("site")).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  const stop = () => server.close().closeAllConnections();
  try {
    const studio = new Studio(page);
    await page.goto(`http://127.0.0.1:${port}/tools/index.html`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    stop();

    await page.reload();
    await studio.button("Examples").click();
    await page.getByRole("button", { name: /^HEVC interpolator/ }).click();
    await expect(studio.status).toContainText("7 taps");
    await studio.type("Design name", "offline");
    await studio.show("Code");
    await expect(page.locator(".monaco-editor").first()).toContainText("module offline");
    expect(makeTest(await studio.bundle()).status).toBe(0);

    rewrite("index.html", "<body>", '<body data-release="next">');
    rewrite("sw.js", /(url:"index.html",revision:")\w+/, "$1next");
    await once(server.listen(port, "127.0.0.1"), "listening");
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(page.getByText("A newer Tapsmith is ready")).toBeVisible();
    await page.reload();
    await expect(studio.field("Design name")).toHaveValue("offline");
    await expect(page.locator("body")).not.toHaveAttribute("data-release");
    await studio.settled();
    await page.waitForLoadState("networkidle");

    await studio.field("Design name").fill("updated");
    await studio.button("Reload to update").click();
    await expect(page.locator("body")).toHaveAttribute("data-release", "next");
    await expect(studio.field("Design name")).toHaveValue("updated");
  } finally {
    stop();
  }
});
