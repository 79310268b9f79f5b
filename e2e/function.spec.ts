import { expect } from "@playwright/test";
import { makeTest, readTree, scratch, tapsmith, write } from "./support/files.ts";
import { test } from "./support/studio.ts";

async function newFunction(studio) {
  await studio.button("New").click();
  await studio.page.getByRole("menuitem", { name: /^Function/ }).click();
  await studio.button("More options").click();
  await studio.type("Effort", "0.05");
}

const choose = (page, name, label) => page.getByRole("combobox", { name, exact: true }).selectOption({ label });

test("a formula is mended, downloaded and passes its bench on every input", async ({ studio, page }) => {
  await newFunction(studio);
  await choose(page, "Function", "Your formula");
  await studio.type("Formula", "ln(x) / 2x");
  await expect(page.getByRole("alert")).toContainText('"x" at character 10');
  await studio.type("Formula", "ln(x) / 2");
  await expect(page.getByRole("alert")).toContainText("undefined at x = 0 (input 0), where ln(x) is infinite");
  await studio.type("To", "3");
  await studio.type("From", "1");
  await studio.type("Fraction bits", "9");
  await studio.settled();
  await expect(studio.status).toContainText("within limit");
  await expect(page.getByRole("region", { name: "Beside a ROM" })).toContainText("bit-products are smaller");
  await expect(page.getByRole("img", { name: "Accuracy against the number of terms" }).locator(".js-line")).toHaveCount(
    3,
  );

  await studio.show("Simulate");
  await page.getByRole("radio", { name: "Ramp" }).click();
  await expect(studio.field("Samples")).toHaveValue("1024");
  await expect(page.getByRole("status", { name: "Peak error" })).toHaveText(/^(0\.\d+|1) LSB$/);

  const folder = await studio.bundle();
  expect(makeTest(folder)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^PASS/) });
  const files = readTree(folder);
  const numbers = (path) => files[path].trim().split("\n").map(Number);
  const [inputs, expected] = [numbers("model/input.txt"), numbers("model/expected.txt")];
  expect(new Set(inputs).size).toBe(1024);
  const errors = inputs.map((input, at) => Math.abs(expected[at] - 256 * Math.log(1 + input / 512)));
  expect(Math.max(...errors)).toBeLessThan(1);

  const design = `${folder}/func.tapsmith.json`;
  expect(tapsmith("build", design, "--out", scratch("built")).stdout).toContain("over all 1,024 inputs");
  expect(readTree(scratch("built"))["rtl/func.v"]).toBe(files["rtl/func.v"]);
  const simulated = tapsmith("simulate", design, "--input", `${folder}/model/input.txt`, "--json");
  expect(JSON.parse(simulated.stdout).output).toEqual(expected);
});

test("a table is typed or read from a file, and is built as a ROM where that is smaller", async ({ studio, page }) => {
  await newFunction(studio);
  await choose(page, "Function", "Your table");
  await studio.field("Table").fill("0,5\n1,25\n-2,5\n3,75");
  await expect(page.getByText("4 values, for the lowest input first.")).toBeVisible();
  await studio.field("Table").fill("1\n2\nthree\n4");
  await expect(page.getByRole("alert")).toContainText("Line 3");
  await studio.field("Table").press("Escape");

  const table = Array.from({ length: 64 }, (_, x) => (x * x * x * 37) % 251);
  const csv = write(scratch("gamma.csv"), `index;level\r\n${table.map((y, x) => `${x};${y}`).join("\r\n")}`);
  tapsmith("import", csv, "--kind", "function", "--out", scratch("imported", "gamma.json"));
  expect(JSON.parse(readTree(scratch("imported"))["gamma.json"]).function.table).toEqual(table);
  await studio.open(csv);
  await studio.button("Use as this function's table").click();
  await expect(page.getByRole("region", { name: "Beside a ROM" })).toContainText("A plain ROM is smaller");
  await studio.button("Build the ROM instead").click();
  await expect(studio.status).toContainText("ROM of 512 bits");
  await studio.settled();
  const folder = await studio.bundle();
  expect(makeTest(folder).status).toBe(0);
  expect(readTree(folder)["model/expected.txt"].split("\n").slice(0, 64).map(Number)).toEqual(table);
});
