import { Builder, interpret, portNamed, Random, rangeOf, wrap } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import { planCompressor } from "../src/parts/compressor-plan.ts";
import {
  columnsOf,
  compress,
  compressorTree,
  delayedColumns,
  mergedColumns,
  partialProducts,
} from "../src/parts/compressor-tree.ts";

/** The columns of so many unsigned products, with room for every carry. */
function productHeights(xBits, yBits, products) {
  const height = (k) => Math.max(0, Math.min(k + 1, xBits, yBits, xBits + yBits - 1 - k));
  return Array.from({ length: xBits + yBits + 8 }, (_, k) => products * height(k));
}

describe("the plan", () => {
  const adders = (...shape) =>
    planCompressor(productHeights(...shape), "double-adders").map(
      ({ full, double }) => `${full.length}+${double.length}`,
    );

  test("has the three layers of the example in Zhang, Wang and Ahmad (2010)", () => {
    expect(adders(6, 3, 2)).toEqual(["8+2", "0+6", "4+1"]);
  });

  test("takes nine layers by their rule where Dadda's takes seven", () => {
    expect(adders(8, 8, 3)).toEqual(["64+0", "32+6", "22+4", "16+2", "8+3", "6+2", "0+4", "1+1", "1+0"]);
    expect(planCompressor(productHeights(8, 8, 3), "dadda")).toHaveLength(7);
  });

  test("gives Dadda's n^2 - 4n + 3 full and n - 1 half adders for one product", () => {
    const layers = planCompressor(productHeights(8, 8, 1), "dadda");
    expect([layers.flatMap(({ full }) => full).length, layers.flatMap(({ half }) => half).length]).toEqual([35, 7]);
  });
});

test.each([
  ["dadda", 0, [true, true]],
  ["dadda", 2, [false, true]],
  ["double-adders", 0, [false, false]],
  ["double-adders", 1, [true, false]],
  ["double-adders", 3, [true, true]],
])("%s, with %d layers a stage, adds products of signedness %j in 70 bits", (method, layersPerStage, signs) => {
  const formats = [60, 7, 1, 5].map((width, k) => ({ width, signed: signs[k % 2] }));
  const m = new Builder("tree", "clk");
  const [a, b, c, d] = formats.map((format, k) => m.slice(m.input(`x${k}`, format.width), 0, format));
  const options = { method, signed: true, pipeline: layersPerStage ? { layersPerStage, clocking: {} } : undefined };
  const first = compress(m, "ab", columnsOf(m, partialProducts(m, "ab", a, b), 70, -77n), options);
  const others = [...partialProducts(m, "cd", c, d), { signal: d, shift: 9, sign: -1 }];
  const second = delayedColumns(m, "cd", columnsOf(m, others, 70), first.stages, {});
  const { sum, stages } = compressorTree(m, "total", mergedColumns([first.columns, second]), options);
  m.output("y", sum);
  const netlist = m.finish();
  expect(first.columns.every((bits) => bits.length <= 2)).toBe(true);

  const [simulator, random, expected] = [interpret(netlist), new Random(1), []];
  for (let clock = 0; clock < 100; clock++) {
    const x = formats.map((format, k) => {
      const { min, max } = rangeOf(format);
      return clock < 16 ? [min, max][(clock >> k) & 1] : wrap(random.bits(format.width), format);
    });
    for (const [k, { width }] of formats.entries())
      simulator.set(portNamed(netlist, `x${k}`).net, BigInt.asUintN(width, x[k]));
    expected.push(x[0] * x[1] + x[2] * x[3] - 512n * x[3] - 77n);
    simulator.settle();
    const due = clock - first.stages - stages;
    if (due >= 0) expect(simulator.get(portNamed(netlist, "y").net)).toBe(expected[due]);
    simulator.tick();
  }
});
