import { Builder, interpret, portNamed, Random, rangeOf, wrap } from "@tapsmith/rtl";
import { expect, test } from "vitest";
import { distributedFilters, preAdded, slidingWindow } from "../src/dwt/distributed/datapath.ts";

/** JPEG 2000's analysis taps, times 256 and rounded. */
const MODES = [
  { low: [154, 68, -20, -4, 7], high: [285, -151, -15, 23] },
  { low: [192, 64, -32], high: [256, -128] },
];
const ROM = [0, 285, -151, 134, 0, 256, -128, 128, 0, -15, 23, 8, 154, 68, -20, 48, 192, 64, -32, 32, 0, -4, 7, 3];

function datapath(format) {
  const m = new Builder("datapath", "clk");
  const pipeline = { m, clocking: {} };
  const x = m.slice(m.input("x", format.width), 0, format);
  const sums = preAdded(pipeline, "s", slidingWindow(pipeline, "x", x));
  const request = { sums: { low: sums, high: sums }, mode: m.input("mode", 1), modes: MODES };
  const filtered = distributedFilters(pipeline, "da", request);
  for (const band of ["low", "high"]) m.output(band, filtered[band]);
  return { netlist: m.finish(), planes: filtered.planes };
}

test.each([
  [8, true],
  [16, true],
  [32, true],
  [11, true],
  [9, false],
])("%d planes (signed: %s) give the exact dot products as the mode changes from clock to clock", (planes, signed) => {
  const format = { width: planes - 1, signed };
  const { netlist, planes: built } = datapath(format);
  expect(built).toBe(planes);
  const roms = netlist.nets.filter(({ name }) => name?.startsWith("da_rom"));
  expect(roms.map(({ cell }) => Number(cell.value))).toEqual(ROM);
  const adders = netlist.nets.reduce(
    (count, { cell }) => count + (cell.kind === "sum" ? cell.addends.length - 1 : 0),
    0,
  );
  expect(adders).toBe(5 * planes + 2);

  const { min, max } = rangeOf(format);
  const random = new Random(planes);
  const samples = Array.from({ length: 150 }, (_, n) => {
    if (n < 30) return min;
    return n < 90 ? [min, max][Number(random.bits(1))] : wrap(random.bits(format.width), format);
  });
  const modes = samples.map(() => random.bits(1));
  const simulator = interpret(netlist);
  const port = (name) => portNamed(netlist, name).net;
  const ranksAfterWindow = 3 + Math.ceil(Math.log2(planes));
  for (const [clock, sample] of samples.entries()) {
    simulator.set(port("x"), BigInt.asUintN(format.width, sample));
    simulator.set(port("mode"), modes[clock]);
    simulator.settle();
    const newest = clock - 1 - ranksAfterWindow;
    for (const band of newest >= 8 ? ["low", "high"] : []) {
      const taps = MODES[Number(modes[newest + 2])][band];
      const window = samples.slice(newest - 8, newest + 1);
      const expected = window.reduce((sum, x, k) => sum + x * BigInt(taps[Math.abs(k - 4)] ?? 0), 0n);
      expect(simulator.get(port(band))).toBe(expected);
    }
    simulator.tick();
  }
});
