import { expect } from "@playwright/test";
import { test } from "./support/studio.ts";

test("the simulated hardware matches the integer model", async ({ studio, page }) => {
  await studio.show("Simulate");
  await expect(page.getByText("400 samples in 402 clocks; 0 differ from the integer model")).toBeVisible();
});
