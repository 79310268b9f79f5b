// Figures are from Mehendale and Sherlekar, VLSI Synthesis of DSP Kernels (2001), or from filters regenerated from it.
import { quietestOrder, quietestSigns } from "@tapsmith/cores";
import { searchNearby } from "@tapsmith/dsp";
import {
  busToggles,
  grayToggles,
  invertedToggles,
  leastOppositeToggles,
  ones,
  oppositeToggles,
  Random,
  swappedAddends,
  t0Toggles,
} from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import { negativeBits, signsCover } from "../../cores/src/fir/distributed/codes.ts";
import { nearestFirst, storedTap, wiresChanged } from "../../cores/src/fir/mac/tap-bus.ts";
import {
  exactSource,
  excerptOf,
  lowPowerChanges,
  parallelForms,
  profileActivity,
  realise,
  scaledSupply,
  solve,
  testVectors,
  verify,
} from "../src/index.ts";
import { finished } from "../src/simulation/jobs.ts";
import { FIR2 } from "./support/book-filters.ts";
import { given, magnitude } from "./support/designs.ts";
import { randomLowPower } from "./support/low-power.ts";

const sum = (figures) => figures.reduce((total, figure) => total + figure, 0);
const range = (length, from = 0) => Array.from({ length }, (_, index) => from + index);
const asWords = (taps) => taps.map((tap) => tap & 0xffff);
const distance = (taps) => busToggles(asWords(taps));
async function all(generator) {
  const items = [];
  for await (const item of generator) items.push(item);
  return items;
}
const FIR2_SPEC = {
  sampleRate: 16000,
  length: 24,
  bands: [
    { from: 0, to: 3000, gain: 1, rippleDb: 0.2 },
    { from: 4500, to: 8000, gain: 0, attenuationDb: 42 },
  ],
};

test("no option changes an output sample", async () => {
  let checked = 0;
  for (const seed of range(48)) {
    const solved = await solve(randomLowPower(seed)).catch((error) => {
      expect(error.message).toMatch(/A table would have|leaves nothing|only zero taps/);
    });
    if (!solved) continue;
    const hardware = realise(solved);
    verify(hardware.core, testVectors(hardware));
    checked++;
  }
  expect(checked).toBeGreaterThan(40);
});

test.each([
  [{ architecture: "mac", reload: true, negateTaps: true }, "stored as they come"],
  [{ architecture: "residue", reorderTaps: true }, "only when they share a multiplier"],
  [{ architecture: "distributed", negabinary: "+-+" }, "needs 9 nega-binary signs"],
  [{ architecture: "distributed", negabinary: "+++++++++" }, "the first two differ"],
  [{ architecture: "distributed", negabinary: "+-01" }, "only + and -"],
  [{ architecture: "distributed", shiftless: true, bitsPerClock: 2 }, "one bit a clock"],
  [{ architecture: "distributed", shiftless: true, bitOrder: [0, 1, 2, 3, 4, 5, 6, 6] }, "bits 0 to 7 once"],
  [{ architecture: "distributed", bitOrder: range(8) }, "needs Gray sequencing"],
])("%j is refused with its cause", async (hardware, cause) => {
  await expect(solve(given([3, 5, 9], { hardware }))).rejects.toThrow(cause);
});

describe("the taps of FIR2 on a bus", () => {
  const negated = FIR2.map((tap) => storedTap(tap, 16));
  const ordered = (taps) => nearestFirst(taps, (a, b) => wiresChanged(a, b, 16));

  test("have the published ones and toggles", () => {
    expect([FIR2, negated].map((taps) => sum(asWords(taps).map(ones)))).toEqual([206, 138]);
    expect([FIR2, negated, ordered(FIR2), ordered(negated)].map(distance)).toEqual([178, 118, 58, 48]);
    expect(oppositeToggles(asWords(FIR2))).toBe(46);
    expect([0, 1, 2, 3, 4].map((span) => leastOppositeToggles(asWords(FIR2), 16, span))).toEqual([46, 24, 12, 12, 10]);
    expect([storedTap(-32768, 16), wiresChanged(-1, 2 ** 32 - 1, 33)]).toEqual([-32768, 1]);
  });

  test("toggle so in the generated core, and once more from the last to the first", async () => {
    const onBus = async (options) => {
      const hardware = realise(
        await solve(given(FIR2, { hardware: { architecture: "mac", fold: false, ...options } })),
      );
      return finished(profileActivity(hardware, excerptOf(hardware))).buses[0].toggles;
    };
    // FIR2 needs only 15 of its 16 bits.
    const cycle = (taps) => busToggles([...taps, taps[0]].map((tap) => tap & 0x7fff));
    expect(await onBus({})).toBeCloseTo(cycle(FIR2), 0);
    expect(await onBus({ reorderTaps: true })).toBeCloseTo(
      cycle(nearestFirst(FIR2, (a, b) => wiresChanged(a, b, 15))),
      0,
    );
  });
});

describe("bus codes", () => {
  const sweep = (from, length) => [...range(length, from), from];
  const random = new Random(4);
  const bytes = () => range(20_000).map(() => Number(random.bits(8)));

  test("an aligned block, Gray code and T0 quieten addresses", () => {
    expect([0, 0x14].map((from) => busToggles(sweep(from, 24)) + oppositeToggles(sweep(from, 24)))).toEqual([57, 65]);
    expect([busToggles(sweep(0, 32)), grayToggles(sweep(0, 32))]).toEqual([62, 32]);
    // Only the wire that says to count rises, and it falls for a jump.
    expect([t0Toggles(sweep(0, 32), 5, 1), t0Toggles([4, 5, 6, 7, 0], 5, 1), t0Toggles([2, 1, 0, 31], 5, -1)]).toEqual([
      1, 3, 1,
    ]);
  });

  test("bus invert toggles 3.27 of 9 wires on random bytes, and never more than 4", () => {
    expect(invertedToggles(bytes(), 8) / 20_000).toBeCloseTo(3.27, 1);
    expect(Math.max(...range(256).map((byte) => invertedToggles([0, byte], 8)))).toBe(4);
  });

  test("exchanging an adder's operand bits saves a quarter, and keeps the sums", () => {
    const [a, b] = [bytes(), bytes()];
    const [c, d] = swappedAddends(a, b);
    expect(c.map((word, at) => word + d[at])).toEqual(a.map((word, at) => word + b[at]));
    expect(Math.abs(0.75 - (busToggles(c) + busToggles(d)) / (busToggles(a) + busToggles(b)))).toBeLessThan(0.01);
  });
});

describe("the search near FIR2", async () => {
  const solved = await solve({ filter: FIR2_SPEC, coefficients: { search: "round" }, optimiser: { effort: 0 } });
  const start = { taps: FIR2, gain: 32768 };
  const searched = (cost, more, from = start) =>
    [
      ...searchNearby(solved.mask, solved.real, from, {
        costNear: () => cost,
        bits: 16,
        gain: "free",
        effort: 1,
        seed: 1,
        ...more,
      }),
    ].at(-1).best;
  function expectMeetsBands({ taps }) {
    const over = (from, to) => range(2001).map((step) => magnitude(taps, (from + ((to - from) * step) / 2000) / 16000));
    const [low, high] = [Math.min, Math.max].map((end) => end(...over(0, 3000)));
    expect(20 * Math.log10(high / low)).toBeLessThanOrEqual(0.2);
    expect(20 * Math.log10((low + high) / 2 / Math.max(...over(4500, 8000)))).toBeGreaterThan(41.9);
    expect(taps).toEqual(taps.toReversed());
  }

  test.each([
    ["scaling", 148, "scaling"],
    ["moves", 140, "moves"],
    ["both", 120, undefined],
  ])("by %s takes 178 toggles to %i at most", (_, most, only) => {
    const found = searched(distance, { only });
    expect(distance(found.taps)).toBeLessThanOrEqual(most);
    expectMeetsBands(found);
  });

  test("takes 40 distinct residues to 30 at most", () => {
    const residues = (taps) =>
      sum([5, 7, 9, 11, 13, 17].map((m) => new Set(taps.map((tap) => ((tap % m) + m) % m)).size));
    const found = searched(residues, { only: "moves", effort: 0.3 });
    expect(residues(FIR2)).toBe(40);
    expect(residues(found.taps)).toBeLessThanOrEqual(30);
    expectMeetsBands(found);
  });

  test("repeats, keeps locks and a fixed gain, and reports a start that misses", () => {
    const options = { effort: 0.05, gain: "power-of-two", locks: [13927, 13927] };
    const found = searched(distance, options);
    expect(found).toEqual(searched(distance, options));
    expect([found.gain, found.taps[11], distance(found.taps) < 178]).toEqual([32768, 13927, true]);
    expect(() => searched(distance, {}, { ...start, gain: 40000 })).toThrow("meet the bands");
  });

  test("runs from a design file", async () => {
    const onBus = async (cost) => {
      const design = { filter: FIR2_SPEC, coefficients: { cost, effort: 0.05 }, hardware: { architecture: "mac" } };
      const solved = await solve(design);
      expectMeetsBands(solved.coefficients);
      return finished(profileActivity(realise(solved), excerptOf(realise(solved)))).buses[0].toggles;
    };
    const [bits, toggles] = [await onBus("bits"), await onBus("toggles")];
    expect(toggles).toBeLessThan(bits);
  });
});

describe("codes for distributed arithmetic", () => {
  const signed = (bits) => ({ bits, signed: true });
  const patterns = (bits) =>
    range(2 ** (bits + 1)).map((word) =>
      word
        .toString(2)
        .padStart(bits + 1, "0")
        .replaceAll("0", "+")
        .replaceAll("1", "-"),
    );
  const codeOf = (value, signs) => (BigInt(value) + negativeBits(signs)) ^ negativeBits(signs);
  const gaussian = (bits, mean, deviation) =>
    new Map(
      range(2 ** bits, -(2 ** (bits - 1))).map((x) => [BigInt(x), Math.exp(-(((x - mean) / deviation) ** 2) / 2)]),
    );
  const togglesAlong = (histogram, order, code = (x) => x) =>
    sum(
      [...histogram].map(([x, share]) => share * busToggles(order.map((bit) => Number((code(x) >> BigInt(bit)) & 1n)))),
    ) / sum([...histogram.values()]);
  function saving(bits, histogram) {
    const signs = quietestSigns(histogram, signed(bits));
    const coded = togglesAlong(histogram, range(bits + 1), (x) => codeOf(x, signs));
    return 100 * (1 - ((bits + 1) / bits) * (coded / togglesAlong(histogram, range(bits))));
  }

  test.each([4, 5, 6])("every value of %i bits has a code under 2^K + 1 patterns of signs", (bits) => {
    const valid = patterns(bits).filter((signs) => signsCover(signs, signed(bits)));
    expect(valid).toHaveLength(2 ** bits + 1);
    const values = range(2 ** bits, -(2 ** (bits - 1)));
    const decoded = (code, signs) =>
      sum([...signs].reverse().map((sign, bit) => Number(`${sign}${(code >> BigInt(bit)) & 1n}`) * 2 ** bit));
    for (const signs of valid) expect(values.map((x) => decoded(codeOf(x, signs), signs))).toEqual(values);
    expect(codeOf(22, "+--+-++")).toBe(0b1111110n);
  });

  test("the best signs save what Table 4.7 says, and lose on a signal with no offset", () => {
    for (const [index, published] of [25.41, 17.87, 13.73, 11.16, 9.42, 8.15].entries()) {
      const most = 2 ** (index + 4) - 1;
      expect(
        Math.abs(saving(index + 5, gaussian(index + 5, Math.floor(most / 2), 0.17 * most)) - published),
      ).toBeLessThan(0.01);
    }
    expect(saving(8, gaussian(8, 0, 0.17 * 127))).toBeCloseTo(-12.5, 1);
  });

  test("the best Gray orders are those of Tables 4.9 and 4.11", () => {
    const [offset, centred] = [gaussian(8, -64, 20), gaussian(8, 0, 20)];
    expect([offset, centred].map((histogram) => quietestOrder(histogram, 8).join(""))).toEqual([
      "04513762",
      "02315764",
    ]);
    expect(togglesAlong(offset, range(8))).toBeCloseTo(3.786, 2);
    expect(togglesAlong(offset, quietestOrder(offset, 8))).toBeCloseTo(3.426, 2);
    expect(1 - togglesAlong(centred, quietestOrder(centred, 8)) / togglesAlong(centred, range(8))).toBeCloseTo(
      0.0346,
      3,
    );
  });
});

describe("the supply what-if", () => {
  test("gives the published supplies and ratios", () => {
    const voltages = { supply: 5, threshold: 0.8 };
    const work = (8 * 24 + 24.5) / (8 * 32 + 31);
    const twoLevels = (8 * 27 + 29.75) / (8 * 48 + 47);
    const close = (supply, energyRatio) => ({
      supply: expect.closeTo(supply, 2),
      energyRatio: expect.closeTo(energyRatio, 2.7),
    });
    expect(scaledSupply(voltages, work, work)).toEqual(close(4.11, 0.509));
    expect(scaledSupply(voltages, 0.873, 0.75)).toEqual(close(4.54, 0.618));
    expect(scaledSupply(voltages, 41.5 / 46, 0.75).energyRatio).toBeCloseTo(0.647, 3);
    expect(scaledSupply(voltages, twoLevels, twoLevels).energyRatio).toBeCloseTo(0.268, 3);
    const peaks = [2, 3, 4].map(
      (lanes) => lanes * scaledSupply({ supply: 3, threshold: 0.7 }, 1 / lanes, 1).energyRatio,
    );
    expect(peaks).toEqual([0.926, 0.963, 1.024].map((peak) => expect.closeTo(peak, 3)));
  });

  test("measures the parallel forms of a filter that has them", async () => {
    const taps = [31, -77, 150, 411, -203, 95];
    const forms = await all(
      parallelForms(await solve(given(taps, { hardware: { architecture: "parallel", lanes: 3 } }))),
    );
    expect(forms.map(({ lanes, isOwn }) => [lanes, isOwn])).toEqual([
      [2, false],
      [3, true],
      [4, false],
    ]);
    for (const { workRatio } of forms) expect(Math.abs(Math.log2(workRatio))).toBeLessThan(1);
    for (const more of [{ rate: { decimate: 2 } }, { hardware: { architecture: "mac" } }])
      expect(await all(parallelForms(await solve(given(taps, more))))).toEqual([]);
  });
});

describe("the changes on offer", () => {
  const changesTo = async (design, samples) => {
    const solved = await solve(design);
    return await all(lowPowerChanges(solved, samples && exactSource(samples, solved.design.input)));
  };
  const on = (hardware, more) => given(FIR2, { hardware, ...more });

  test.each([
    [{ architecture: "transposed" }, []],
    [{ architecture: "mac" }, ["negation", "ordering"]],
    [{ architecture: "mac", reload: true }, ["ordering"]],
    [{ architecture: "mac", negateTaps: true, reorderTaps: true }, []],
    [{ architecture: "distributed" }, ["negabinary", "gray", "bit-order"]],
    [{ architecture: "distributed", bitsPerClock: 2 }, []],
    [{ architecture: "residue" }, []],
    [{ architecture: "residue", timeShared: true }, ["ordering"]],
  ])("for given taps on %j are %j", async (hardware, ids) => {
    expect((await changesTo(on(hardware))).map(({ id }) => id)).toEqual(ids);
  });

  test("for a designed filter keep to its bands, and their files rebuild to what was measured", async () => {
    const design = {
      filter: FIR2_SPEC,
      coefficients: { search: "round", bits: 16 },
      hardware: { architecture: "mac" },
    };
    const changes = await changesTo(design);
    expect(changes.map(({ id }) => id)).toEqual(["scaling", "search", "negation", "ordering"]);
    for (const { file, toggles, bus } of changes) {
      const solved = await solve(JSON.stringify(file));
      const hardware = realise(solved);
      const { nets, partialProducts } = finished(profileActivity(hardware, excerptOf(hardware)));
      expect([solved.meetsSpec, solved.warnings, nets + partialProducts]).toEqual([true, [], toggles.after]);
      expect(bus.after).toBeLessThan(bus.before);
    }
  });

  test("include nega-binary coding only where it gains and keeps up", async () => {
    const random = new Random(2);
    const about = (mean) => range(600).map(() => mean + Math.round(6 * (random.fraction() + random.fraction() - 1)));
    const negabinary = async (samples, more) =>
      (await changesTo(on({ architecture: "distributed", ...more }), samples))[0];
    expect(await negabinary()).toMatchObject({ helps: false, saving: expect.toSatisfy((share) => share < 0) });
    expect(await negabinary(about(85))).toMatchObject({ helps: true, clocksPerSample: { before: 9, after: 10 } });
    const { filter } = (await solve(on({}))).design;
    expect(await negabinary(about(85), { clock: 9 * filter.sampleRate })).toMatchObject({
      helps: false,
      tooSlow: true,
    });
  });
});
