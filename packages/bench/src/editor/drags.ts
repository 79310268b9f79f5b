// Real drags in the built studio, each in a large graph that a search is still working on.
import type { Browser, Locator, Page } from "@playwright/test";
import { openDesign } from "../served-studio.ts";
import { type Longest, longestTasks } from "../trace.ts";

const LEAST_NODES = 300;
const TRIES = 8;
const MOVES = 40;
const FRAME_MS = 16;
const WATCH_MS = 2500;
const PATIENCE_MS = 40_000;

type Point = readonly [x: number, y: number];

interface Drag {
  readonly name: string;
  readonly constants: number;
  readonly objective: string;
  readonly holds: "node" | "wire";
  /** Where to press. */
  grip(page: Page): Promise<Locator>;
  /** Where to let go, which is worked out while the button is down. */
  goal(page: Page, from: Point): Promise<Point>;
}

async function centre(element: Locator): Promise<Point> {
  const box = await element.boundingBox();
  if (!box) throw new Error("What was to be dragged is not on screen.");
  return [box.x + box.width / 2, box.y + box.height / 2];
}

const redrawn = (page: Page) => page.locator('.graph[aria-busy="false"]').waitFor();
const firstAdder = async (page: Page) => page.locator(".node.adder [data-node]").first();
const aside = async (_: Page, [x, y]: Point): Promise<Point> => [x + 90, y + 50];

export const DRAGS: readonly Drag[] = [
  { name: "an adder", constants: 210, objective: "adders", holds: "node", grip: firstAdder, goal: aside },
  {
    name: "the input",
    constants: 210,
    objective: "adders",
    holds: "node",
    grip: async (page) => page.locator('[data-node="0"]'),
    goal: aside,
  },
  {
    name: "a wire, to the input",
    constants: 210,
    objective: "adders",
    holds: "wire",
    async grip(page) {
      await page.getByRole("textbox", { name: "Find a node" }).fill("y7");
      await page.keyboard.press("Enter");
      const id = await page.locator('[data-node][aria-selected="true"]').getAttribute("data-node");
      return page.locator(`[data-terminal="${id}.0"]`);
    },
    async goal(page) {
      await page.keyboard.press("f");
      return centre(page.locator('[data-node="0"]'));
    },
  },
  {
    name: "an adder, to the next stage",
    constants: 160,
    objective: "registers",
    holds: "node",
    grip: firstAdder,
    goal: async (page, [, y]) => [(await centre(page.locator('[data-band="2"] rect')))[0], y],
  },
];

/** Odd constants of 22 bits, from Lehmer's generator. */
function designFor({ constants: count, objective }: Drag): Buffer {
  let state = 20260;
  const constants = Array.from({ length: count }, () => {
    state = (state * 48271) % (2 ** 31 - 1);
    return (state % 2 ** 22) | 1;
  });
  return Buffer.from(JSON.stringify({ kind: "constants", constants, optimiser: { objective, effort: 10_000 } }));
}

export interface Measured {
  readonly nodes: number;
  readonly watching: Longest;
  readonly dragging: Longest;
  readonly dropping: Longest;
}

/** Begins the drag. The search may redraw the graph between aiming and pressing, so a miss is tried again. */
async function takeHold(browser: Browser, page: Page, drag: Drag): Promise<{ from: Point; pressing: Longest }> {
  for (let tries = 0; tries < TRIES; tries++) {
    await redrawn(page);
    const [x, y] = await centre(await drag.grip(page));
    async function press(): Promise<void> {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + 6, y);
      await page.waitForTimeout(10 * FRAME_MS);
    }
    const [pressing] = await longestTasks(browser, page, [press]);
    if ((await page.locator(`[data-dragging="${drag.holds}"]`).count()) > 0) return { from: [x, y], pressing };
    await page.keyboard.press("Escape");
    await page.mouse.up();
  }
  throw new Error(`The pointer kept missing ${drag.name}.`);
}

export async function measureDrag(browser: Browser, address: string, drag: Drag): Promise<Measured> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: "reduce" });
  try {
    page.setDefaultTimeout(PATIENCE_MS);
    await page.goto(address);
    await openDesign(page, designFor(drag));
    await page.getByRole("tab", { name: "Adder graph" }).click();
    await page.locator(`[data-node="${LEAST_NODES - 1}"]`).waitFor({ state: "attached" });
    const [watching] = await longestTasks(browser, page, [() => page.waitForTimeout(WATCH_MS)]);

    const { from, pressing } = await takeHold(browser, page, drag);
    const nodes = await page.locator("[data-node]").count();
    const to = await drag.goal(page, from);
    const searching = page.locator('[aria-label="Result"][aria-busy="true"]');
    const isReal = async () => (await searching.count()) > 0 && (await page.locator("[data-dragging]").count()) > 0;
    async function carry(): Promise<void> {
      for (let step = 1; step <= MOVES; step++) {
        await page.mouse.move(
          from[0] + ((to[0] - from[0]) * step) / MOVES,
          from[1] + ((to[1] - from[1]) * step) / MOVES,
        );
        await page.waitForTimeout(FRAME_MS);
      }
      if (nodes < LEAST_NODES || !(await isReal()))
        throw new Error(`No drag of ${drag.name} met a search in a large graph.`);
    }
    async function drop(): Promise<void> {
      await page.mouse.up();
      await searching.waitFor({ state: "detached" });
      await redrawn(page);
      await page.waitForTimeout(WATCH_MS / 2);
    }
    const [carrying, dropping] = await longestTasks(browser, page, [carry, drop]);
    return { nodes, watching, dragging: pressing.cpuMs > carrying.cpuMs ? pressing : carrying, dropping };
  } finally {
    await page.close();
  }
}
