import { expect } from "@playwright/test";
import { makeTest, readTree } from "./support/files.ts";
import { test } from "./support/studio.ts";

test("a clock brings a proposal, and a decimator in VHDL passes its bench", async ({ studio, page }) => {
  await studio.show("Structure");
  const diagram = page.getByRole("img", { name: /^Block diagram/ });
  await expect(diagram).toContainText("Tap chain");

  await page.getByRole("button", { name: /^Distributed arithmetic/ }).click();
  await expect(diagram).toContainText("Tables");
  await studio.type("Decimate", "2");
  await expect(page.getByRole("alert").first()).toContainText("neither interpolates nor decimates");
  await studio.button("Use transposed").first().click();
  await expect(diagram).toContainText("Polyphase chain");

  await studio.type("Clock", "12 MHz");
  await expect(page.getByText("There are 250 clocks for each input sample.")).toBeVisible();
  await studio.button("Use multiply-accumulate").click();
  await expect(diagram).toContainText("Circular buffer");
  await page.getByLabel("Language").selectOption("VHDL");
  await studio.settled();

  const folder = await studio.bundle();
  const manifest = JSON.parse(readTree(folder)["manifest.json"]);
  expect(manifest).toMatchObject({ architecture: "mac", decimate: 2, sources: [`rtl/${manifest.top}.vhd`] });
  expect(makeTest(folder).status).toBe(0);
});
