import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { BLOCK, GRAPH, test } from "./support/editor.ts";

const FILTER = {
  kind: "fir",
  name: "given",
  filter: { method: "given", taps: [10, 29, 45, -206, 45, 29, 10] },
  input: { bits: 8 },
  chosen: { multiplier: { graph: { ...GRAPH, outputs: [3, 1, 0, 2, 0, 1, 3].map((index) => GRAPH.outputs[index]) } } },
};

async function expectAccessible(page) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const { violations } = await new AxeBuilder({ page }).include("main").analyze();
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
  }
}

test("each drag and choice of the mouse reaches the Verilog, which passes in Icarus", async ({
  editor,
  studio,
  page,
}) => {
  await editor.open(BLOCK);

  await test.step("a pan, a zoom about the pointer, and a box that selects", async () => {
    const { x, y } = await editor.drawing.boundingBox();
    const start = await editor.centre(editor.node(3));
    await page.mouse.move(x + 8, y + 8);
    await page.mouse.down();
    await page.mouse.move(x + 38, y + 28);
    await page.mouse.up();
    const panned = await editor.node(3).boundingBox();
    const middle = await editor.centre(editor.node(3));
    expect(middle).toEqual([expect.closeTo(start[0] + 30, 0), expect.closeTo(start[1] + 20, 0)]);
    await page.mouse.move(...middle);
    await page.mouse.wheel(0, 200);
    await expect.poll(async () => (await editor.node(3).boundingBox()).width).toBeLessThan(0.9 * panned.width);
    expect(await editor.centre(editor.node(3))).toEqual(middle.map((at) => expect.closeTo(at, -0.5)));

    const [three, five] = [await editor.centre(editor.node(3)), await editor.centre(editor.node(5))];
    await page.mouse.move(three[0] - 70, Math.min(three[1], five[1]) - 50);
    await page.keyboard.down("Shift");
    await page.mouse.down();
    await page.mouse.move(three[0] + 50, Math.max(three[1], five[1]) + 50);
    await page.mouse.up();
    await editor.node(45).click();
    await editor.node(3).click();
    await page.keyboard.up("Shift");
    await expect(editor.selected).toHaveText(["5", "45"]);
    await page.keyboard.press("Escape");
    await page.keyboard.press("f");
  });

  await test.step("hover, and a move that is undone, redone, saved and restored", async () => {
    await editor.node(45).hover();
    await expect(page.getByRole("tooltip")).toContainText(/45 = 11«2 \+ x14 bits · 12 full adders · depth 3y0 = 45/);
    await expect(editor.drawing.locator(".node.lit [data-node]")).toHaveText(["x", "3", "11", "45"]);
    const offset = async () => {
      const [[x, y], [inputX, inputY]] = [await editor.centre(editor.node(5)), await editor.centre(editor.node("x"))];
      return [Math.round(x - inputX), Math.round(y - inputY)];
    };
    const [x, y] = await offset();
    await studio.drag(editor.node(5), -40, 60);
    const moved = await offset();
    expect(Math.hypot(moved[0] - x + 40, moved[1] - y - 60)).toBeLessThan(6);
    await page.keyboard.press("Control+z");
    await expect.poll(offset).toEqual([x, y]);
    await page.keyboard.press("Control+Shift+z");
    await expect.poll(offset).toEqual(moved);
    const place = await editor.node(5).locator("..").getAttribute("transform");
    await studio.settled();
    await studio.autosaved();
    await page.reload();
    await studio.show("Adder graph");
    await expect(editor.node(5).locator("..")).toHaveAttribute("transform", place);
    expect(Object.keys((await studio.savedDesign()).chosen.multiplier.positions)).toContain("4");
  });

  await test.step("a loop is refused, and a wire is led from a node that lights up", async () => {
    await editor.carry(editor.terminal(11, 0), editor.node(45));
    await expect(page.getByText("Would make a loop")).toBeVisible();
    await expect(editor.drawing.locator(".node.keeps [data-node]")).toHaveText(["x", "3", "5", "29"]);
    await page.mouse.up();
    await expect(editor.node(11)).toHaveAccessibleName(/11 = x«3 \+ 3/);
    await editor.drag(editor.terminal(11, 0), editor.node(5));
    await expect(editor.costs).toContainText(/6 adders ±0.* full adders \+\d.*depth 4 ±0/);
    expect((await editor.built()).verilog).toContain("11x = 5x + 2*3x");
  });

  await test.step("a drag from a port offers new adders, the useful first", async () => {
    await editor.drag(editor.part("port", 5), editor.node("x"));
    const choices = page.getByRole("listbox", { name: "New adder from 5 and x" }).getByRole("option");
    await expect(choices.first()).toContainText(/makes|takes over/);
    await choices.filter({ hasText: /^9 = / }).click();
    const { verilog } = await editor.built();
    expect(verilog).toContain("9x = 2*5x - x");
    expect(verilog).toContain("45x = 4*9x + 9x");
    expect(verilog).not.toContain("x11");
  });

  await test.step("another recipe, at the cost that its row gives", async () => {
    await editor.node(29).click();
    const recipe = page.getByRole("button", { name: /^x«5 − 3\b/ });
    const [, promised] = /Full adders (.?\d+)/.exec(await recipe.textContent());
    await recipe.click();
    await expect(editor.costs).toContainText(`full adders ${promised}`);
    expect((await editor.built()).verilog).toContain("29x = 32x - 3x");
  });

  await test.step("a deleted node is made up for", async () => {
    await editor.node(3).click();
    await studio.button("Delete and repair").click();
    await expect(editor.costs).toContainText("5 adders −1");
    const { verilog } = await editor.built();
    expect(verilog).toContain("29x = 4*5x + 9x");
    expect(verilog).not.toMatch(/\bx3\b/);
  });

  await test.step("the drawing is exported as it looks", async () => {
    const svg = (await studio.download("Export as SVG")).toString();
    const summary = await page.evaluate((text) => {
      const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
      return [...parsed.querySelectorAll("[data-node] text")].map(
        (label) => label.getAttribute("fill") && label.textContent,
      );
    }, svg);
    expect(summary.toSorted()).toEqual(["103", "29", "45", "5", "9", "x"]);
  });
});

test("a wrong graph is marked and never exported, and can be undone, repaired or adopted", async ({
  editor,
  studio,
  page,
}) => {
  await editor.open(FILTER);
  const wrong = page.getByRole("region", { name: "Wrong outputs" });
  const breakIt = async () => {
    await (await editor.terminal(103, 0)).click();
    await page.keyboard.type("2\n");
    await expect(wrong).toContainText("h3 is −322, not −206");
  };

  await breakIt();
  await expect(editor.node(161)).toHaveAccessibleName(/serves h3, wrong/);
  await expect(wrong.locator(".scatterlayer .trace")).toHaveCount(2);
  await expectAccessible(page);
  await expect(studio.status).toContainText("cannot be built");
  await expect(studio.button("Download bundle")).toBeDisabled();
  await studio.button("Undo the edit").click();
  await expect(wrong).toBeHidden();

  // Dragged to a node that cannot keep the value, a wire changes it, and so does an output.
  await editor.drag(editor.terminal(103, 0), editor.node(11));
  await editor.drag(editor.part("outputs", 5), editor.node(3));
  await expect(wrong).toContainText("3 outputs are wrong: h0 is 6, not 10");
  await studio.button("Repair").click();
  await expect(wrong).toBeHidden();
  expect((await editor.built()).manifest.taps).toEqual(FILTER.filter.taps);

  // The selection goes round the views. The cycle view draws the edited graph.
  await editor.node(45).click();
  await studio.show("Response");
  await expect(page.locator(".tap.lit")).toHaveCount(2);
  await expect(studio.field("Tap value")).toHaveValue("45");
  await page.getByRole("slider", { name: "Tap 3", exact: true }).focus();
  await studio.show("Simulate");
  await page.getByRole("radio", { name: "Cycles", exact: true }).click();
  await expect(editor.selected).toHaveText(["103"]);
  await expect(studio.button("x103")).toHaveAttribute("aria-pressed", "true");
  await expect(editor.node(103)).toBeInViewport({ ratio: 1 });
  await editor.node(29).click();
  await studio.show("Adder graph");
  await expect(editor.selected).toHaveText(["29"]);

  await studio.button("Operand 2: sign plus").click();
  await studio.button("Adopt the new taps").click();
  await expect(wrong).toBeHidden();
  const { verilog, manifest } = await editor.built();
  expect(verilog).toContain("19x = 8*3x - 5x");
  expect([manifest.taps[1], manifest.taps[5]]).toEqual([19, 19]);
});

test("pins outlast a search and a new specification, and registers follow a drop in a band", async ({
  editor,
  studio,
  page,
}) => {
  await editor.open(BLOCK);
  await editor.node(29).click();
  await studio.button("Pin").click();
  await studio.button("Optimise").click();
  await page.getByRole("menuitem", { name: "Optimise around the pins" }).click();
  await expect(editor.costs).toContainText("5 adders −1");
  await expect(editor.node(29)).toHaveAccessibleName(/29 = 3«3 \+ 5/);
  await studio.settled();

  await studio.field("Constants").fill("45, 29, 7, 1021");
  await studio.field("Constants").blur();
  await expect(editor.node(1021)).toBeVisible();
  await expect(editor.node(29)).toHaveAccessibleName(/29 = 3«3 \+ 5, serves y1, pinned/);
  await studio.button("Undo").click();
  await expect(editor.node(103)).toBeVisible();
  await studio.button("Redo").click();

  await page.getByRole("checkbox", { name: "Pipelined" }).check();
  await expect(editor.drawing.getByText("Stage 2")).toBeVisible();
  await studio.settled();
  const before = await editor.built();
  expect(before.verilog).toContain("29x = 8*3x + 5x");
  await editor.carry(editor.node(29), editor.drawing.locator('[data-band="1"] rect'));
  await expect(page.getByText("Not before stage 2")).toBeVisible();
  await page.mouse.move(...(await editor.centre(editor.drawing.locator('[data-band="3"] rect'))));
  await page.mouse.up();
  const after = await editor.built();
  for (const register of ["x29_s3_q", "x3_s2_q", "x5_s2_q"]) expect(after.verilog).toContain(register);
  expect(after.verilog).not.toContain("x29_s2_q");
  expect(after.manifest.latency).toBe(before.manifest.latency + 1);
});

test("the keyboard does it all", async ({ editor, studio, page }) => {
  await editor.open(BLOCK);
  const keys = async (...presses) => {
    for (const press of presses) await page.keyboard.press(press);
  };
  const find = async (query, value) => {
    await keys("/");
    await page.keyboard.type(`${query}\n`);
    await expect(editor.node(value)).toHaveAttribute("aria-selected", "true");
  };
  const choose = async (value) => {
    await expect(page.getByRole("dialog").getByRole("option").first()).toBeVisible();
    await page.keyboard.type(`${value}\n`);
    await expect(editor.drawing).toBeFocused();
  };

  await find("22", 11);
  const [x, y] = await editor.centre(editor.node(11));
  await keys("Shift+ArrowDown");
  expect((await editor.centre(editor.node(11))).map((at, axis) => Math.sign(Math.round(at - [x, y][axis])))).toEqual([
    0, 1,
  ]);
  await keys("e", "Enter");
  await choose(5);
  await expect(editor.node(11)).toHaveAccessibleName(/11 = 5 \+ 3«1/);

  await find("y1", 29);
  await expect(page.getByRole("button", { name: /^x«5 − 3\b/ })).toBeVisible();
  await expectAccessible(page);
  await keys("r", "Enter", "p");
  await expect(editor.node(29)).not.toHaveAccessibleName(/3«3 \+ 5/);
  await expect(editor.node(29)).toHaveAccessibleName(/pinned/);

  await keys("Escape", "Control+ArrowRight", "a");
  await choose(127);
  await expect(editor.node(127)).toHaveAccessibleName(/127 = x«7 − x, unused/);
  await keys("Delete");
  await expect(editor.node(127)).toBeHidden();
  await studio.command("fewest full adders");
  await expect(editor.costs).toContainText(/full adders −/);
  await keys("t");
  const { stored } = await editor.built();
  expect([stored.positions, stored.pinned.length]).toEqual([undefined, 1]);
});

test("the first edit stops a search from replacing the graph", async ({ editor, studio, page }) => {
  const constants = Array.from({ length: 12 }, (_, index) => ((index + 1) ** 5 * 48271) % 2 ** 24);
  await editor.open(
    { kind: "constants", name: "searching", constants, optimiser: { effort: 1000 } },
    { searching: true },
  );
  await expect(editor.drawing.getByText("y11")).toBeAttached();
  // The search may move the node between aiming and pressing.
  await expect(async () => {
    await page.mouse.up();
    await page.mouse.move(...(await editor.centre(editor.node("x"))));
    await page.mouse.down();
    expect(await editor.selected.allTextContents()).toEqual(["x"]);
  }).toPass();
  await page.mouse.move(420, 200, { steps: 3 });
  const held = await editor.drawing.locator("[data-node]").allTextContents();
  await expect(studio.status).toHaveAttribute("aria-busy", "true");
  await page.mouse.up();
  await studio.settled();
  await expect(editor.drawing.locator("[data-node]")).toHaveText(held);
  expect((await studio.savedDesign()).chosen.multiplier.graph.nodes).toHaveLength(held.length - 1);
});

test("removing the half adders stores a value negated, and keeps the products", async ({ editor, studio, page }) => {
  const terms = [
    { from: 0, shift: 3, sign: 1 },
    { from: 0, shift: 0, sign: -1 },
  ];
  const graph = { inputs: 1, nodes: [{ terms }], outputs: [{ from: 1, shift: 0, sign: -1 }] };
  await editor.open({ ...BLOCK, constants: [-7], chosen: { multiplier: { graph } } });
  await studio.button("Optimise").click();
  await page.getByRole("menuitem", { name: "Remove the half adders" }).click();
  expect((await editor.built()).stored.graph.outputs).toEqual([{ from: 1, shift: 0, sign: 1 }]);
});
