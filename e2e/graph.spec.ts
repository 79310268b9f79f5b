import { expect } from "@playwright/test";
import { test } from "./support/studio.ts";

test("a click selects a node", async ({ studio, page }) => {
  await studio.show("Adder graph");
  await page.locator('[data-node="1"]').click();
  await expect(page.locator('[data-node="1"]')).toHaveAttribute("aria-selected", "true");
});
