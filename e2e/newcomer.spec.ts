// Jobs that someone new comes with, each done with no word from the manual.
import { expect } from "@playwright/test";
import { test } from "./support/editor.ts";
import { makeTest, readTree } from "./support/files.ts";

test.use({ viewport: { width: 1024, height: 720 } });

test("a decimator is asked for beside the sample rate, and its aliasing is mended in two clicks", async ({
  studio,
  page,
}) => {
  await expect(studio.field("Decimate")).toBeInViewport();
  await studio.type("Decimate", "3");
  await expect(page.getByText("Samples go in at 48 kHz and come out at 16 kHz.")).toBeInViewport();
  await studio.button("Pass up to 6400").click();
  await studio.button("Stop from 9600").click();
  await expect(page.getByText("folds into the pass band")).toHaveCount(0);

  await studio.button("Go to Hardware").click();
  await expect(studio.field("Output width")).toBeInViewport();
  const folder = await studio.bundle();
  expect(JSON.parse(readTree(folder)["manifest.json"])).toMatchObject({ decimate: 3, meetsSpec: true });
  expect(makeTest(folder).status).toBe(0);
});

test("another recipe makes a graph shallower, and one more click saves the stage", async ({ editor, studio, page }) => {
  const sum = (...terms) => ({ terms: terms.map(([from, shift = 0]) => ({ from, shift, sign: 1 })) });
  // 3 = 2 + 1, 11 = 8 + 3 and 45 = 4 * 11 + 1, with x delayed beside them.
  const nodes = [sum([0, 1], [0]), sum([0]), sum([2, 3], [1]), sum([2]), sum([3, 2], [4])];
  const graph = { inputs: 1, nodes, outputs: sum([5]).terms };
  await editor.open({
    name: "deep",
    constants: [45],
    optimiser: { objective: "registers" },
    chosen: { multiplier: { graph } },
  });
  await expect(studio.status).toContainText("latency 4");

  await editor.node(45).click();
  await page.getByText("3«4 − 3").click();
  await studio.button("Save 1 pipeline stage").click();
  await expect(studio.status).toContainText("latency 3");
  await expect(studio.button("Save 1 pipeline stage")).toHaveCount(0);
  expect((await editor.built()).manifest.latency).toBe(3);
});

test("a lossless pair for 1920 by 1080 has two names, and ports that join", async ({ studio, page }) => {
  await studio.button("New").click();
  await page.getByRole("menuitem", { name: "Wavelet transform" }).click();
  await page.getByLabel("Wavelet", { exact: true }).selectOption("legall-5/3");
  await studio.type("Width", "1920");
  await studio.type("Height", "1080");
  await expect(page.getByText("This bank is lossless as it is")).toBeVisible();
  const manifestIn = async (folder) => JSON.parse(readTree(await studio.bundle(folder))["manifest.json"]);
  const forward = await manifestIn("forward");

  await studio.button("Make the matching inverse core").click();
  await expect(studio.field("Design name")).toHaveValue("dwt_inverse");
  const inverse = await manifestIn("inverse");
  expect(inverse).toMatchObject({ size: [1920, 1080], roundTripError: 0, input: { bits: forward.output.bits } });
  expect(await studio.myDesigns()).toEqual(["dwt_inverse", "dwt"]);
});
