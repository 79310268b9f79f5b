import { expect } from "@playwright/test";
import { makeTest, readTree, scratch, write } from "./support/files.ts";
import { test } from "./support/studio.ts";

async function newWavelet(studio, page) {
  await studio.button("New").click();
  await page.getByRole("menuitem", { name: /^Wavelet transform/ }).click();
  await expect(studio.status).toContainText("cdf-9/7, 3 levels");
}

const defineBy = (page, way) => page.getByRole("radio", { name: way, exact: true }).first().click();
const alertIn = (page, section) => page.getByRole("region", { name: section, exact: true }).getByRole("alert");

function figure(page, row, column) {
  const columns = ["reconstruction", "alias", "dc", "band", "moments", "gain"];
  const table = page.getByRole("table", { name: "Figures of the bank" });
  return table.getByRole("row", { name: row }).getByRole("cell").nth(columns.indexOf(column));
}

test("a changed lifting constant moves the error, and its bundle passes in Icarus", async ({ studio, page }) => {
  await newWavelet(studio, page);
  await page.getByLabel("Wavelet", { exact: true }).selectOption("legall-5/3");
  await expect(studio.status).toContainText("lossless");
  await expect(figure(page, "Quantised", "dc")).toHaveText("0");
  await expect(figure(page, "Ideal", "moments")).toHaveText("2 and 2");

  await defineBy(page, "Lifting");
  await expect(studio.field("Step 1 constant 1")).toHaveValue("-0.5");
  // A constant input leaves 1 - 2 * 7/16 = 1/8 in the high band, and 1 + 2 * 1/4 * 1/8 = 17/16 in the low.
  await studio.type("Step 1 constant 1", "-7/16");
  await expect(figure(page, "Quantised", "dc")).toHaveText((2 / 17).toFixed(2));
  await expect(figure(page, "Ideal", "moments")).toHaveText(/^0 and/);
  await expect(figure(page, "Quantised", "reconstruction")).toHaveText("0");
  await studio.type("Low gain", "0.7");
  await expect(figure(page, "Quantised", "reconstruction")).toHaveText(/e-[45]$/);
  await expect(figure(page, "Ideal", "reconstruction")).toHaveText("0");

  await studio.type("Width", "20");
  await studio.type("Levels", "7");
  await expect(alertIn(page, "Specification")).toContainText("20 samples are down to 1 after level 5");
  await studio.button("Use 5").click();
  await studio.settled();

  await studio.show("Structure");
  await expect(page.getByRole("img", { name: /^Lifting ladder/ })).toContainText("−7/16 ×(e[n] + e[n+1])");
  await studio.show("Adder graph");
  await expect(page.locator(".graph .tag").first()).toHaveText(/^(predict 1|update 1|low gain)$/);
  await studio.show("Simulate");
  await expect(page.locator(".bench .plot").first()).toBeVisible();

  const folder = await studio.bundle();
  expect(JSON.parse(readTree(folder)["dwt.tapsmith.json"]).chosen.bank.structure.steps[0].taps).toEqual([
    -0.4375, -0.4375,
  ]);
  expect(makeTest(folder)).toMatchObject({ status: 0, stdout: expect.stringContaining("PASS") });
});

test("zeros, angles and taps each start from the bank on screen", async ({ studio, page }) => {
  await newWavelet(studio, page);
  await defineBy(page, "Lattice");
  await expect(page.getByText("Only an orthogonal bank has a lattice, so this starts from db4")).toBeVisible();
  await defineBy(page, "Named");
  await page.getByLabel("Family").selectOption("Daubechies");
  await page.getByLabel("Wavelet", { exact: true }).selectOption("db2");
  await expect(studio.status).toContainText("db2");

  // Both real zeros in the analysis filter make the 5/3.
  await page.getByRole("radio", { name: "Zeros" }).last().click();
  const inner = page.getByRole("button", { name: /^Move the zero at 0.268/ });
  await expect(inner).toHaveAccessibleName(/to analysis$/);
  await studio.drag(inner, -500, 0);
  await expect(inner).toHaveAccessibleName(/to synthesis$/);
  await expect(page.getByRole("columnheader", { name: "Biorthogonal" })).toBeVisible();
  await inner.press("Enter");
  await expect(page.getByRole("columnheader", { name: "Orthogonal", exact: true })).toBeVisible();

  await defineBy(page, "Lattice");
  const before = await figure(page, "Ideal", "gain").textContent();
  await page.getByRole("slider", { name: "Angle 1" }).fill("20");
  await expect(figure(page, "Ideal", "gain")).not.toHaveText(before);
  await expect(figure(page, "Ideal", "reconstruction")).toHaveText("0");
  await expect(figure(page, "Ideal", "dc")).toHaveText("0");

  await defineBy(page, "Taps");
  await studio.field("Analysis low-pass").fill("-1 2 6 2 -1");
  await expect(alertIn(page, "Specification")).toContainText("This bank does not reconstruct");
  await studio.button("Import taps").click();
  await studio.field("Taps as text").fill("const double g[] = {0.5, 1.0, 0.5};");
  await page.getByLabel("Filter of the bank").selectOption("Synthesis low-pass");
  await studio.button("Use in this bank").click();
  await expect(figure(page, "Ideal", "moments")).toHaveText("2 and 2");
  await expect(page.getByRole("alert")).toHaveCount(0);

  await studio.show("Bands");
  const chooser = page.waitForEvent("filechooser");
  await studio.button("Choose a signal file").click();
  await (await chooser).setFiles(write(scratch("odd.csv"), Array.from({ length: 37 }, (_, n) => n * n).join("\n")));
  await expect(page.getByRole("img", { name: "Signal, from 0 to 1296" })).toBeVisible();
  // 37 samples halve, rounding up, to 19, 10 and 5.
  const periodic = page.getByRole("table", { name: "Round trips" }).getByRole("row", { name: /^Periodic/ });
  await expect(periodic.getByRole("cell").nth(1)).toHaveText(`${19 + 10 + 5 + 5}`);
  await page.getByRole("radio", { name: "Shift invariance" }).click();
  await expect(
    page
      .getByRole("row", { name: /^Analytic/ })
      .getByRole("cell")
      .last(),
  ).toHaveText("1.00 ×");
});
