import { expect, test } from "vitest";
import { paretoFront } from "../src/kit/tradeoff/front.ts";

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
  const axis = (key, better) => ({ of: (point) => point[key], better });
  const axes = { x: axis("depth", "less"), y: axis("adders", "less") };
  expect(paretoFront(points, axes).map(Object.values)).toEqual([
    [12, 2],
    [10, 3],
    [9, 5],
  ]);
});
