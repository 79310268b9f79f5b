import { expect } from "@playwright/test";
import { scratch, write } from "./support/files.ts";
import { test } from "./support/studio.ts";

test("exact CSE loads its solver in a worker, from the studio's own origin", async ({ studio, context, baseURL }) => {
  const solvers = [];
  context.on("request", (request) => request.url().endsWith(".wasm") && solvers.push(request.url()));
  // The greedy graph that the solver starts from has seven adders.
  const design = { kind: "constants", constants: [387, 144, 64, 745, 805], optimiser: { algorithm: "exact-cse" } };
  await studio.open(write(scratch("block.tapsmith.json"), design));
  await expect(studio.status).toContainText("6 adders", { timeout: 30_000 });
  expect(solvers.length).toBeGreaterThan(0);
  expect(solvers.filter((url) => !url.startsWith(baseURL))).toEqual([]);
});
