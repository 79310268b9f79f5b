import { packLanes, unpackLanes } from "@tapsmith/rtl";
import { describe, expect, test } from "vitest";
import { workspace } from "../../rtl/test/support/tools.ts";
import { realise, solve, sourcesOf, testVectors } from "../src/index.ts";
import { expectConformance } from "./support/conformance.ts";
import { dwt, taken, VARIANTS } from "./support/wavelets.ts";

const unsigned = { input: { bits: 7, signed: false } };

/** An entry is tried on the first of these that it takes. */
const CASES = {
  1: [
    dwt("cdf-9/7", 2, 21, unsigned),
    dwt("db2", 3, 8),
    dwt("legall-5/3", 4, 32),
    dwt("db3", 2, 4, unsigned),
    dwt("cdf-9/7", 1, 16),
    dwt("haar", 1, 2),
    dwt("farras", 2, 8, unsigned),
  ],
  2: [
    dwt("cdf-9/7", 2, [11, 9], unsigned),
    dwt("legall-5/3", 2, [8, 8]),
    dwt("cdf-9/7", 1, [16, 16]),
    dwt("db2", 1, [16, 16]),
    dwt("farras", 1, [2, 2], unsigned),
  ],
};

/** Wires a forward core to its inverse, sends frames back to back under stalls, and prints what comes out. */
function roundTripBench(forward, inverse, inputs, outputs) {
  const payload = ({ netlist }, side) =>
    netlist.ports.filter(({ name }) => name.startsWith(side) && !/valid|ready/.test(name));
  const between = payload(forward, "m_axis").map(({ name, width }) => [name.slice("m_axis_".length), width]);
  const accepted = between.filter(([name]) =>
    payload(inverse, "s_axis").some((port) => port.name === `s_axis_${name}`),
  );
  const link = (side, wires) => [...wires, ["tvalid"], ["tready"]].map(([name]) => `.${side}_axis_${name}(${name})`);
  let low = 0;
  const fields = payload(forward, "s_axis").map(({ name, width }) => {
    low += width;
    return `.${name}(word[${low - 1}:${low - width}])`;
  });
  return `module bench;
  reg clk = 0, reset_n = 0, valid = 0, ready = 0;
  reg [${low - 1}:0] words [0:${inputs.length - 1}], word;
  wire taken, given, tvalid, tready;
  ${between.map(([name, width]) => `wire [${width - 1}:0] ${name};`).join(" ")}
  wire [${payload(inverse, "m_axis")[0].width - 1}:0] sample;
  integer sent = 0, received = 0, seed = 5;
  forward_core f (.aclk(clk), .aresetn(reset_n), ${fields}, .s_axis_tvalid(valid), .s_axis_tready(taken), ${link("m", between)});
  inverse_core i (.aclk(clk), .aresetn(reset_n), ${link("s", accepted)}, .m_axis_tdata(sample), .m_axis_tvalid(given), .m_axis_tready(ready));
  initial begin $readmemh("words.hex", words); #${40 * inputs.length + 20000} $finish; end
  always #1 clk = ~clk;
  always @(posedge clk) begin
    reset_n <= 1;
    ready <= $random(seed) % 4 != 0;
    if (reset_n && (!valid || taken)) begin
      sent = sent + valid;
      valid <= sent < ${inputs.length} && $random(seed) % 4 != 0;
      word <= words[sent];
    end
    if (reset_n && given && ready) begin
      $display("%0d", sample);
      received = received + 1;
      if (received == ${outputs}) $finish;
    end
  end
endmodule
`;
}

async function expectRoundTrip(design) {
  const solved = await Promise.all(
    ["forward", "inverse"].map((direction) => solve({ ...design, direction, name: `${direction}_core` })),
  );
  const [forward, inverse] = solved.map(realise);
  const { inputs } = testVectors(forward);
  const samples = forward.stimulus();
  const { roundTripError, roundTripDelay = 0 } = inverse.manifest;
  const count = packLanes(samples.slice(roundTripDelay), inverse.core.output).length;
  const sources = { ...sourcesOf(solved[0], forward), ...sourcesOf(solved[1], inverse) };
  const run = workspace({
    ...sources,
    "bench.v": roundTripBench(forward.core, inverse.core, inputs, count),
    "words.hex": inputs.map((beat) => `${beat.toString(16)}\n`).join(""),
  });
  expect(run("iverilog", "-o", "bench.vvp", "bench.v", ...Object.keys(sources))).toEqual({ status: 0, output: "" });
  const beats = run("vvp", "-n", "bench.vvp").output.trim().split("\n").map(BigInt);
  expect(beats).toHaveLength(count);
  const restored = unpackLanes(beats, inverse.core.output).slice(roundTripDelay);
  expect(Math.max(...restored.map((y, n) => Math.abs(Number(y - samples[n]))))).toBeLessThanOrEqual(roundTripError);
  // A bound that says nothing would pass too.
  expect(roundTripError).toBeLessThan(2 ** design.input.bits / 16);
}

describe.each(VARIANTS)("$title", ({ entry, dimensions, keys, isUsual }) => {
  const cases = (direction) => CASES[dimensions].map((design) => ({ ...design, ...keys, direction }));

  test.each(entry.directions)("conforms in the %s direction", async (direction) => {
    const designs = await taken(cases(direction), isUsual ? 2 : 1);
    expect(designs).not.toEqual([]);
    for (const design of designs) await expectConformance(design);
  });

  if (entry.directions.length < 2 || !isUsual) return;
  test("gives the input back through its inverse in Icarus, within the stated error", async () => {
    const designs = await taken(cases("inverse"), 3);
    expect(designs).not.toEqual([]);
    for (const design of designs) await expectRoundTrip(design);
  });
});

test.each([{ sectionStages: 2 }, { continuous: true }])(
  "a folded lattice with %j goes there and back",
  async (settings) => {
    const design = dwt("db3", 5, 32, { ...unsigned, hardware: { architecture: "folded-lattice", ...settings } });
    await expectRoundTrip(design);
    if (settings.continuous) return;
    for (const direction of ["forward", "inverse"])
      await expectConformance({ ...design, direction, wavelet: "db2", levels: 2 });
  },
);
