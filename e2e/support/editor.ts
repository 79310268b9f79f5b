import { expect } from "@playwright/test";
import { makeTest, readTree, scratch, write } from "./files.ts";
import { test as base } from "./studio.ts";

const term = (from, shift = 0, sign = 1) => ({ from, shift, sign });

/** 3 = 2 + 1, 11 = 8 + 3, 45 = 4 * 11 + 1, 5 = 4 + 1, 29 = 8 * 3 + 5 and 103 = 2 * 29 + 45: it has adders to spare. */
export const GRAPH = {
  inputs: 1,
  nodes: [
    [term(0, 1), term(0)],
    [term(0, 3), term(1)],
    [term(2, 2), term(0)],
    [term(0, 2), term(0)],
    [term(1, 3), term(4)],
    [term(5, 1), term(3)],
  ].map((terms) => ({ terms })),
  outputs: [term(3), term(5), term(6, 1, -1), term(4, 1)],
};

export const BLOCK = {
  kind: "constants",
  name: "block",
  constants: [45, 29, -206, 10],
  input: { bits: 8 },
  optimiser: { effort: 0.05 },
  chosen: { multiplier: { graph: GRAPH } },
};

/** The adder-graph editor as a user sees it. Adders are named by their values. */
class Editor {
  constructor(studio) {
    this.studio = studio;
    this.page = studio.page;
    this.drawing = this.page.getByRole("listbox", { name: "Adder graph" });
    this.selected = this.drawing.getByRole("option", { selected: true });
    this.costs = this.page.getByRole("status", { name: "Cost of the graph" });
    this.downloads = 0;
  }

  async open(design, { searching = false } = {}) {
    await this.studio.open(write(scratch(`${design.name}.tapsmith.json`), design));
    await expect(this.studio.field("Design name")).toHaveValue(design.name);
    if (!searching) await this.studio.settled();
    await this.studio.show("Adder graph");
    await expect(this.drawing).toBeVisible();
  }

  node(value) {
    return this.drawing.getByRole("option", { name: value === "x" ? /^input x/ : new RegExp(`^adder ${value} =`) });
  }

  async part(name, value, suffix = "") {
    return this.drawing.locator(`[data-${name}="${await this.node(value).getAttribute("data-node")}${suffix}"]`);
  }

  terminal(value, operand) {
    return this.part("terminal", value, `.${operand}`);
  }

  async centre(element) {
    const { x, y, width, height } = await (await element).boundingBox();
    return [x + width / 2, y + height / 2];
  }

  /** Presses on one element and moves over another, without letting go. */
  async carry(from, to) {
    await this.page.mouse.move(...(await this.centre(from)));
    await this.page.mouse.down();
    await this.page.mouse.move(...(await this.centre(to)), { steps: 4 });
  }

  async drag(from, to) {
    await this.carry(from, to);
    await this.page.mouse.up();
  }

  /** Downloads the bundle, runs its bench in Icarus, and gives its Verilog, manifest and design. */
  async built() {
    const folder = await this.studio.bundle(`bundle${++this.downloads}`);
    const files = readTree(folder);
    const { status, stdout } = makeTest(folder);
    expect([status, stdout]).toEqual([0, expect.stringContaining("PASS")]);
    const manifest = JSON.parse(files["manifest.json"]);
    const design = JSON.parse(files[`${manifest.top}.tapsmith.json`]);
    return { verilog: files[manifest.sources[0]], manifest, stored: design.chosen.multiplier };
  }
}

export const test = base.extend({
  editor: async ({ studio, page }, use) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await use(new Editor(studio));
  },
});
