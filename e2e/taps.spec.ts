import { expect } from "@playwright/test";
import { readTree, scratch, write } from "./support/files.ts";
import { test } from "./support/studio.ts";

const storedTaps = async (studio) => (await studio.savedDesign()).chosen.coefficients.taps;

test("a tap is dragged, typed and locked with the verdict following, and the search keeps it", async ({
  studio,
  page,
}) => {
  const tap = (index) => page.getByRole("slider", { name: `Tap ${index}`, exact: true });
  const before = await storedTaps(studio);
  const middle = (before.length - 1) >> 1;
  const mirror = before.length - 1 - (middle - 1);

  await studio.drag(tap(middle - 1), 0, 25);
  await expect(studio.status).toContainText("misses spec");
  const dragged = await tap(middle - 1).getAttribute("aria-valuenow");
  expect(Number(dragged)).toBeLessThan(before[middle - 1]);
  await expect(tap(mirror)).toHaveAttribute("aria-valuenow", dragged);
  await page.keyboard.press("Control+z");
  await expect(studio.status).toContainText("meets spec");

  await page.keyboard.press("ArrowRight");
  await expect(tap(middle)).toBeFocused();
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press("ArrowUp");
  await expect(studio.field("Tap value")).toHaveValue(`${before[middle] + 3}`);

  await studio.type("Tap value", "3000");
  await studio.button("Lock").click();
  await expect(tap(middle)).toHaveAttribute("aria-valuetext", "3000, locked");
  await expect(studio.status).toContainText("misses spec");
  await studio.button("Choose taps again").click();
  await expect(studio.status).toContainText("meets spec");
  await studio.settled();
  const after = await storedTaps(studio);
  expect(after[after.length >> 1]).toBe(3000);
});

test("the saving grows while the search runs, and a download can take the best so far", async ({ studio, page }) => {
  const bands = [
    { from: 0, to: 0.2, gain: 1, rippleDb: 0.2 },
    { from: 0.32, to: 1, gain: 0, attenuationDb: 55 },
  ];
  await studio.open(write(scratch("long.tapsmith.json"), { filter: { bands }, coefficients: { effort: 5000 } }));
  await expect(page.getByRole("progressbar", { name: "Choosing taps" })).toBeVisible();
  await expect(page.getByRole("region", { name: "Coefficients" })).toContainText(/\d+ % smaller than rounding/);

  // An edit cuts the search short, and is drawn long before its own search could end.
  await studio.type("Band 2 from", "0.35");
  await expect(page.getByRole("region", { name: "Bands" })).toContainText("0.35");

  const folder = studio.bundle();
  await studio.button("Take the best so far").click();
  expect(JSON.parse(readTree(await folder)["manifest.json"]).meetsSpec).toBe(true);
  await expect(studio.button("Take the best so far")).toBeHidden();
});

test("a picked tap selects its adder, and the selection rings every tap that the adder makes", async ({
  studio,
  page,
}) => {
  const taps = await storedTaps(studio);
  const oddPart = (tap) => Math.abs(tap / (tap & -tap));
  const index = taps.findIndex((tap) => oddPart(tap) > 1);
  const siblings = taps.filter((tap) => oddPart(tap) === oddPart(taps[index]));
  await page.getByRole("slider", { name: `Tap ${index}`, exact: true }).click();
  await studio.show("Adder graph");
  await studio.show("Response");
  await expect(page.locator(".tap.lit")).toHaveCount(siblings.length);
  await expect(studio.field("Tap value")).toHaveValue(`${taps[index]}`);
});
