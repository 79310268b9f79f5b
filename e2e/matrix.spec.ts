import { expect } from "@playwright/test";
import { test } from "./support/editor.ts";
import { scratch, tapsmith, write } from "./support/files.ts";

const ROWS = [
  [23, 37, -6],
  [11, 25, 45],
  [-19, 7, 29],
];

const gridOf = (page) => page.getByRole("grid", { name: "Entries", exact: true });

async function entries(page) {
  const rows = await gridOf(page).locator("tbody tr").all();
  const texts = await Promise.all(rows.map((row) => row.locator("td").allTextContents()));
  return texts.map((row) => row.join(" ").replaceAll("−", "-")).join("; ");
}

async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("Control+v");
}

async function startMatrix({ page, studio }) {
  await studio.button("New").click();
  await page.getByRole("menuitem", { name: "Constant matrix" }).click();
  await studio.button("Search").click();
  await studio.type("Effort", "0.05");
  await page.locator("#entry-0-0").click();
}

test("a pasted matrix is approximated, its graph edited, and its bundle passes", async ({ studio, editor, page }) => {
  await startMatrix({ page, studio });
  await paste(page, ROWS.map((row) => `${row.join("\t")}\r\n`).join(""));
  await expect(studio.status).toContainText("3 × 3 matrix");
  await studio.settled();
  const adders = async () => Number(/(\d+) adders/.exec(await studio.status.textContent())[1]);
  const exact = await adders();

  await page.getByRole("button", { name: /^Allow an error of 4:/ }).click();
  await expect(studio.field("Per row")).toHaveValue("4");
  await expect(page.getByRole("img", { name: /^Heat map/ })).toBeVisible();
  await studio.settled();
  expect(await adders()).toBeLessThan(exact);
  const approximate = (await studio.savedDesign()).chosen.matrix.rows;
  for (const [k, row] of approximate.entries()) {
    expect(row.reduce((sum, entry, n) => sum + Math.abs(entry - ROWS[k][n]), 0)).toBeLessThanOrEqual(4);
  }

  await studio.show("Adder graph");
  const serving = editor.drawing.getByRole("option", { name: /serves y0/ });
  const input = (name) => editor.drawing.getByRole("option", { name: new RegExp(`^input ${name}`) });
  const wrong = page.getByRole("region", { name: "Wrong outputs" });
  const misWire = async () => {
    const id = await serving.getAttribute("data-node");
    await editor.drag(editor.drawing.locator(`[data-terminal="${id}.0"]`), input("x2"));
    await expect(wrong).toContainText("y0 is");
  };
  await misWire();
  await studio.button("Repair").click();
  await expect(wrong).toBeHidden();

  await editor.drag(editor.drawing.locator('[data-port="0"]'), input("x1"));
  await page.getByRole("combobox", { name: "Value" }).fill("x0 - 16x1");
  await page
    .getByRole("listbox", { name: /^New adder/ })
    .getByRole("option")
    .first()
    .click();
  await page.keyboard.press("p");
  await page.keyboard.press("o");
  await studio.settled();
  await expect(editor.drawing.getByRole("option", { name: /^adder x0 − 16x1 .*pinned/ })).toBeVisible();
  const repaired = await editor.built();
  expect(repaired.manifest.matrix).toEqual(approximate);
  expect(repaired.stored.pinned).toHaveLength(1);

  await misWire();
  await studio.button("Adopt the new rows").click();
  await studio.settled();
  const { manifest } = await editor.built();
  expect(manifest.matrix[0]).not.toEqual(approximate[0]);
  await studio.show("Matrix");
  expect(await entries(page)).toBe(manifest.matrix.map((row) => row.join(" ")).join("; "));
});

test("the grid takes keys, blocks and files, and names the place of a fault", async ({ studio, page }) => {
  await startMatrix({ page, studio });
  const shows = (text) => expect.poll(() => entries(page)).toBe(text);
  await paste(page, "T = [1 2; 3 4];");
  await shows("1 2; 3 4");
  for (const [text, key] of [
    ["-5", "Tab"],
    ["3/8", "Tab"],
    ["7", "Enter"],
    ["99", "Escape"],
  ]) {
    await page.keyboard.type(text);
    await page.keyboard.press(key);
  }
  await shows("-5 0.375; 7 4");
  await page.keyboard.press("ArrowRight");
  await paste(page, "[[8, 9]]");
  await shows("-5 0.375 0; 7 8 9");
  await page.keyboard.press("Shift+ArrowUp");
  await page.keyboard.press("Control+c");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("0.375\n8");
  await page.keyboard.press("Delete");
  await shows("-5 0 0; 7 0 9");
  await page.keyboard.press("Control+z");

  const alert = page.getByRole("alert");
  await page.keyboard.type("1x\n");
  await expect(alert).toContainText('Row 1, column 2: "1x" is not a number');
  await page.keyboard.press("Escape");
  await paste(page, "1 2 3\n4 5\n6 7 8");
  await expect(alert).toContainText("row 2 has 2 values");
  await paste(page, "1,2,3\n4,,6");
  await expect(alert).toContainText("Row 2, column 2 is empty");
  await shows("-5 0.375 0; 7 8 9");

  await studio.open(write(scratch("layer.m"), "A = [1 2; 3 4];\nB = [5 6 7];\n"));
  await studio.button("B").click();
  await shows("5 6 7");
  await studio.command("Transpose");
  await shows("5; 6; 7");
});

test("the image view shows what a DCT's error costs", async ({ studio, page }) => {
  await studio.command("Approximate DCT");
  await expect(studio.status).toContainText("8 × 8 matrix");
  await studio.show("Image");
  const results = page.getByRole("region", { name: "Image results" });
  await expect(results).toContainText("With no error allowed");
  const [approximate, rounded] = (await results.locator("dd").allTextContents()).map(Number.parseFloat);
  expect(approximate).toBeGreaterThan(25);
  expect(approximate).toBeLessThan(rounded);
});

test("tapsmith matrix gives a graph, and simulate takes a vector a line", () => {
  const file = write(scratch("t.csv"), "0,5;-0,25\n0,75;1\n");
  expect(tapsmith("matrix", file)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Row 1, column 1.*--width/),
  });
  const result = JSON.parse(tapsmith("matrix", file, "--width", "4", "--time", "0", "--json").stdout);
  expect(result).toMatchObject({
    rows: [
      [2, -1],
      [3, 4],
    ],
    fractionBits: 2,
    graph: { inputs: 2 },
  });
  expect(Object.keys(result)).toEqual(
    expect.arrayContaining(["adders", "depth", "cost", "lowerBound", "optimal", "seconds"]),
  );

  const design = write(scratch("t.tapsmith.json"), { matrix: result.rows, optimiser: { effort: 0 } });
  const { stdout } = tapsmith("simulate", design, "--input", write(scratch("x.csv"), "0,1\n1,10\n2,-3\n"));
  expect(stdout).toBe("-1,4\n-8,43\n7,-6\n");
});
