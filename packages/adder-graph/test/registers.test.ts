import fc from "fast-check";
import { expect, test } from "vitest";
import { adderCount, checkConstants, firstAnswer, isPipelined, withoutRegisters, withRegisters } from "../src/index.ts";

test("7 and 23 take two adders and two plain registers", () => {
  const { graph } = withRegisters(firstAnswer({ constants: [7, 23] }).graph);
  expect([adderCount(graph), graph.nodes.length]).toEqual([2, 4]);
});

test("registers balance every path, keep the constants, and come out again", () => {
  const property = fc.property(fc.array(fc.integer({ min: -5000, max: 5000 }), { maxLength: 12 }), (constants) => {
    const plain = firstAnswer({ constants }).graph;
    const { graph } = withRegisters(plain);
    checkConstants(graph, constants);
    expect(isPipelined(graph)).toBe(true);
    expect(withoutRegisters(graph).graph).toEqual(plain);
  });
  fc.assert(property, { seed: 1 });
});
