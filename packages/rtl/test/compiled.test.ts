import { describe, expect, test, vi } from "vitest";
import {
  AXI,
  BIT,
  Builder,
  interpret,
  rangeOf,
  readFields,
  runBatches,
  runStream,
  vcdChunks,
  wiresOf,
  writeBeats,
} from "../src/index.ts";
import { chunked, gather, traceCompiled } from "./support/batches.ts";
import { randomInputs, randomNetlist, traceOutputs } from "./support/random-netlist.ts";

const NETLISTS = Number(process.env.NETLISTS ?? 60);

test.each([20, 70, 200])("compiled and interpreted random netlists agree, with words of up to %i bits", (widest) => {
  for (let seed = 1000; seed < 1000 + NETLISTS; seed++) {
    const netlist = randomNetlist(seed, { cells: 100, widest });
    const rows = randomInputs(netlist, seed, 40);
    expect(traceCompiled(netlist, rows), `seed ${seed}`).toEqual(traceOutputs(netlist, interpret(netlist), rows));
  }
});

test("they agree on netlists that are large enough to be cut into subroutines", () => {
  for (const seed of [1, 2, 3]) {
    const netlist = randomNetlist(seed, { cells: 9000, widest: 100 });
    expect(netlist.nets.length).toBeGreaterThan(4000);
    const rows = randomInputs(netlist, seed, 20);
    expect(traceCompiled(netlist, rows)).toEqual(traceOutputs(netlist, interpret(netlist), rows));
  }
});

test("registers that feed only each other, and a RAM that is read as it is written, move at once", () => {
  const m = new Builder("top", "clk");
  const byte = { width: 8, signed: false };
  const x = m.input("x", 8);
  const ring = [3n, 5n, 7n].map((initial) => m.register("ring_q", rangeOf(byte), { initial }));
  ring[0].drive(ring[1]);
  ring[1].drive(m.slice(m.add(ring[2], x), 0, byte));
  ring[2].drive(ring[0], { enable: m.constant(1n) });
  const ram = m.memory("ram", 2, rangeOf(byte));
  ram.write(m.bit(x, 0), ring[0], m.constant(1n));
  m.output("y", m.delay("late_q", m.delay("read_q", ram.read(m.bit(x, 1)), {}), {}));
  const netlist = m.finish();
  // The compiled run starts with a clock of zeros, for its reset.
  const rows = [[0n], ...randomInputs(netlist, 1, 60)];
  expect(traceCompiled(netlist, rows.slice(1))).toEqual(traceOutputs(netlist, interpret(netlist), rows).slice(1));
});

test.each([31, 32, 33, 63, 64, 65, 127, 128, 129])("arithmetic is exact at the extremes of %i bits", (width) => {
  const top = 1n << BigInt(width - 1);
  const patterns = [0n, 1n, top - 1n, top, top + 1n, 2n * top - 1n, (2n * top) / 3n];
  const rows = [[0n, 0n], ...patterns.flatMap((a) => patterns.map((b) => [a, b]))];
  const bits = 2 * width + 2;
  for (const signs of ["uu", "su", "ss"]) {
    const m = new Builder("top", "clk");
    const [a, b] = [...signs].map((sign, k) => m.slice(m.input(`in${k}`, width), 0, { width, signed: sign === "s" }));
    const difference = m.sum([
      { signal: a, shift: 0, sign: 1 },
      { signal: b, shift: 1, sign: -1 },
    ]);
    const results = [m.add(a, b), difference, m.multiply(a, b), m.less(a, b), m.equal(a, b), m.shiftRight(a, 1)];
    for (const [index, result] of results.entries()) m.output(`out${index}`, result, bits);
    const expected = rows.slice(1).map((row) => {
      const [x, y] = row.map((word, k) => (signs[k] === "s" ? BigInt.asIntN(width, word) : word));
      const values = [x + y, x - 2n * y, x * y, BigInt(x < y), BigInt(x === y), x >> 1n];
      return values.map((value) => BigInt.asUintN(bits, value)).join(" ");
    });
    expect(traceCompiled(m.finish(), rows)).toEqual(expected);
  }
});

/** Takes a byte every other clock at most, and gives each frame's sum, with the frame's `tuser`, when `tlast` comes. */
function frameAdder() {
  const m = new Builder("frame_adder", AXI.clock);
  const reset = m.not(m.input(AXI.resetN, 1));
  const [data, last, user] = [m.input(AXI.inData, 8), m.input("s_axis_tlast", 1), m.input("s_axis_tuser", 3)];
  const [valid, accepted] = [m.input(AXI.inValid, 1), m.input(AXI.outReady, 1)];
  const word = { width: 16, signed: false };
  const [full, resting] = [m.register("full_q", BIT), m.register("resting_q", BIT)];
  const sum = m.register("sum_q", rangeOf(word));
  const ready = m.not(m.or(full, resting));
  const take = m.and(valid, ready);
  resting.drive(take, { reset });
  full.drive(m.or(m.and(take, last), m.and(full, m.not(accepted))), { reset });
  sum.drive(m.slice(m.add(sum, data), 0, word), { enable: take, reset: m.or(reset, m.and(full, accepted)) });
  m.output(AXI.inReady, ready);
  m.output(AXI.outData, sum);
  m.output("m_axis_tuser", m.delay("user_q", user, { enable: take }));
  m.output(AXI.outValid, full);
  return m.finish();
}

describe("a core with frames, a rate change and several clocks for each sample", () => {
  const netlist = frameAdder();
  const frames = 4000;
  const beats = Array.from({ length: 3 * frames }, (_, n) =>
    BigInt((n % 251) + (n % 3 === 2 ? 256 : 0) + 512 * (n % 8)),
  );
  const sums = Array.from({ length: frames }, (_, frame) => {
    const [a, b, c] = [0, 1, 2].map((k) => 3 * frame + k);
    return BigInt((a % 251) + (b % 251) + (c % 251) + 65536 * (c % 8));
  });
  const stalls = { input: 0.3, output: 0.4, seed: 5 };

  test("takes as many clocks as under the strict driver", () => {
    const { cycles } = runStream(netlist, beats, { outputs: frames });
    expect(gather(netlist, beats, { outputs: frames })).toMatchObject({ outputs: sums, cycles, compiled: true });
  });

  test("shows the same on every clock under stalls, compiled or not, however the input is cut", () => {
    const reference = gather(netlist, beats, { outputs: frames, stalls, interpreted: true });
    expect(reference).toMatchObject({ outputs: sums, compiled: false });
    expect(reference.cycles).toBeGreaterThan(2.2 * beats.length);
    const run = gather(netlist, beats, { outputs: frames, stalls, lengths: [1, 1000, 17] });
    expect(run).toEqual({ ...reference, compiled: true });
  });

  test("is interpreted where the host has no WebAssembly", () => {
    vi.stubGlobal("WebAssembly", undefined);
    const run = gather(netlist, beats.slice(0, 6), { outputs: 2 });
    vi.unstubAllGlobals();
    expect(run).toMatchObject({ outputs: sums.slice(0, 2), compiled: false });
  });

  test.each([
    [3, "hangs after 2 outputs"],
    [0, "An output too many"],
  ])("is caught when %i outputs are due from two frames", (outputs, message) => {
    expect(() => [...runBatches(netlist, chunked(netlist, beats.slice(0, 6)), { outputs })]).toThrow(message);
  });

  test("is dumped as VCD, with only what changes", () => {
    const wires = wiresOf(netlist).filter(({ name }) => [AXI.resetN, "sum_q"].includes(name));
    const dump = (span) => {
      const batches = runBatches(netlist, chunked(netlist, [5n, 256n + 6n], [1]), { outputs: 1, probes: wires });
      return [...vcdChunks(netlist, wires, batches, span)].join("").replaceAll("\n", " ");
    };
    const header =
      "$version Tapsmith $end $timescale 1ns $end $scope module frame_adder $end $var wire 1 ! aclk $end " +
      '$var wire 1 " aresetn $end $var reg 16 # sum_q [15:0] $end $upscope $end $enddefinitions $end ';
    expect(dump()).toBe(
      `${header}#0 $dumpvars 1! 0" b0 # $end #5 0! #10 1! 1" #15 0! #20 1! b101 # #25 0! #30 1! #35 0! ` +
        "#40 1! b1011 # #45 0! #50 ",
    );
    expect(dump([2, 3])).toBe(`${header}#30 $dumpvars 1! 1" b101 # $end #35 0! #40 `);
  });
});

test("a netlist with too many nets for one function is compiled all the same", () => {
  const m = new Builder("top", AXI.clock);
  m.input(AXI.resetN, 1);
  let data = m.input(AXI.inData, 8);
  for (let count = 0; count < 50_001; count++) data = m.not(data);
  m.output(AXI.outData, data);
  m.output(AXI.outValid, m.input(AXI.inValid, 1));
  m.output(AXI.inReady, m.input(AXI.outReady, 1));
  expect(gather(m.finish(), [1n, 250n], { outputs: 2 })).toMatchObject({ outputs: [254n, 5n], compiled: true });
});

test.each([1, 8, 12, 24, 32, 33, 48, 53])("lanes of %i bits go into beats and come back", (bits) => {
  const [min, max] = [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
  const offset = 3 * Math.ceil(bits / 8);
  const beats = writeBeats(Float64Array.of(min, max, -1, 0, min), { bits, lanes: 3 }, offset + 1, (beat) => beat + 5);
  expect([...readFields(beats, { offset: 0, lanes: 3, width: bits, signed: true })]).toEqual([min, max, -1, 0, min, 0]);
  expect([...readFields(beats, { offset, lanes: 1, width: 3, signed: false })]).toEqual([5, 6]);
});
