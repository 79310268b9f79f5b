import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { makeTest, readTree, scratch, tapsmith, write } from "./support/files.ts";
import { test } from "./support/studio.ts";

const DESIGN = {
  name: "narrow",
  filter: { taps: [3, -11, 29, 75, 29, -11, 3] },
  input: { bits: 8 },
  optimiser: { effort: 0.05 },
};
const number = (text) => Number(text.replaceAll(",", ""));

test("a point is adopted, synthesised in the page, and downloaded as a bundle that passes", async ({
  studio,
  page,
}) => {
  test.setTimeout(600_000);
  await studio.open(write(scratch("narrow.tapsmith.json"), DESIGN));
  await expect(studio.field("Design name")).toHaveValue("narrow");
  await studio.show("Explore");
  const table = page.getByRole("table", { name: "Points" });
  const rows = table.locator("tbody tr");
  const yours = table.locator("[aria-current=true]");
  await expect(table).toHaveAttribute("aria-busy", "false", { timeout: 120_000 });
  const all = await rows.count();
  expect(all).toBeGreaterThanOrEqual(30);
  await expect(yours).toContainText("Transposed");
  expect(
    String(await studio.download("Export CSV"))
      .trim()
      .split("\n"),
  ).toHaveLength(all + 1);

  await table.getByRole("button", { name: "Latency" }).click();
  const latencies = (await rows.locator("td:nth-child(8)").allTextContents()).map(number);
  expect(latencies).toEqual(latencies.toSorted((a, b) => a - b));

  // Two samples a clock leave only the parallel forms, and the design itself for comparison.
  await studio.type("Required clock", "40 MHz");
  await studio.type("Required sample rate", "80M");
  await expect(rows.filter({ hasNotText: "Parallel" })).toHaveCount(1);
  await expect(page.getByRole("region", { name: "Advice" })).toContainText(
    "Parallel, lanes: 2 The smallest that keeps up",
  );
  await studio.type("Required sample rate", "4M");

  await table.getByRole("button", { name: "Digit-serial digit size: 2" }).click();
  await expect(yours).toContainText("Digit-serial");
  await studio.button("Undo").click();
  await expect(yours).toContainText("Transposed");
  await studio.button("Redo").click();
  await expect(yours).toContainText("digit size: 2");
  await studio.settled();

  const synthesis = page.getByRole("region", { name: "Synthesis" });
  await studio.button("Synthesise with Yosys").click();
  await studio.button("Cancel").click();
  await studio.button("Synthesise with Yosys").click();
  const luts = (row) => synthesis.getByRole("row", { name: row }).getByRole("cell").first();
  await expect(luts(/^Yosys/)).toBeVisible({ timeout: 300_000 });
  const ratio = number(await luts("Estimate").textContent()) / number(await luts(/^Yosys/).textContent());
  expect(Math.abs(ratio - 1)).toBeLessThan(0.25);

  const folder = await studio.bundle();
  expect(JSON.parse(readTree(folder)["narrow.tapsmith.json"]).hardware).toEqual({
    architecture: "digit-serial",
    digitBits: 2,
  });
  expect(makeTest(folder)).toMatchObject({ status: 0, stdout: expect.stringContaining("PASS") });
  expect(readFileSync("dist/studio/sw.js", "utf8")).not.toContain("on-demand");
});

test("the command explores a wavelet, says what does not apply, and refuses a kind with no architectures", () => {
  const design = write(scratch("bank.json"), {
    kind: "dwt",
    wavelet: "db2",
    levels: 2,
    size: [32],
    input: { bits: 8 },
  });
  const csv = scratch("points.csv");
  const { status, stdout } = tapsmith(
    "explore",
    design,
    "--json",
    "--out",
    csv,
    "--clock",
    "20MHz",
    "--sample-rate",
    "20M",
  );
  expect(status).toBe(0);
  const { points, refused } = JSON.parse(stdout);
  expect(new Set(points.map(({ architecture }) => architecture)).size).toBeGreaterThanOrEqual(4);
  expect(points.filter(({ current }) => current)).toMatchObject([{ architecture: "lifting", keepsUp: true }]);
  expect(points.filter(({ clocksPerSample, keepsUp }) => clocksPerSample > 1 && keepsUp)).toEqual([]);
  expect(refused).toContainEqual(expect.objectContaining({ architecture: "distributed" }));
  expect(readFileSync(csv, "utf8")).toMatch(/^Architecture,Options,LUTs,/);
  expect(tapsmith("explore", design, "--out", csv).status).toBe(2);

  const block = write(scratch("block.json"), { kind: "constants", constants: [7] });
  expect(tapsmith("explore", block)).toMatchObject({ status: 2, stderr: expect.stringContaining("no architectures") });
});
