import { join } from "node:path";
import { expect } from "@playwright/test";
import { makeTest, readTree, scratch, tapsmith, write } from "./support/files.ts";
import { test } from "./support/studio.ts";

test("a typed specification and a dragged edge become a bundle that passes in Icarus", async ({ studio, page }) => {
  await studio.type("Design name", "my filter");
  await studio.type("Sample rate", "96k");
  await studio.type("Band 2 from", "30 kHz");
  await studio.type("Band 1 to", "15000");
  await studio.type("Band 1 ripple", "0,5");
  await studio.type("Band 2 attenuation", "50");
  await expect(studio.field("Band 2 to")).toHaveValue("48 kHz");

  const edge = page.getByRole("slider", { name: "Band 1 upper edge" });
  await expect(page.getByRole("region", { name: "Bands" })).toContainText("0 Hz to 15 kHz");
  await studio.drag(edge, 65, 0);
  await expect(studio.field("Band 1 to")).toHaveValue("18 kHz");

  const folder = await studio.bundle();
  const files = readTree(folder);
  expect(JSON.parse(files["my_filter.tapsmith.json"]).filter.bands).toEqual([
    { from: 0, to: 18000, gain: 1, rippleDb: 0.5 },
    { from: 30000, to: 48000, gain: 0, attenuationDb: 50 },
  ]);
  expect(makeTest(folder)).toMatchObject({ status: 0, stdout: expect.stringContaining("PASS") });

  const verilog = files["rtl/my_filter.v"];
  const shifted = verilog.replace(/x_q, (\d+)'[db]0\}/, (_, places) => `x_q, ${Number(places) + 1}'d0}`);
  expect(shifted).not.toBe(verilog);
  write(join(folder, "rtl/my_filter.v"), shifted);
  expect(makeTest(folder)).toMatchObject({ status: 2, stdout: expect.stringContaining("FAIL: wrong output") });
});

test("the page and the command line search their way to the same bundle", async ({ studio }) => {
  const bands = [
    { from: 0, to: 0.2, gain: 0, attenuationDb: 52 },
    { from: 0.37, to: 0.5, gain: 1, rippleDb: 0.3 },
    { from: 0.68, to: 1, gain: 0, attenuationDb: 47 },
  ];
  const design = write(scratch("same.tapsmith.json"), {
    name: "same",
    filter: { bands },
    output: { bits: 18 },
    optimiser: { effort: 0.3 },
  });
  await studio.open(design);
  await expect(studio.field("Design name")).toHaveValue("same");
  const downloaded = readTree(await studio.bundle());
  expect(tapsmith("build", design, "--out", scratch("built")).status).toBe(0);
  expect(downloaded).toEqual(readTree(scratch("built")));
});

test("a limit follows the mouse and the keyboard, and one drag is one undo step", async ({ studio, page }) => {
  const limit = page.getByRole("slider", { name: "Band 2 upper limit" });
  await studio.drag(limit, 0, -30);
  await expect(studio.field("Band 2 attenuation")).toHaveValue(/^(49|50|51) dB$/);
  await page.keyboard.press("Control+z");
  await expect(studio.field("Band 2 attenuation")).toHaveValue("60 dB");
  await limit.press("ArrowDown");
  await expect(studio.field("Band 2 attenuation")).toHaveValue("61 dB");
});

for (const shape of ["High-pass", "Band-pass", "Band-stop"]) {
  test(`a ${shape.toLowerCase()} filter meets its specification`, async ({ studio, page }) => {
    const before = await studio.status.textContent();
    await page.getByRole("radio", { name: shape }).click();
    await expect(studio.status).not.toHaveText(before);
    await expect(studio.status).toHaveAttribute("data-stale", "false");
    await expect(studio.status).toContainText("meets spec");
  });
}

test("Monaco is loaded only with the Code view, which shows the Verilog", async ({ studio, page }) => {
  const loadedEditor = () => page.evaluate(() => "MonacoEnvironment" in window);
  expect(await loadedEditor()).toBe(false);
  await studio.show("Code");
  await expect(page.locator(".monaco-editor")).toContainText("module audio_lowpass");
  expect(await loadedEditor()).toBe(true);
});
