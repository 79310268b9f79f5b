import { expect } from "@playwright/test";
import { readTree, scratch, tapsmith, write } from "./support/files.ts";
import { test } from "./support/studio.ts";

const TABLE = "Filter bank\r\n\r\nn;low;high\r\n0;0,25;-0,25\r\n1;0,5;0,5\r\n2;0,25;-0,25\r\n";
const COE = "radix=16;\ncoefdata=FFD,00B,02D,00B,FFD;\n";

test("a spreadsheet is previewed, asks for its column, and becomes a filter whose taps export again", async ({
  studio,
  page,
}) => {
  const dialog = page.getByRole("dialog", { name: "Import taps" });
  await studio.button("Import taps").click();
  await studio.field("Taps as text").fill("1, 2,\n3, oops, 5");
  await expect(dialog.getByRole("alert")).toContainText(/Line 2.*oops/);
  await expect(studio.button("Start a new filter")).toBeDisabled();

  const chooser = page.waitForEvent("filechooser");
  await studio.button("Choose a file").click();
  await (await chooser).setFiles(write(scratch("bank.csv"), Buffer.from(`\uFEFF${TABLE}`, "utf16le")));
  await expect(dialog.getByRole("alert")).toContainText("column");
  await dialog.getByLabel("Column").selectOption("low");
  await expect(dialog).toContainText(/3 real numbers.*Sum1.*symmetric/);
  await studio.button("Start a new filter").click();
  await expect(studio.field("Design name")).toHaveValue("bank");
  await expect(studio.status).toContainText("3 taps");

  await studio.button("Import taps").click();
  await studio.field("Taps as text").fill(COE);
  await expect(dialog).toContainText("-3 to 45");
  await dialog.getByLabel("Signed words").uncheck();
  await expect(dialog).toContainText("11 to 4093");
  await dialog.getByLabel("Signed words").check();
  await expect(dialog).toContainText("-3 to 45");
  await studio.button("Replace this filter's taps").click();
  await expect(studio.field("Taps")).toHaveValue("-3, 11, 45, 11, -3");

  await studio.button("Export taps").click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "Intel MIF" }).click();
  const exported = tapsmith("import", await (await download).path(), "--json");
  expect(JSON.parse(exported.stdout)).toMatchObject({ values: [-3, 11, 45, 11, -3], format: "mif" });
});

test("the command names the flag that settles a file, and writes a design that builds", () => {
  const table = write(scratch("bank.csv"), TABLE);
  expect(tapsmith("import", table)).toMatchObject({ status: 2, stderr: expect.stringContaining("--column") });
  expect(JSON.parse(tapsmith("import", table, "--column", "high", "--json").stdout).values).toEqual([
    -0.25, 0.5, -0.25,
  ]);

  const [coe, design] = [write(scratch("taps.coe"), COE), scratch("mine.tapsmith.json")];
  expect(tapsmith("import", coe, "--out", design).status).toBe(0);
  expect(tapsmith("import", coe, "--unsigned", "--out", design)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect(tapsmith("build", design, "--out", scratch("out")).status).toBe(0);
  expect(JSON.parse(readTree(scratch("out"))["manifest.json"])).toMatchObject({
    top: "mine",
    taps: [-3, 11, 45, 11, -3],
  });
});

test("JSON that names a wavelet is still taps, and too large a file is refused in the dialog", async ({
  studio,
  page,
}) => {
  await studio.open(write(scratch("bank.json"), { wavelet: "haar", dec_lo: [0.5, 0.5] }));
  const dialog = page.getByRole("dialog", { name: "Import taps" });
  const chooser = page.waitForEvent("filechooser");
  await dialog.getByRole("button", { name: "Choose a file" }).click();
  await (await chooser).setFiles(write(scratch("long.txt"), "1\n".repeat(2 ** 23 + 1)));
  await expect(dialog).toContainText("larger than the limit of 16 MiB");
});
