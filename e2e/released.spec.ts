// What a release has stored in a browser or a link. These fixtures never change: a failure here calls for a migration.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { readTree } from "./support/files.ts";
import { library, test } from "./support/studio.ts";

const read = (path) => readFileSync(path, "utf8").trim();

async function expectReleased(studio, name) {
  await expect(studio.field("Design name")).toHaveValue(name);
  await studio.settled();
  const released = (ending) => JSON.parse(read(`packages/engine/test/fixtures/released/${name}.${ending}`));
  const { estimate: _, generator: __, ...promised } = released("expected.json").manifest;
  const files = readTree(await studio.bundle(name));
  expect(JSON.parse(files["manifest.json"])).toMatchObject(promised);
  expect(JSON.parse(files[`${name}.tapsmith.json`]).chosen).toEqual(released("tapsmith.json").chosen);
}

test("an autosave and a link of version 1 open whole, and build to the same core", async ({ studio, page }) => {
  await library(page, { released: JSON.parse(read("e2e/fixtures/autosave-1.json")) });
  const tab = await studio.anotherTab();
  await expectReleased(tab, "constants_edited");
  await tab.show("Code");
  await tab.button("Design file").click();
  await expect(tab.page.locator(".monaco-editor")).toContainText("half typed");

  await page.goto(`./${read("e2e/fixtures/link-1.txt")}`);
  await expectReleased(studio, "fir_searched");
});
