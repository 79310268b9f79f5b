import { expect } from "@playwright/test";
import { makeTest, readTree, scratch, write } from "./support/files.ts";
import { test } from "./support/studio.ts";

const block = (constants, optimiser) =>
  write(scratch("block.tapsmith.json"), { kind: "constants", name: "block", constants, optimiser });

test("a method is adopted from the comparison, and a pipelined block passes in Icarus", async ({ studio, page }) => {
  await studio.open(block([29, 43, 91, 683], { effort: 0.1 }));
  await expect(studio.status).toContainText("4 constants");
  await studio.button("Compare methods").click();
  const row = page.getByRole("row", { name: /CSD/ });
  await expect(page.getByRole("table", { name: "Methods" })).toHaveAttribute("aria-busy", "false");
  const [adders, depth] = await row.getByRole("cell").allTextContents();
  await row.getByRole("button").click();
  await expect(studio.status).toContainText(`${adders} adders, depth ${depth}`);
  await studio.settled();
  expect((await studio.savedDesign()).optimiser.algorithm).toBe("csd");

  await studio.button("Undo").click();
  await page.getByRole("checkbox", { name: "Pipelined" }).check();
  const folder = await studio.bundle();
  // 683 has six signed digits, so it takes at least three stages after the input register.
  expect(JSON.parse(readTree(folder)["manifest.json"]).latency).toBeGreaterThanOrEqual(4);
  expect(makeTest(folder).status).toBe(0);
});

test("a long search shows its progress, and Stop keeps its best so far", async ({ studio, page }) => {
  const constants = Array.from({ length: 30 }, (_, index) => ((index + 3) ** 3 * 2654435761) % 1048573);
  await studio.open(block(constants, { effort: 5000 }));
  await expect(studio.status).toContainText("30 constants");
  await expect(page.getByRole("progressbar", { name: "Sharing adders" })).toBeVisible();
  await studio.button("Stop").click();
  await studio.settled();
  expect((await studio.savedDesign()).chosen.multiplier.graph.outputs).toHaveLength(30);
});
