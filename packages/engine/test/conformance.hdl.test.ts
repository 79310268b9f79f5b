import { FIR_ARCHITECTURES, ROUNDINGS } from "@tapsmith/cores";
import { describe, expect, test } from "vitest";
import { workspace } from "../../rtl/test/support/tools.ts";
import { build } from "../src/index.ts";
import { expectConformance } from "./support/conformance.ts";
import { given, lowpass } from "./support/designs.ts";

const TAP_CASES = {
  "symmetric taps": given([3, -11, 45, 97, 45, -11, 3]),
  "antisymmetric taps": given([3, -11, 45, 0, -45, 11, -3]),
  "unsymmetric taps on unsigned input": given([-7, 120, 33, -64, 5], { input: { bits: 9, signed: false } }),
  "small taps that join a wide sum": given([3, -4, 0, 6, 1, -12, 5, 3, 1501, 0, -3, 4, 6, -1, 12, 5, 2001, -30720]),
  "one tap": given([-5]),
  "zero taps at the ends": given([0, 0, 3, 0, -9, 0]),
  "32-bit input with 24-bit taps": given([8388607, -8388608, 5592405, -3, 7654321], { input: { bits: 32 } }),
};

const TAPS = [3, -14, 0, 29, 61, 29, 0, -14, 3];
const faithful = { bits: 8, rounding: "faithful" };
const OTHER_CASES = {
  "a designed low-pass": lowpass,
  "only negative, even taps on one-bit input": given([-4, -24, -4], { input: { bits: 1 } }),
  "sums past 64 bits": given([2147483647, -2147483648, 1431655765, 1], { input: { bits: 48 }, output: { bits: 66 } }),
  ...Object.fromEntries(
    ROUNDINGS.map((rounding, index) => [
      `${rounding} rounding`,
      given([3, -14, 29, 6], {
        output: { bits: 10, droppedBits: 2, rounding, overflow: index % 2 ? "wrap" : "saturate" },
      }),
    ]),
  ),
  "difference taps and a skid buffer": given(TAPS, { hardware: { recursion: "difference", skidBuffer: true } }),
  "inverted products of an unsigned input, in a loop": given(TAPS, {
    input: { bits: 7, signed: false },
    hardware: { addersPerStage: 1, recursion: "difference" },
  }),
  "a faithful, pipelined 2/3 resampler": given(TAPS, {
    rate: { interpolate: 2, decimate: 3 },
    output: faithful,
    hardware: { addersPerStage: 1 },
  }),
  "an interpolator whose channels' delays are in RAM": given(TAPS, {
    rate: { interpolate: 5, decimate: 2, channels: 6 },
  }),
  "a time-shared resampler for two channels": given(TAPS, {
    rate: { interpolate: 3, decimate: 2, channels: 2 },
    hardware: { architecture: "mac" },
  }),
  "reloadable taps": given(TAPS, { hardware: { architecture: "mac", multipliers: 2, fold: false, reload: true } }),
  "a nested fast FIR": given(TAPS, {
    hardware: { architecture: "parallel", lanes: 6, fastFir: "3x2", addersPerStage: 2 },
  }),
  "lanes that share a graph": given(TAPS, { hardware: { architecture: "parallel", lanes: 3, shareLanes: true } }),
  "half tables on three bits a clock": given(TAPS, {
    hardware: { architecture: "distributed", bitsPerClock: 3, offsetBinary: true },
  }),
  "reordered and negated taps": given(TAPS, {
    hardware: { architecture: "mac", multipliers: 2, fold: false, reorderTaps: true, negateTaps: true },
  }),
  "nega-binary samples": given(TAPS, {
    hardware: { architecture: "distributed", fold: false, negabinary: "+--+-+++-" },
  }),
  "folded nega-binary samples": given(TAPS, { hardware: { architecture: "distributed", negabinary: "-++-+---+" } }),
  "Gray sequencing": given(TAPS, { hardware: { architecture: "distributed", shiftless: true } }),
  "bits in another order": given(TAPS, {
    hardware: { architecture: "distributed", fold: false, shiftless: true, bitOrder: [0, 4, 5, 1, 3, 7, 6, 2] },
  }),
  "time-shared residues in another order": given(TAPS, {
    hardware: { architecture: "residue", timeShared: true, reorderTaps: true },
  }),
  "taps chosen to toggle less": {
    ...lowpass,
    coefficients: { cost: "toggles", effort: 0.02 },
    hardware: { architecture: "mac" },
  },
  "a graph of least activity": given(TAPS, { optimiser: { objective: "activity", effort: 0 } }),
  "sequential multipliers": given(TAPS, { hardware: { architecture: "digit-serial", digitBits: 3, sequential: true } }),
};

describe.each(Object.keys(FIR_ARCHITECTURES))("the %s FIR", (architecture) => {
  test.each(Object.entries(TAP_CASES))("conforms with %s", async (_, design) => {
    await expectConformance({ ...design, hardware: { architecture } });
  });
});

test.each(Object.entries(OTHER_CASES))("a FIR conforms with %s", async (_, design) => {
  await expectConformance(design);
});

test("a sample passes its bench in Verilator", async () => {
  const { files } = await build(given(TAPS, { name: "f", rate: { decimate: 2 }, hardware: { architecture: "mac" } }));
  const run = workspace(files);
  const flags = [
    "--binary",
    "--timing",
    "-Wno-fatal",
    "-Wno-lint",
    "-Wno-style",
    "-MAKEFLAGS",
    "OPT_FAST=-O0 OPT_GLOBAL=-O0",
  ];
  expect(run("verilator", ...flags, "--top-module", "f_tb", "tb/f_tb.v", "rtl/f.v").status).toBe(0);
  expect(run("sh", "-c", "cd tb && ../obj_dir/Vf_tb").output).toMatch(/^PASS/);
});

test("Yosys puts a time-shared filter in a DSP block and block RAM", async () => {
  const taps = Array.from({ length: 99 }, (_, k) => ((k * k * 7919) % 4001) - 2000);
  const { files } = await build(given(taps, { name: "f", input: { bits: 16 }, hardware: { architecture: "mac" } }));
  const script =
    "read_verilog rtl/f.v; synth_ice40 -dsp; select -assert-count 1 t:SB_MAC16; select -assert-min 1 t:SB_RAM40_4K";
  expect(workspace(files)("yosys", "-q", "-p", script)).toEqual({ status: 0, output: "" });
});

test("a multiplier block conforms with zero, repeated, negative and even constants", async () => {
  const manifest = await expectConformance({
    kind: "constants",
    constants: [29, 0, -14, 29, 1, 683],
    input: { bits: 7 },
  });
  expect(manifest.output).toMatchObject({ bits: 17, lanes: 6 });
});

test.each(["module", "x_q", "3 dB/octave; rm -rf $(HOME)", "aclk", "resize", "verilator", "фильтр"])(
  "a design named %j conforms",
  async (name) => {
    await expectConformance(given([3, 7], { name }));
  },
);

describe("the VHDL bench fails", () => {
  test.each([
    ["a wrong product", 'x_q & "000"', 'x_q(7) & x_q & "00"'],
    ["a history that moves without a sample", "advance and x_valid_q", "advance"],
    ["a core that ignores stalls", "(not y_valid_q) or m_axis_tready", "'1'"],
  ])("on %s", async (_, sound, broken) => {
    const { files } = await build(given([1, 7], { name: "f", hardware: { language: "vhdl" } }));
    expect(files["rtl/f.vhd"]).toContain(sound);
    const run = workspace({ ...files, "rtl/f.vhd": files["rtl/f.vhd"].replace(sound, broken) });
    expect(run("make", "-s", "test")).toEqual({ status: 2, output: expect.stringContaining("FAIL") });
  });
});

describe("the Verilog bench fails", () => {
  test.each([
    ["a wrong product", "{x_q, 3'd0} -", "{x_q[7], x_q, 2'd0} -"],
    ["a history that moves without a sample", "advance & x_valid_q", "advance"],
    ["a core that ignores stalls", "~y_valid_q | m_axis_tready", "1'b1"],
    ["a history that survives reset", /tap1_q <= \d+'d0;/, "if (^tap1_q === 1'bx) tap1_q <= 0;"],
    ["an output that is not sign-extended", /\{\{(\d+)\{y_q\[\d+\]\}\}, y_q\}/, "{$1'd0, y_q}"],
  ])("on %s", async (_, sound, broken) => {
    const { files } = await build(given([1, 7], { name: "f" }));
    const verilog = files["rtl/f.v"].replace(sound, broken);
    expect(verilog).not.toBe(files["rtl/f.v"]);
    const { status, output } = workspace({ ...files, "rtl/f.v": verilog })("make", "-s", "test");
    expect([status, output]).toEqual([2, expect.stringContaining("FAIL")]);
  });
});
