import { test as base, expect } from "@playwright/test";
import { scratch, write } from "./support/files.ts";
import { test } from "./support/studio.ts";

for (const [fault, field, text, message] of [
  ["overlapping bands", "Band 2 from", "7 kHz", /overlap/],
  ["an edge past half the sample rate", "Band 2 to", "30 kHz", /half the sample rate/],
  ["limits that no length meets", "Band 2 from", "8.001 kHz", /4096/],
  ["a width out of range", "Input width", "99 bits", /at most 64/],
]) {
  test(`${fault}: the field says why, the last result stays, and the mend works`, async ({ studio, page }) => {
    const result = await studio.status.textContent();
    await studio.type(field, text);
    const alert = page.getByRole("complementary", { name: "Design" }).getByRole("alert");
    await expect(alert).toContainText(message);
    await expect(studio.field(field)).toHaveValue(text);
    await expect(studio.status).toHaveText(result);
    await expect(page.getByText("Showing the last good result")).toBeVisible();
    await expect(studio.button("Download bundle")).toBeDisabled();

    await alert.getByRole("button").first().click();
    await expect(alert).toHaveCount(0, { timeout: 90_000 });
  });
}

test("text that is no number stays in its field", async ({ studio, page }) => {
  await studio.type("Sample rate", "48 kHzz");
  await studio.field("Design name").click();
  await expect(page.getByRole("alert")).toContainText("Sample rate needs a number");
  await expect(studio.field("Sample rate")).toHaveValue("48 kHzz");
});

test("the design file's text is kept while it is broken, and takes effect once it is whole", async ({
  studio,
  page,
}) => {
  const replaceText = async (text) => {
    await page.locator(".monaco-editor").click();
    await page.keyboard.press("Control+a");
    await page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await page.keyboard.press("Control+v");
  };
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await studio.show("Code");
  await studio.button("Design file").click();
  await expect(page.locator(".monaco-editor")).toContainText("sampleRate");

  await replaceText('{ "name": "typed"\n"filter": {} }');
  await expect(page.getByRole("alert").filter({ hasText: "line 2" })).toContainText("A comma is missing");
  await replaceText('{ "name": "typed", "filter": { "tapps": [1, 7] } }');
  await expect(page.getByRole("alert").filter({ hasText: "filter.tapps" })).toContainText('Did you mean "taps"?');

  await studio.show("Response");
  await expect(studio.field("Design name")).toHaveValue("audio_lowpass");
  await studio.show("Code");
  await studio.button("Design file").click();
  await expect(page.locator(".monaco-editor")).toContainText("tapps");

  await replaceText('{ "name": "typed", "filter": { "taps": [1, 7] } }');
  await expect(studio.field("Design name")).toHaveValue("typed");
  await expect(studio.status).toContainText("2 taps");
});

test("a file that is no design leaves the work as it was", async ({ studio, page }) => {
  await studio.open(write(scratch("notes.tapsmith.json"), '{ "name": <b>bold</b> }'));
  await expect(page.getByRole("alert")).toContainText("notes.tapsmith.json was not opened");
  await expect(studio.field("Design name")).toHaveValue("audio_lowpass");
});

test("markup in a name, a file's name or a column's stays text", async ({ studio, page }) => {
  const markup = "<u id=own>a&amp;b";
  await studio.type("Design name", markup);
  await studio.autosaved();
  expect(await studio.myDesigns()).toEqual([markup]);
  const download = page.waitForEvent("download");
  await studio.button("Save").click();
  expect((await download).suggestedFilename()).toBe("u_id_own_a_amp_b.tapsmith.json");

  const buffer = Buffer.from(`${markup},other\n3,1\n-7,5\n4,2\n`);
  await studio.open({ name: `${markup}.csv`, mimeType: "text/csv", buffer });
  await expect(page.getByRole("dialog")).toContainText(`${markup}.csv`);
  await expect(page.getByRole("dialog")).toContainText(`"${markup}"`);
  await expect(page.locator("#own")).toHaveCount(0);
});

base("the page's policy stops inline script and other origins", async ({ page }) => {
  await page.goto("./");
  const blocked = await page.evaluate(async () => {
    const next = () => new Promise((resolve) => document.addEventListener("securitypolicyviolation", resolve));
    document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
    const script = await next();
    // The same server under another name is another origin.
    fetch(`http://localhost:${location.port}/`).catch(() => {});
    return [script.effectiveDirective, (await next()).effectiveDirective, document.title];
  });
  expect(blocked).toEqual(["script-src-elem", "connect-src", expect.stringContaining("Tapsmith")]);
});
