import { expect } from "@playwright/test";
import { BLOCK, test } from "./support/editor.ts";

test("the selection is shared with the Verilog, and the design file with the forms", async ({
  editor,
  studio,
  page,
}) => {
  await editor.open(BLOCK);
  await editor.node(29).click();
  await studio.button("Show in the code").click();
  const code = page.locator(".monaco-editor");
  await expect(code.locator(".selected-wire").first()).toHaveText("x29");
  await expect(code.locator(".selected-line")).toHaveCount(1);
  await code.getByText("45x = 4*11x + x").click();
  await studio.button("Show x45 in the graph").click();
  await expect(editor.drawing.getByRole("option", { selected: true })).toHaveText("45");

  await studio.show("Code");
  await studio.button("Design file").click();
  // The number is an element of its own only once the line is coloured.
  await code.getByText("0.05", { exact: true }).dblclick();
  await page.keyboard.press("ArrowRight");
  // Both quotes are typed, as Monaco closes one by itself only once its JSON mode has loaded.
  await page.keyboard.insertText(', "maxD"');
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Control+Space");
  await expect(page.locator(".suggest-widget")).toContainText("maxDepth");
  await page.keyboard.press("Enter");
  await page.keyboard.type(": 1");
  // Only the engine can know that this limit is too low.
  await expect(page.getByRole("alert").filter({ hasText: "Raise the limit" })).toBeVisible();
  await expect(code.locator(".squiggly-error")).toHaveCount(1);
  await page.keyboard.press("Backspace");
  await page.keyboard.type("2");
  await expect(studio.status).toContainText("depth 2");
  await expect(code.locator(".squiggly-error")).toHaveCount(0);

  await studio.type("Input width", "10");
  await expect(code).toContainText('"bits": 10');
  await expect(code).toContainText('"maxDepth": 2');
});
