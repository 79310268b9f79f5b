import { describe, expect, test } from "vitest";
import {
  AXI,
  BIT,
  Builder,
  formatOf,
  interpret,
  packLanes,
  printVerilog,
  runStream,
  unpackLanes,
} from "../src/index.ts";

const byte = (m) => m.slice(m.input("a", 8), 0, { width: 8, signed: true });

describe("widths", () => {
  test.each([
    [0n, 0n, 1, false],
    [0n, 255n, 8, false],
    [0n, 256n, 9, false],
    [-1n, 0n, 1, true],
    [-128n, 127n, 8, true],
    [-128n, 128n, 9, true],
    [-129n, -100n, 9, true],
    [-(2n ** 70n), 0n, 71, true],
  ])("%s..%s takes %i bits", (min, max, width, signed) => {
    expect(formatOf({ min, max })).toEqual({ width, signed });
  });

  test("negating the most negative byte takes a ninth bit", () => {
    const m = new Builder("top", "clk");
    expect(m.sum([{ signal: byte(m), shift: 0, sign: -1 }])).toMatchObject({
      width: 9,
      range: { min: -127n, max: 128n },
    });
  });

  test("the interpreter throws when a claimed range is false", () => {
    const m = new Builder("top", "clk");
    const a = byte(m);
    const term = { signal: a, shift: 0, sign: 1 };
    m.output("y", m.named("twice", m.sum([term, term], a.range)));
    const simulator = interpret(m.finish());
    simulator.set(0, 100n);
    expect(() => simulator.settle()).toThrow("twice is 200, outside -128..127");
  });
});

describe("the builder", () => {
  test("refuses a register that is never driven", () => {
    const m = new Builder("top", "clk");
    m.register("lost_q", BIT);
    expect(() => m.finish()).toThrow("lost_q is never driven");
  });

  test("drops logic that no output needs, and keeps names apart from keywords and the module's", () => {
    const m = new Builder("sum", "clk");
    const a = byte(m);
    m.named("idle", m.add(a, a));
    m.output("y", m.named("wire", m.not(m.named("sum", m.add(a, m.constant(1n))))));
    const text = printVerilog(m.finish());
    expect(text).not.toContain("idle");
    expect(text).toMatch(/sum_2 += \{a\[7\], a\} \+ 9'd1;/);
    expect(text).toContain("wire_2 = ~sum_2;");
  });
});

describe("streams", () => {
  test("lanes fill whole bytes, lane 0 lowest", () => {
    expect(packLanes([1n, -2n], { bits: 12, lanes: 2 })).toEqual([0xfffe0001n]);
    expect(unpackLanes([0xfffe0001n], { bits: 12, lanes: 2 })).toEqual([1n, -2n]);
  });

  function passThrough(handshake) {
    const m = new Builder("top", AXI.clock);
    m.input(AXI.resetN, 1);
    m.output(AXI.outData, m.input(AXI.inData, 8));
    const { valid, ready } = handshake(m, m.input(AXI.inValid, 1), m.input(AXI.outReady, 1));
    m.output(AXI.outValid, valid);
    m.output(AXI.inReady, ready);
    return m.finish();
  }
  const beats = Array.from({ length: 50 }, (_, index) => BigInt(index));
  const options = { outputs: 50, stalls: { input: 0.4, output: 0.4, seed: 3 } };

  test("a sound core loses nothing under stalls", () => {
    const run = runStream(
      passThrough((_, valid, ready) => ({ valid, ready })),
      beats,
      options,
    );
    expect(run.outputs).toEqual(beats);
    expect(run.cycles).toBeGreaterThan(80);
  });

  test.each([
    ["ignores ready", (m, valid) => ({ valid, ready: m.constant(1n) }), "A stalled output changed"],
    ["never answers", (m, _, ready) => ({ valid: m.constant(0n), ready }), "hangs"],
    ["repeats itself", (m, valid) => ({ valid, ready: m.constant(0n) }), "An output too many"],
  ])("a core that %s is caught", (_, handshake, message) => {
    expect(() => runStream(passThrough(handshake), beats, options)).toThrow(message);
  });
});
