import { expect } from "@playwright/test";
import { makeTest, readTree } from "./support/files.ts";
import { test } from "./support/studio.ts";

const choose = (page, name, label) => page.getByRole("combobox", { name, exact: true }).selectOption({ label });

async function expectFresh(studio, text) {
  await expect(studio.status).toContainText(text);
  await expect(studio.status).toHaveAttribute("data-stale", "false");
  await expect(studio.page.getByRole("alert")).toHaveCount(0);
}

test("every method and type gives a working design, and the first comes back as it was", async ({ studio, page }) => {
  const before = await studio.savedDesign();
  const table = page.getByRole("region", { name: "Bands" });
  for (const method of ["Least squares", "Window", "Half-band", "Nyquist (L-th band)", "CIC compensation"]) {
    await choose(page, "Method", method);
    await expectFresh(studio, "meets spec");
  }
  await expect(page.getByRole("heading", { name: "Pass band, through the CIC filter" })).toBeVisible();
  for (const method of ["Raised cosine", "Root raised cosine", "Gaussian", "Your own taps"]) {
    await choose(page, "Method", method);
    await expectFresh(studio, "16 bits");
    await expect(table).toHaveCount(0);
  }
  await choose(page, "Method", "Equiripple");
  for (const type of ["Hilbert transformer", "Differentiator", "Ordinary"]) {
    await choose(page, "Type", type);
    await expectFresh(studio, "meets spec");
  }
  await expect(table).toContainText("0 Hz to 8 kHz");
  expect(await studio.savedDesign()).toEqual(before);
});

test("a minimum-phase window design shows in every plot, and its bundle passes in Icarus", async ({ studio, page }) => {
  const plot = (name) => page.getByRole("radio", { name, exact: true }).click();
  await studio.type("Band 2 attenuation", "40");
  await studio.type("Band 2 from", "16k");
  await choose(page, "Method", "Window");
  await expect(studio.field("Beta")).toHaveAttribute("placeholder", /^auto: \d/);
  await studio.type("Beta", "0");
  await studio.button("Let it be chosen for the limits").click();
  await page.getByRole("checkbox", { name: "Minimum phase" }).check();
  await studio.settled();

  await page.getByRole("checkbox", { name: "Log frequency axis" }).check();
  await page.getByRole("slider", { name: "Band 1 upper edge" }).press("ArrowLeft");
  await expect(studio.field("Band 1 to")).toHaveValue(/^7\.\d+ kHz$/);
  for (const [name, label, title] of [
    ["Phase", "Phase response", "degrees"],
    ["Group delay", "Group delay", "samples"],
    ["Impulse", "Impulse response", "Time"],
    ["Step", "Step response", "Time"],
    ["Zeros", "Zeros", "Imaginary part"],
  ]) {
    await plot(name);
    await expect(page.getByRole("img", { name: label, exact: true })).toContainText(title);
  }
  await expect(page.getByText(/The integer taps have \d+ zeros: [1-9]\d* inside/)).toBeVisible();

  const folder = await studio.bundle();
  expect(readTree(folder)["README.md"]).toMatch(/Window, Kaiser, beta [\d.]+, converted to minimum phase/);
  expect(makeTest(folder)).toMatchObject({ status: 0, stdout: expect.stringContaining("PASS") });
});
