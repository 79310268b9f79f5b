import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { makeTest, scratch, tapsmith, write } from "./support/files.ts";
import { test } from "./support/studio.ts";

const [WIDTH, HEIGHT] = [48, 34];

/** Red and white upright stripes, as the browser's own encoder writes them. */
async function stripes(page, type) {
  const bytes = await page.evaluate(
    async ([width, height, type]) => {
      const canvas = new OffscreenCanvas(width, height);
      const pen = canvas.getContext("2d");
      for (let x = 0; x < width; x++) {
        pen.fillStyle = x % 2 ? "#fff" : "#f00";
        pen.fillRect(x, 0, 1, height);
      }
      return [...new Uint8Array(await (await canvas.convertToBlob({ type })).arrayBuffer())];
    },
    [WIDTH, HEIGHT, type],
  );
  return Buffer.from(bytes);
}

function drop(page, name, bytes) {
  return page.evaluate(
    ([name, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...bytes]],
  );
}

test("an image is dropped, its bands are the command's, and the bundle passes its test", async ({ studio, page }) => {
  const reading = (name) => page.getByRole("status", { name, exact: true });
  const results = page.getByRole("region", { name: "Image results" });
  const png = await stripes(page, "image/png");

  await drop(page, "stripes.png", png);
  await studio.button("Open the example JPEG 2000 image").click();
  await expect(results).toContainText("Colour was turned to grey", { timeout: 60_000 });
  await expect(results).toContainText("The image has 48 × 34 pixels, and the design takes 512 × 512");
  await studio.button("Resize the design to 48 × 34").click();
  await expect(results).toContainText("48 × 34, from 0 to 255", { timeout: 60_000 });
  await studio.settled();
  await expect(reading("PSNR")).toHaveText("exact");
  await expect(reading("Kept")).toHaveText("1,632");

  // Red is a grey of 76, so every horizontal detail is 255 - 76.
  await page.getByRole("img", { name: /^Sub-bands/ }).focus();
  await page.keyboard.press("ArrowUp");
  await expect(reading("Sub-bands value")).toHaveText("HL1 (0, 16): 179");
  await expect(reading("Input value")).toHaveText("(24, 16): 76");
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);

  const design = write(scratch("image.tapsmith.json"), await studio.savedDesign());
  const simulate = (name, bytes, ...flags) =>
    tapsmith("simulate", design, "--input", write(scratch(name), bytes), ...flags);
  const { bands, cycles } = JSON.parse(simulate("stripes.png", png, "--json").stdout);
  expect(bands.hl1).toEqual(Array(17).fill(Array(24).fill(179)));
  await expect(page.getByRole("row", { name: /^forward/i })).toContainText(cycles.toLocaleString("en"));
  const deep = "P2 2 2 65535 0 1 2 60000";
  const refused = simulate("deep.pgm", deep);
  expect(refused.status).toBe(2);
  expect(refused.stderr).toContain("Set size to [2,2], or add --fit");
  expect(refused.stderr).toContain('Set input to {"bits":16,"signed":false}');
  expect(simulate("deep.pgm", deep, "--fit").stderr).toContain("Each pixel lost its lowest 8 bits");

  await page.getByRole("slider", { name: "Keep the largest" }).fill("12");
  await expect(reading("Kept")).toHaveText("163");
  await expect(reading("PSNR")).toHaveText(/^[\d.]+ dB$/);

  await studio.button("Compare").click();
  const compared = page.getByRole("table", { name: "Every architecture" });
  await expect(compared.getByRole("row", { name: /^Lifting, forward/ })).toContainText(cycles.toLocaleString("en"));
  await expect(compared.getByRole("row", { name: /^Dual tree/ })).toContainText("does not take 48");
  await studio.button("Close").click();

  const jpeg = await stripes(page, "image/jpeg");
  const chosen = page.getByRole("combobox", { name: "Image" }).locator("option:checked");
  await drop(page, "cut.jpg", jpeg.subarray(0, -40));
  await expect(page.getByRole("alert")).toContainText("cut.jpg was not opened. The image is damaged: it is cut short.");
  await expect(chosen).toHaveText("stripes.png");
  await drop(page, "stripes.jpg", jpeg);
  await expect(chosen).toHaveText("stripes.jpg");
  await expect(results).toHaveAttribute("aria-busy", "false");

  expect(makeTest(await studio.bundle())).toMatchObject({ status: 0 });
});
