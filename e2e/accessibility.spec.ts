import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { test } from "./support/studio.ts";

const DIALOG_BUTTONS = [
  "Examples",
  "My designs",
  "Share",
  "Find a command",
  "Keyboard shortcuts",
  "Import taps",
  "Compare methods",
];

// Kinds and views are read off the page, so that new ones are covered without a word here.
test("axe finds nothing serious in any view or dialog, in either theme", async ({ studio, page }) => {
  test.setTimeout(600_000);
  const found = [];

  /** The themes differ in colour only, so the second needs only the rules about colour. */
  async function audit(place, part) {
    await expect(page.locator(part).getByText(/^(Loading|Designing)$/)).toHaveCount(0);
    for (const theme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme: theme });
      await expect(page.locator("html")).toHaveAttribute("data-theme", theme);
      // The status strip changes colour after a delay.
      await page.waitForFunction(() => !document.getAnimations().some((each) => each instanceof CSSTransition));
      const axe = new AxeBuilder({ page })
        .setLegacyMode()
        .include(part)
        .options({ resultTypes: ["violations"] });
      const { violations } = await (theme === "dark"
        ? axe.withTags("cat.color").disableRules("color-contrast-enhanced")
        : axe
      ).analyze();
      for (const { id, impact, nodes } of violations) {
        if (impact !== "serious" && impact !== "critical") continue;
        found.push(`${place}, ${theme}: ${id} at ${nodes[0].target}. ${nodes[0].failureSummary}`);
      }
    }
  }

  async function auditViews(kind) {
    await studio.settled();
    const folded = page.locator(".inspector .fold[aria-expanded=false]");
    while ((await folded.count()) > 0) await folded.first().click();
    const views = await page.getByRole("tablist", { name: "Views" }).getByRole("tab").allTextContents();
    for (const view of views) {
      await studio.show(view);
      await audit(`${kind}, ${view}`, view === views[0] ? "html" : "main");
      for (const pane of await page.locator(".view").getByRole("tab", { selected: false }).allTextContents()) {
        await studio.show(pane);
        await audit(`${kind}, ${view}, ${pane}`, "main");
      }
    }
  }

  await studio.type("Design name", "audited");
  await auditViews("the example");
  for (const name of DIALOG_BUTTONS) {
    await studio.button(name).click();
    await expect(page.getByRole("dialog")).toBeVisible();
    await audit(name, "[role=dialog]");
    await studio.button("Close").click();
  }

  await studio.type("Band 2 from", "7 kHz");
  await expect(page.getByRole("alert").first()).toBeVisible();
  await studio.button("New").click();
  await audit("an error, and the New menu", "html");
  // The example was of the first kind.
  const kinds = await page.getByRole("menuitem").count();
  await page.keyboard.press("Escape");
  for (let kind = 1; kind < kinds; kind++) {
    await studio.button("New").click();
    await page.getByRole("menuitem").nth(kind).click();
    await auditViews(await studio.field("Design name").inputValue());
  }
  // A new matrix has no heat map and no image.
  await studio.command("Approximate DCT");
  await expect(studio.status).toContainText("8 × 8 matrix");
  for (const [view, sign] of [
    ["Image", "With no error allowed"],
    ["Matrix", "Click a point"],
  ]) {
    await studio.show(view);
    await expect(page.getByText(sign)).toBeVisible();
    await audit(`an approximate DCT, ${view}`, "main");
  }
  expect(found).toEqual([]);
});
