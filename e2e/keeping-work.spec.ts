// Each way of losing work.
import { test as bare, expect } from "@playwright/test";
import { library, Studio, test } from "./support/studio.ts";

const SMALL = { version: 1, kind: "constants", name: "small", constants: [29, 43] };

/** A design whose view is light and whose search is short. */
async function startBlock(studio, name) {
  await studio.command("new multiplier");
  await expect(studio.field("Design name")).toHaveValue("multiplier");
  await studio.type("Design name", name);
}

test("a reload or a closed tab keeps the last keystroke, an error, and half-typed text", async ({ studio, page }) => {
  const example = await studio.savedDesign();
  expect(await studio.myDesigns()).toEqual([]);
  await studio.type("Input width", "99");
  await studio.field("Design name").fill("unfinished");
  await page.reload();
  await expect(studio.field("Design name")).toHaveValue("unfinished");
  await expect(page.getByRole("alert")).toContainText("at most 64");
  expect(await studio.savedDesign()).toEqual({ ...example, name: "unfinished", input: { bits: 99 } });

  await studio.show("Code");
  await studio.button("Design file").click();
  await page.locator(".monaco-editor").first().click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type("halfway");
  const closed = page.waitForEvent("close");
  await page.close({ runBeforeUnload: true });
  await closed;

  const next = await studio.anotherTab();
  await expect(next.page.getByRole("alert").filter({ hasText: "not in force" })).toContainText("halfway");
  await next.show("Code");
  await expect(next.page.locator(".monaco-editor").first()).toContainText("unfinished");
  expect(await next.myDesigns()).toEqual(["unfinished"]);
});

test("two tabs that edit one design keep both versions", async ({ studio, page }) => {
  await startBlock(studio, "shared");
  await studio.settled();
  await studio.autosaved();
  const second = await studio.anotherTab();
  await expect(second.field("Design name")).toHaveValue("shared");
  await second.type("Design name", "from second");

  await expect(page.getByText("changed in another tab")).toBeVisible();
  await expect(studio.field("Design name")).toHaveValue("shared");
  await studio.type("Design name", "from first");
  await expect(page.getByText("both are now under My designs")).toBeVisible();
  expect((await studio.myDesigns()).sort()).toEqual(["from first", "from second"]);

  await second.page.reload();
  await expect(second.field("Design name")).toHaveValue("from second");
  await studio.command("from second");
  await studio.type("Design name", "latest");
  await second.button("Open that version").click();
  await expect(second.field("Design name")).toHaveValue("latest");
});

bare("a crashed worker, or a crashed tab, leaves the design whole", async ({ page }) => {
  const studio = new Studio(page);
  await page.goto("./");
  await startBlock(studio, "survivor");
  await studio.settled();
  for (const worker of page.workers()) {
    await worker.evaluate(() =>
      self.addEventListener(
        "message",
        (event) => {
          event.stopImmediatePropagation();
          throw new Error("Out of memory");
        },
        { capture: true },
      ),
    );
  }
  await studio.field("Constants").fill("7, 23");
  await expect(page.getByRole("alert")).toContainText("worker crashed");
  expect((await studio.savedDesign()).constants).toEqual([7, 23]);
  await expect(async () => {
    await studio.button("Try again").click({ timeout: 1000 });
    await expect(studio.status).toContainText(/2 constants.*bit-exact/, { timeout: 3000 });
  }).toPass();

  await studio.autosaved();
  const crashed = page.waitForEvent("crash");
  void (await page.context().newCDPSession(page)).send("Page.crash").catch(() => {});
  await crashed;
  await expect((await studio.anotherTab()).field("Constants")).toHaveValue("7, 23");
});

bare("full storage is announced, and the work is saved once there is room", async ({ page, baseURL }) => {
  const studio = new Studio(page);
  const browser = await page.context().newCDPSession(page);
  const limit = (quotaSize) =>
    browser.send("Storage.overrideQuotaForOrigin", { origin: new URL(baseURL).origin, quotaSize });
  await page.goto("./");
  await studio.settled();
  await limit(1);
  await startBlock(studio, "homeless");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  expect(JSON.parse(await studio.download("Save as a file")).name).toBe("homeless");
  await page.reload();
  await expect(studio.field("Design name")).toHaveValue("homeless");
  await expect(page.getByRole("alert")).toContainText("storage is full");

  // With Web Storage full as well, the browser asks before it leaves.
  await page.evaluate(() => {
    localStorage.clear();
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler${size}`, "x".repeat(size));
      } catch {}
    }
  });
  await startBlock(studio, "also homeless");
  await studio.settled();
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  await (await asked).dismiss();

  const retry = studio.button("Try saving again");
  await expect(retry).toBeVisible();
  await limit(undefined);
  // A save that was already under way may get there first, and take the button with it.
  await retry.evaluateAll((buttons) => buttons[0]?.click());
  await studio.autosaved();
  await expect(page.getByRole("alert")).toHaveCount(0);
  const names = Object.values(await library(page)).map(({ design }) => design.name);
  expect(names.sort()).toEqual(["also homeless", "homeless"]);
});

test("a link carries the design, and never takes the place of work, even if damaged or newer", async ({
  studio,
  page,
}) => {
  const shared = await studio.savedDesign();
  await studio.button("Share").click();
  const link = await studio.field("Link").inputValue();
  await page.keyboard.press("Escape");
  await startBlock(studio, "mine");

  for (const [bad, reason] of [
    [link.slice(0, -9), "cut short"],
    [link.replace("=1.", "=2."), "newer Tapsmith"],
  ]) {
    await page.goto(bad);
    await expect(page.getByRole("alert")).toContainText(reason);
  }
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("newer Tapsmith");
  await expect(studio.field("Design name")).toHaveValue("mine");

  const visitor = await studio.anotherTab(link);
  await expect(visitor.page.getByText("Your mine is kept under My designs")).toBeVisible();
  expect(await visitor.savedDesign()).toEqual(shared);
  await visitor.type("Design name", "theirs");
  await visitor.page.reload();
  await expect(visitor.field("Design name")).toHaveValue("theirs");
  expect((await visitor.myDesigns()).sort()).toEqual(["mine", "theirs"]);
});

test("a damaged or newer record is announced and left as it was", async ({ studio, page }) => {
  const records = {
    newer: { version: 2, savedAt: 3, project: [SMALL] },
    damaged: { version: 1, savedAt: 2, design: { ...SMALL, constants: "29" } },
    sound: { version: 1, savedAt: 1, design: SMALL },
  };
  await library(page, records);
  const next = await studio.anotherTab();
  await expect(next.page.getByRole("alert")).toContainText("newer Tapsmith");
  await next.type("Design name", "fresh");
  await next.autosaved();
  expect(await library(page)).toMatchObject(records);

  await next.button("My designs").click();
  await next.button("Delete small").click();
  await expect(next.button("Delete small")).toHaveCount(0);
  await next.button("Put it back").click();
  await next.page.getByRole("button", { name: /^small/ }).click();
  await expect(next.field("Constants")).toHaveValue("29, 43");
});
