import { describe, expect, test } from "vitest";
import {
  BOUNDARIES,
  bandSplit,
  bankErrors,
  bankOf,
  COMPLEX_METHODS,
  codingGainDb,
  complexTransform,
  constantsOf,
  dcLeakage,
  decompose,
  defineWavelet,
  errorResponses,
  filterZeros,
  inForm,
  latticeAngles,
  lift,
  quantiseBank,
  reconstruct,
  reconstructionError,
  shiftVariance,
  unlift,
  vanishingMoments,
  waveletFunctions,
  zeroSplitOf,
} from "../src/index.ts";
import { modulus } from "../src/wavelet/complex.ts";
import { treeOffset } from "../src/wavelet/complex-transforms.ts";
import pywavelets from "./fixtures/pywavelets.json";

const bank = (spec) => bankOf(defineWavelet(spec));
const wobble = (length) => Array.from({ length }, (_, n) => Math.sin(n * n + 1));
const sum = (values) => values.reduce((a, b) => a + b, 0);

function expectNear(actual, expected, tolerance) {
  expect(actual.length).toBe(expected.length);
  expect(Math.max(0, ...Array.from(actual, (value, k) => Math.abs(value - expected[k])))).toBeLessThan(tolerance);
}

describe("as in PyWavelets", () => {
  test.each(pywavelets.banks)("$name has its taps", ({ name, decLo, recLo = decLo.toReversed() }) => {
    expectNear([...bank(name).decLo, ...bank(name).recLo], [...decLo, ...recLo], 1e-9);
    expect(reconstructionError(bank(name))).toBeLessThan(1e-13);
  });

  test.each(pywavelets.decompositions)("$wavelet splits $signal in mode $mode", (reference) => {
    const { wavelet, signal, mode, levels, coefficients } = reference;
    const bands = decompose(bank(wavelet), pywavelets.signals[signal], levels, mode);
    for (const [k, band] of coefficients.entries()) expectNear(bands[k], band, 1e-8);
  });
});

test.each(Object.keys(BOUNDARIES))("any length comes back in mode %s", (mode) => {
  for (const name of ["db3", "cdf-9/7", "halfband-9/16"]) {
    for (let length = 1; length < 20; length++) {
      expectNear(
        reconstruct(bank(name), decompose(bank(name), wobble(length), 3, mode), length, mode),
        wobble(length),
        1e-12,
      );
    }
  }
});

describe("JPEG 2000's 9/7 (ITU-T T.800, Annex F)", () => {
  const cdf = defineWavelet("cdf-9/7");

  test("has the standard's taps", () => {
    expectNear(
      bankOf(cdf).decLo.slice(5),
      [0.602949018236, 0.266864118443, -0.078223266529, -0.016864118443, 0.026748757411],
      1e-11,
    );
    expectNear(
      bankOf(cdf).decHi.slice(4, 8),
      [1.115087052457, -0.591271763114, -0.057543526228, 0.091271763114],
      1e-11,
    );
  });

  test("mirrors an odd length, keeps a constant, and comes back at every length", () => {
    expectNear(
      lift(cdf, [5, -3, 8, 0, -7, 2, 9]),
      [-0.212494, -10.767892, 4.651039, 0.744076, -5.053344, 1.023815, 8.017103],
      1e-6,
    );
    expectNear(lift(cdf, [3, 3, 3, 3]), [3, 0, 3, 0], 1e-12);
    for (let length = 1; length < 40; length++)
      expectNear(unlift(cdf, lift(cdf, wobble(length))), wobble(length), 1e-12);
  });

  test("is what bior4.4 factors into", () => {
    const taps = ({ steps }) => steps.flatMap((step) => step.taps);
    expectNear(taps(inForm(defineWavelet("bior4.4"), "lifting")), taps(cdf), 1e-12);
  });
});

describe("factoring", () => {
  const tangled = {
    lifting: {
      steps: [
        { kind: "update", from: 2, taps: [0.3, -0.7] },
        { kind: "predict", from: -3, taps: [0.5, 0, 0.2] },
        { kind: "update", from: 0, taps: [-1.1] },
      ],
      lowGain: 0.8,
      highGain: -1.5,
    },
  };

  test.each(["haar", "db2", "db7", "sym8", "coif3", "bior1.5", "bior3.7", "rbio3.1", "bior6.8", tangled])(
    "%j gives small lifting steps that are the same bank",
    (spec) => {
      const lifting = inForm({ form: "taps", ...bank(spec) }, "lifting");
      expect(bankErrors(bankOf(lifting), bank(spec)).bandError).toBeLessThan(1e-10);
      expect(Math.max(...constantsOf(lifting).map(Math.abs))).toBeLessThan(4);
    },
  );

  test("db4 has the lattice that Kim's recursion gives, and its angles give it back", () => {
    const lattice = inForm(defineWavelet("db4"), "lattice");
    expectNear(
      [...lattice.alphas, lattice.gain],
      [3.10293149, -0.81093134, 0.25929388, -0.0460001, 0.2303778133],
      1e-8,
    );
    expect(sum(latticeAngles(lattice))).toBeCloseTo(45, 10);
    expect(bankErrors(bank({ angles: latticeAngles(lattice) }), bank("db4")).bandError).toBeLessThan(1e-13);
  });

  test.each(["sym10", "coif5", "db20", "db38"])("%s has a lattice to twelve digits", (name) => {
    expect(bankErrors(bankOf(inForm(defineWavelet(name), "lattice")), bank(name)).bandError).toBeLessThan(1e-12);
  });

  test("a lattice with rounded constants still reconstructs, but leaks DC", () => {
    const rounded = bank({ angles: [7 / 4, -1 / 4].map((alpha) => (Math.atan(alpha) * 180) / Math.PI) });
    expect(reconstructionError(rounded)).toBeLessThan(1e-14);
    expect(-sum(rounded.decHi)).toBeCloseTo(-0.03, 3);
  });
});

describe("a custom bank", () => {
  test("follows from any split of the half-band zeros", () => {
    expect(reconstructionError(bank({ halfBand: { order: 5, atNyquist: 3, zeros: [0, 2, 3] } }))).toBeLessThan(1e-13);
    expect(bank({ halfBand: zeroSplitOf("sym6") })).toEqual(bank("sym6"));
  });

  test("is aligned and completed from two filters, whatever their scale", () => {
    const typed = bank({ taps: { decLo: [-1, 2, 6, 2, -1].map((tap) => tap / 8), decHi: [-0.5, 1, -0.5] } });
    expect(typed).toEqual(bank("legall-5/3"));
    expect(reconstructionError(bank({ taps: { decLo: [1, 1] } }))).toBe(0);
    expect(reconstructionError(bank({ taps: { decLo: [1, 3, 3, 1], recLo: [-1, 3, 3, -1] } }))).toBe(0);
  });

  test("that is typed to five decimals factors as its nearest exact bank", () => {
    const typed = defineWavelet({ taps: { decLo: bank("db4").decLo.map((tap) => Number(tap.toFixed(5))) } });
    for (const form of ["lifting", "lattice"]) {
      expect(reconstructionError(bankOf(inForm(typed, form)))).toBeLessThan(1e-12);
      expect(bankErrors(bankOf(inForm(typed, form)), bank("db4")).bandError).toBeLessThan(1e-4);
    }
  });
});

test.each([
  ["cdf-9/7", "lifting"],
  ["db4", "taps"],
  ["db3", "lattice"],
])("%s as %s keeps its limits with fewer signed digits than any plain rounding", (name, form) => {
  const ideal = inForm(defineWavelet(name), form);
  const limits = { reconstructionError: 1e-3, dcLeakage: 1e-3, bandError: 2e-3 };
  const digits = (whole) => [...(BigInt(whole) ^ (3n * BigInt(whole))).toString(2)].filter((bit) => bit === "1").length;
  const cost = (structure) =>
    sum([...new Set(constantsOf(structure).map(Math.abs))].map((size) => digits(size * 2 ** 20)));
  const isWithin = (structure) =>
    Object.entries(bankErrors(bankOf(structure), bank(name))).every(([key, error]) => error <= limits[key]);
  const rounded = Array.from({ length: 20 }, (_, bits) =>
    JSON.parse(JSON.stringify(ideal), (_key, value) =>
      typeof value === "number" ? Math.round(value * 2 ** bits) / 2 ** bits : value,
    ),
  );
  const chosen = quantiseBank(ideal, { limits, bits: 20, adders: (whole) => Math.max(0, digits(Math.abs(whole)) - 1) });
  expect(isWithin(chosen)).toBe(true);
  expect(cost(chosen)).toBeLessThan(Math.min(...rounded.filter(isWithin).map(cost)));
});

describe("figures", () => {
  test.each([
    ["haar", 1, 1],
    ["db20", 20, 20],
    ["coif4", 8, 8],
    ["bior2.6", 2, 6],
    ["cdf-9/7", 4, 4],
    ["halfband-9/16", 4, 0],
  ])("%s has %i and %i vanishing moments", (name, analysis, synthesis) =>
    expect(vanishingMoments(bank(name))).toEqual({ analysis, synthesis }),
  );

  test("Haar has the coding gain, responses and functions that its formulas give", () => {
    const haar = bank("haar");
    expect(codingGainDb(haar, 1)).toBeCloseTo(-5 * Math.log10(1 - 0.95 ** 2), 10);
    expect(codingGainDb(haar, 2)).toBeCloseTo(
      -10 * Math.log10(0.05 ** 0.5 * (1.95 ** 2 - ((0.95 * 1.95 ** 2) / 2) ** 2) ** 0.25),
      10,
    );
    expectNear(
      bandSplit(haar, 2, 3).flatMap((band) => [...band]),
      [2, 0, 0, 0, Math.SQRT2, 0, 0, 1, Math.SQRT2],
      1e-12,
    );
    const { scaling, wavelet } = waveletFunctions(haar, "synthesis", 2);
    expectNear([...scaling, ...wavelet], [1, 1, 1, 1, 1, 1, -1, -1], 1e-12);
    expect(dcLeakage(haar)).toBe(0);
  });

  test("Haar without its details loses half of a tone at a quarter of the rate, and aliases the other half", () => {
    const { distortion, alias } = errorResponses({ ...bank("haar"), recHi: [0, 0] }, 3);
    expectNear([...distortion, ...alias], [0, 0.5, 1, 0, 0.5, 0], 1e-12);
  });

  test("db2 has two zeros at Nyquist and one at 2 + root 3", () => {
    const { others, ...counted } = filterZeros(bank("db2"), "decLo");
    expect([counted, others]).toEqual([
      { atDc: 0, atNyquist: 2 },
      [{ re: expect.closeTo(2 + Math.sqrt(3), 12), im: 0 }],
    ]);
  });
});

describe("Olkkonen's complex transforms", () => {
  const ratios = (method, delay) => shiftVariance(complexTransform(method, bank("sym6"), 3, delay), 3).ratios;

  test.each(Object.keys(COMPLEX_METHODS))("%s reconstructs", (method) => {
    for (const delay of ["b-spline", "thiran"]) {
      const { decompose: forward, reconstruct: back } = complexTransform(method, bank("bior4.4"), 3, delay);
      expectNear(back(forward(wobble(45)), 45), wobble(45), 1e-12);
    }
  });

  test("one tree is the periodic transform", () => {
    const bands = complexTransform("plain", bank("db3"), 2).decompose(wobble(16));
    for (const [k, band] of decompose(bank("db3"), wobble(16), 2, "periodization").entries())
      expectNear(bands[k].real, band, 1e-12);
  });

  test("the B-spline delays by half a sample, and its Hilbert filter turns by a right angle", () => {
    const half = treeOffset("half-delay", "b-spline")(0.5);
    expectNear([modulus(half), Math.atan2(half.im, half.re)], [0.972, -Math.PI / 4], 1e-3);
    const turned = [0.25, 0.5, 0.75].map(treeOffset("hilbert", "b-spline"));
    expectNear(
      turned.flatMap(({ re, im }) => [re, im]),
      [0, -1.31, 0, -1, 0, -0.76],
      5e-3,
    );
  });

  test("two trees vary less under shifts than one, and the analytic transform not at all", () => {
    for (const method of ["half-delay", "hilbert"])
      expect(ratios(method)[1] - 1).toBeLessThan((ratios("plain")[1] - 1) / 4);
    expectNear(shiftVariance(complexTransform("analytic", bank("haar"), 3), 3, wobble(32)).ratios, [1, 1, 1, 1], 1e-12);
  });
});
