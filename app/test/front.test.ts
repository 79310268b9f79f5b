import { expect, test } from "vitest";
import { paretoFront } from "../src/views/compare/front.ts";

test("the front holds the points that nothing beats, from the shallowest", () => {
  const points = [
    [9, 5],
    [12, 2],
    [10, 3],
    [11, 3],
    [10, 4],
    [9, 7],
    [13, 2],
  ].map(([adders, depth]) => ({ adders, depth }));
  expect(paretoFront(points).map(Object.values)).toEqual([
    [12, 2],
    [10, 3],
    [9, 5],
  ]);
});
