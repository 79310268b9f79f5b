import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { BLOCK } from "./support/editor.ts";
import { makeTest, scratch, write } from "./support/files.ts";
import { test } from "./support/studio.ts";

const TAPS = [-151, 147, 430, -43, -762, -102, 1370, 587, -2412, -1964, 5503, 13927];
const filter = (hardware) => ({
  name: "quiet",
  filter: { taps: [...TAPS, ...TAPS.toReversed()] },
  input: { bits: 8 },
  optimiser: { effort: 0 },
  hardware,
});
const figureIn = (text) => Number(/[\d,.]+/.exec(text)[0].replaceAll(",", ""));

async function expectAccessible(page, part) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().include(part).analyze();
  expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);
}

test("heat follows the stimulus, and the graph of least activity is adopted", async ({ studio, page }) => {
  await studio.open(write(scratch("block.tapsmith.json"), BLOCK));
  await expect(studio.status).toContainText("4 constants");
  await studio.show("Adder graph");
  await studio.button("Switching activity").click();
  const legend = page.getByRole("region", { name: "Activity legend" });
  const summary = legend.getByRole("status");
  await expect(summary).toContainText("% in glitches. Simulated on chirp.");
  const onChirp = figureIn(await summary.textContent());
  const figures = await page.locator(".heat-marks text").allTextContents();
  expect(figures).toHaveLength(6);
  expect(Math.abs(figures.reduce((total, text) => total + Number(text), 0) - onChirp)).toBeLessThan(1);
  await page.getByRole("option", { name: /^adder 103/ }).click();
  await expect(legend).toContainText(/103Adder: [\d.]+ toggles \+ [\d.]+ in glitches/);
  await expectAccessible(page, "main");

  await studio.command("Simulate");
  await page.getByRole("radio", { name: "Step" }).click();
  await studio.show("Adder graph");
  await expect(summary).toContainText("Simulated on step.");
  expect(figureIn(await summary.textContent())).toBeLessThan(onChirp / 10);

  await studio.button("Compare methods").click();
  await expect(page.getByRole("table", { name: "Methods" })).toHaveAttribute("aria-busy", "false");
  await studio.button("Activity").click();
  const ranked = (await page.locator(".comparison tbody td:nth-last-child(2)").allTextContents()).map(figureIn);
  expect(ranked).toEqual(ranked.toSorted((a, b) => a - b));
  await studio.button("Least activity").click();
  await studio.settled();
  expect((await studio.savedDesign()).optimiser.objective).toBe("activity");
});

test("a low-power option saves what it says, and its bundle passes in Icarus", async ({ studio, page }) => {
  await studio.open(write(scratch("quiet.tapsmith.json"), filter({ architecture: "distributed" })));
  await expect(studio.status).toContainText("24 taps");
  await studio.show("Simulate");
  await page.getByRole("radio", { name: "Activity" }).click();
  const options = page.getByRole("table", { name: "Low-power options" });
  await expect(options).toHaveAttribute("aria-busy", "false");
  await expect(options.getByRole("row", { name: /^Nega-binary/ })).toContainText(/−[\d.]+ %no gain/);
  await expectAccessible(page, "main");

  const total = page.getByRole("status", { name: "Toggles per sample" });
  const measured = await options.getByRole("row", { name: /^Gray/ }).getByRole("cell").nth(1).textContent();
  const [before, after] = measured.split(" → ");
  await expect(total).toHaveText(before);
  await studio.button("Apply: Gray sequencing").click();
  await expect(total).toHaveText(after);
  expect(makeTest(await studio.bundle()).status).toBe(0);
  await studio.button("Undo").click();
  await expect(total).toHaveText(before);

  await studio.open(write(scratch("lanes.tapsmith.json"), filter({ architecture: "transposed" })));
  await studio.type("Supply", "3 V");
  await studio.type("Threshold", "700 mV");
  await expect(page.getByRole("row", { name: /^2 lanes/ })).toContainText("2.04 V");
  await studio.type("Threshold", "4");
  await expect(page.getByText("must be above the threshold")).toBeVisible();
  await expectAccessible(page, "main");
});
