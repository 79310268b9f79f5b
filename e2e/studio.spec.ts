import { test as bare, expect } from "@playwright/test";
import { FIRST_PAINT_BYTES, firstScripts, gzippedBytes } from "../packages/bench/src/studio/first-scripts.ts";
import { Studio, test } from "./support/studio.ts";

async function drop(page, name, content, target = ".inspector") {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.dispatchEvent(target, "dragover", { dataTransfer });
  await expect(page.getByText("Drop to open")).toBeVisible();
  await page.dispatchEvent(target, "drop", { dataTransfer });
}

test("the keyboard alone finds a field, undoes, opens an example and changes the theme", async ({ studio, page }) => {
  await studio.command("input width");
  await page.keyboard.type("10");
  await page.keyboard.press("Enter");
  await expect(studio.field("Input width")).toHaveValue("10 bits");
  await page.keyboard.press("Control+z");
  await expect(studio.field("Input width")).toHaveValue("12 bits");
  await page.keyboard.press("Control+Shift+z");
  await expect(studio.field("Input width")).toHaveValue("10 bits");

  await studio.button("Examples").press("Enter");
  await page.getByRole("button", { name: /^Gaussian kernel.*6 constants/ }).press("Enter");
  await expect(studio.field("Design name")).toHaveValue("gaussian_kernel");
  await expect(studio.button("Examples")).toBeFocused();
  await page.keyboard.press("Control+z");
  await expect(studio.field("Input width")).toHaveValue("10 bits");

  await page.keyboard.press("2");
  await expect(page.getByRole("tab", { name: "Adder graph" })).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("Shift+?");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toContainText("RedoCtrlShiftZ");
  await page.keyboard.press("Escape");

  await studio.command("dark");
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("dropped and pasted designs, bundles and coefficients each go their own way", async ({ studio, page }) => {
  const bundle = await studio.download("Download bundle");
  const design = '{ "name": "dropped", "constants": [7, 23] }';
  await drop(page, "dropped.tapsmith (1).json", Buffer.from(`\ufeff${design}`, "utf16le"));
  await expect(studio.field("Constants")).toHaveValue("7, 23");
  await drop(page, "audio_lowpass.zip", bundle);
  await expect(studio.field("Design name")).toHaveValue("audio_lowpass");
  await drop(page, "audio_lowpass.zip", bundle);
  expect((await studio.myDesigns()).sort()).toEqual(["audio_lowpass", "dropped"]);

  await drop(page, "taps.csv", "1\n2\n1\n");
  await expect(page.getByRole("dialog")).toContainText("taps.csv");
  await page.keyboard.press("Escape");

  await drop(page, "cut.json", design.slice(0, -5));
  await expect(page.getByRole("alert")).toContainText("cut.json was not opened");
  await studio.button("Mend its text").click();
  await expect(page.locator(".monaco-editor").first()).toContainText("dropped");

  await drop(page, "other.tapsmith.json", '{ "name": "other", "constants": [5] }', ".monaco-editor .view-lines");
  await expect(studio.field("Design name")).toHaveValue("other");
  await studio.button("Share").click();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await studio.button("Copy link").click();
  await expect(studio.button("Copied")).toBeVisible();
  await studio.button("Close").click();
  await studio.button("Undo").click();
  await expect(page.getByText("not in force")).toBeVisible();
  await page.keyboard.press("Control+v");
  await expect(studio.field("Design name")).toHaveValue("other");
});

bare("the first scripts are within their budget, and alone give a frame that keeps work", async ({ page }) => {
  const scripts = firstScripts("dist/studio");
  expect(gzippedBytes("dist/studio", scripts)).toBeLessThan(FIRST_PAINT_BYTES);
  await page.route(
    ({ pathname }) => pathname.endsWith(".js") && !scripts.includes(pathname.slice(1)),
    (route) => route.abort(),
  );
  const studio = new Studio(page);
  await page.goto("./");
  await expect(studio.field("Sample rate")).toHaveValue("48 kHz");
  await studio.type("Design name", "kept");
  await studio.autosaved();
});
