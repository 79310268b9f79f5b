import { describe, expect, it } from "vitest";
import {
  adderDepth,
  bitCosts,
  checkConstants,
  fullAdderCount,
  fundamentals,
  glitchPathCount,
  halfAdderCount,
  registerBits,
  registeredOperations,
  serialArea,
  shiftCounts,
  withoutHalfAdders,
} from "../src/index.ts";
import { withRegisters } from "../src/registers.ts";
import { graphOfRows } from "./rows.ts";

const parse = (text, constants = []) =>
  graphOfRows(
    text.split(",").map((row) => row.trim().split(/[ *]/).map(Number)),
    constants,
  );

describe("full and half adders", () => {
  // Johansson (2008), chapter 4: six graphs for 1717, with overheads, half adders, glitch paths and depth.
  it.each([
    ["1*2 1*1, 1*8 3*1, 11*64 11*-1, 1*1024 693*1", [1, 1, 4, 1], 6, 14, 4],
    ["1*2 1*1, 1*8 3*1, 1*1024 11*-1, 11*64 1013*1", [1, 1, 0, 5], 10, 12, 4],
    ["1*64 1*-1, 63*2 63*1, 63*8 189*1, 1*1024 693*1", [0, 7, 7, 1], 6, 15, 4],
    ["1*64 1*-1, 63*2 63*1, 1*1024 189*1, 63*8 1213*1", [0, 7, 1, 8], 6, 14, 4],
    ["1*64 1*-1, 1*1024 63*1, 63*2 1087*1, 63*8 1213*1", [0, 1, 10, 8], 6, 13, 4],
    ["1*64 1*-1, 1*1024 63*1, 63*4 63*1, 315*2 1087*1", [0, 1, 7, 10], 6, 12, 3],
  ])("of %s", (rows, overheads, halfAdders, glitchPaths, depth) => {
    const graph = parse(rows, [1717]);
    expect(bitCosts(graph, 16).map(({ fullAdders }) => fullAdders - 16)).toEqual([-16, ...overheads]);
    expect(halfAdderCount(graph, 16)).toBe(halfAdders);
    expect([glitchPathCount(graph), adderDepth(graph)]).toEqual([glitchPaths, depth]);

    const flipped = withoutHalfAdders(graph);
    checkConstants(flipped, [1717]);
    expect(fundamentals(flipped).at(-1)).toBe(-1717);
    expect(halfAdderCount(flipped, 16)).toBe(0);
    expect(fullAdderCount(flipped, 16)).toBe(overheads.reduce((sum, overhead) => sum + overhead, 4 * 16));
  });

  it.each([
    ["1*16 5*-1", 0, 4],
    ["1*8 3*1", 1, 0],
    ["1*4 7*1", 2, 0],
    ["3*4 1*-1", 2, 2],
    ["3*2 5*1", 3, 0],
    ["7*2 3*-1", 3, 1],
    ["17*1 3*-2", 3, 0],
    ["17*0.5 5*0.5", 4, 0],
    ["1*-4 7*-1", 2, 20],
    ["1*8 1*2 1*1", 16 + 1 + 3, 0],
    ["1*16 1*-4 1*-1", 16 + 0 + 2, 2],
  ])("of 11 as %s", (row, overhead, halfAdders) => {
    const graph = parse(`1*2 1*1, 1*4 1*1, 1*8 1*-1, 1*16 1*1, ${row}`);
    expect(bitCosts(graph, 16).at(-1)).toEqual({ bits: 20, fullAdders: 16 + overhead, halfAdders });
    expect(halfAdderCount(withoutHalfAdders(graph), 16)).toBe(0);
  });

  it("widen a mix of inputs by the sum of its weights", () => {
    const terms = [
      { from: 0, shift: 2, sign: 1 },
      { from: 1, shift: 0, sign: -1 },
    ];
    const graph = { inputs: 2, nodes: [{ terms }], outputs: [] };
    expect(bitCosts(graph, 8)[2]).toEqual({ bits: 11, fullAdders: 9, halfAdders: 2 });
  });
});

describe("digit-serial cost", () => {
  it("gives the area of Aksoy's block for 29 and 43", () => {
    const graph = parse("1*8 1*-1, 7*4 1*1, 7*2 29*1", [29, 86]);
    expect(shiftCounts(graph)).toEqual({ internal: 5, external: 1 });
    expect(serialArea(graph, 1)).toBe(692);
    expect(serialArea(graph, 4)).toBe(12 * 90 + 8 * 52 + 4 * 6);
  });

  it("shares one chain among a value's shifts", () => {
    expect(shiftCounts(parse("1*4 1*-1, 1*32 1*1, 3*8 33*1", [57, 6, 16]))).toEqual({ internal: 8, external: 0 });
  });

  it("delays whatever meets a value that was shifted right", () => {
    // 5 = (9 + 1) / 2 comes a bit late. Twice that is on time, but beside the output 5 the output 9 has to wait.
    expect(shiftCounts(parse("1*8 1*1, 9*0.5 1*0.5, 5*2 1*1", [11]))).toEqual({ internal: 3, external: 0 });
    expect(shiftCounts(parse("1*8 1*1, 9*0.5 1*0.5", [5, 9]))).toEqual({ internal: 3, external: 1 });
  });

  it("counts a three-input node as two adders, and a plain register as a digit", () => {
    expect(serialArea(parse("1*8 1*2 1*1, 11*1"), 2)).toBe(4 * 90 + (2 + 3 + 2) * 52);
  });
});

it("counts the registers that full pipelining needs, whether or not the graph has them yet", () => {
  const graph = parse("1*8 1*-1, 7*4 1*1", [7, 29]);
  for (const form of [graph, withRegisters(graph).graph]) {
    expect(registeredOperations(form)).toBe(4);
    expect(registerBits(form, 8)).toBe(8 + 11 + 11 + 13);
    expect(fullAdderCount(form, 8)).toBe(8 + 11);
  }
});
