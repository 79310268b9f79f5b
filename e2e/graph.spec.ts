import { expect } from "@playwright/test";
import { test } from "./support/studio.ts";

test("a dragged node stays where it is dropped, and the design remembers it", async ({ studio, page }) => {
  await studio.show("Adder graph");
  const body = page.locator('[data-node="1"] rect');
  const before = await body.boundingBox();
  await studio.drag(body, -40, 25);
  await expect.poll(async () => Math.round((await body.boundingBox()).x - before.x)).toBeLessThan(-37);
  await studio.settled();
  expect(Object.keys((await studio.savedDesign()).chosen.multiplier.positions)).toEqual(["1"]);
});
