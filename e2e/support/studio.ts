import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { unzipSync } from "fflate";
import { fingerprint } from "../../packages/engine/src/stages/fingerprint.ts";
import { scratch, write } from "./files.ts";

/** The studio as a user sees it. */
export class Studio {
  constructor(page) {
    this.page = page;
    this.status = page.getByRole("status", { name: "Result" });
  }

  field(name) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async type(name, text) {
    await this.field(name).fill(text);
    await this.field(name).press("Enter");
  }

  async show(view) {
    await this.page.getByRole("tab", { name: view, exact: true }).click();
  }

  /** Waits until the searches have ended and the hardware has passed its check. */
  async settled() {
    await expect(this.status).toHaveAttribute("aria-busy", "false", { timeout: 90_000 });
    await expect(this.status).toContainText("bit-exact");
  }

  /** Drags with a real mouse, from an element's centre, by so many pixels. */
  async drag(element, dx, dy) {
    const { x, y, width, height } = await element.boundingBox();
    await this.page.mouse.move(x + width / 2, y + height / 2);
    await this.page.mouse.down();
    await this.page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 8 });
    await this.page.mouse.up();
  }

  async open(path) {
    const chooser = this.page.waitForEvent("filechooser");
    await this.button("Open").click();
    await (await chooser).setFiles(path);
  }

  /** Runs a command from the palette. */
  async command(words) {
    await this.status.waitFor({ state: "attached" });
    await this.page.keyboard.press("Control+k");
    await this.page.getByRole("combobox", { name: "Command" }).fill(words);
    // Stored designs join the list a moment after it opens.
    await this.page.getByRole("listbox", { name: "Commands" }).waitFor();
    await this.page.keyboard.press("Enter");
  }

  /** Waits until the design is in the browser's storage. */
  async autosaved() {
    await expect(this.page.getByRole("status", { name: "Autosave" })).toHaveText("Saved");
  }

  /** The names under My designs, the latest first. */
  async myDesigns() {
    await this.button("My designs").click();
    const dialog = this.page.getByRole("dialog", { name: "My designs" });
    await expect(dialog.getByRole("listitem").or(dialog.getByText("Nothing is here yet")).first()).toBeVisible();
    const names = await dialog.locator("strong").allTextContents();
    await this.button("Close").click();
    return names;
  }

  async anotherTab(address = "./") {
    const tab = new Studio(await this.page.context().newPage());
    await tab.page.goto(address);
    return tab;
  }

  async download(button) {
    const download = this.page.waitForEvent("download", { timeout: 90_000 });
    await this.button(button).click();
    return readFileSync(await (await download).path());
  }

  async savedDesign() {
    return JSON.parse(await this.download("Save"));
  }

  /** Downloads and unpacks the bundle, and gives its folder. */
  async bundle(folder = "downloaded") {
    const files = unzipSync(await this.download("Download bundle"));
    for (const [path, bytes] of Object.entries(files)) write(scratch(folder, path), bytes);
    return scratch(folder);
  }
}

/** Puts records in the library as the manual describes it, and gives all that it holds. */
export function library(page, records = {}) {
  return page.evaluate(async (toPut) => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const designs = (await done(indexedDB.open("tapsmith"))).transaction("designs", "readwrite").objectStore("designs");
    for (const [key, record] of Object.entries(toPut)) designs.put(record, key);
    const [keys, values] = await Promise.all([done(designs.getAllKeys()), done(designs.getAll())]);
    return Object.fromEntries(keys.map((key, index) => [key, values[index]]));
  }, records);
}

/** A filter example with its stored choices, but whose later searches are short: a full one takes seconds. */
async function withShortSearches(route) {
  const example = await (await route.fetch()).json();
  if (example.kind === "fir") {
    example.optimiser = { ...example.optimiser, effort: 0.05 };
    example.chosen.multiplier.basis = fingerprint([example.chosen.coefficients.taps, example.optimiser]);
  }
  await route.fulfill({ json: example });
}

/** Every journey starts on the finished example, and must end with no error logged and no request to another origin. */
export const test = base.extend({
  studio: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.context().on("request", (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(baseURL)) faults.push(request.url());
    });
    await page.context().route("**/examples/*.tapsmith.json", withShortSearches);
    const studio = new Studio(page);
    await page.goto("./");
    await studio.settled();
    await use(studio);
    expect(faults).toEqual([]);
  },
});
