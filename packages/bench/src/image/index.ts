import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Core } from "@tapsmith/cores";
import { finished, printJson, realise, runFrame, solve, sourcesOf, testImage } from "@tapsmith/engine";
import { laneWidth } from "@tapsmith/rtl";
import { type Benchmark, printTable, timed } from "../benchmark.ts";
import { runCommand } from "../command.ts";
import { inScratchFolder, runTimed } from "../simulation/setup.ts";

const SIDE = 512;
/** Ten times the pixels. */
const LARGE_SIDE = 1620;
/** Enough rows for the third level to be at work. */
const ICARUS_CLOCKS = 48 * SIDE;

function design(wavelet: string, side: number): object {
  return { kind: "dwt", name: "dut", wavelet, levels: 3, size: [side, side], input: { bits: 8, signed: false } };
}

const pixelsOf = (side: number) => testImage("landscape", [side, side], 8).pixels;

/** Sends `x.hex` at full rate, and prints the count of the outputs and their sum modulo 2^32. */
function icarusHarness({ output }: Core): string {
  return `module bench;
  reg [7:0] x [0:${ICARUS_CLOCKS - 1}];
  reg clk = 0, running = 0;
  reg signed [31:0] sum = 0;
  wire signed [${laneWidth(output.bits) - 1}:0] y;
  wire ready, valid;
  integer sent = 0, received = 0;
  dut dut (.aclk(clk), .aresetn(running), .s_axis_tdata(x[sent]), .s_axis_tvalid(running), .s_axis_tready(ready),
           .s_axis_tlast(1'b0), .m_axis_tdata(y), .m_axis_tvalid(valid), .m_axis_tready(running));
  always @(posedge clk) if (running) begin
    if (ready) sent <= sent + 1;
    if (valid) begin sum <= sum + y; received <= received + 1; end
  end
  initial begin
    $readmemh("x.hex", x);
    #1 clk = 1; #1 clk = 0; running = 1;
    repeat (${ICARUS_CLOCKS}) begin #1 clk = 1; #1 clk = 0; end
    $display("%0d %0d", received, sum);
  end
endmodule
`;
}

async function besideIcarus(wavelet: string, folder: string) {
  const solved = await solve(design(wavelet, SIDE));
  const hardware = realise(solved);
  const pixels = new Int32Array(pixelsOf(SIDE));
  const words = Array.from(pixels.subarray(0, ICARUS_CLOCKS), (pixel) => pixel.toString(16));
  writeFileSync(join(folder, "x.hex"), words.join("\n"));
  writeFileSync(join(folder, "dut.v"), Object.values(sourcesOf(solved, hardware)).join("\n"));
  writeFileSync(join(folder, "bench.v"), icarusHarness(hardware.core));
  runTimed("iverilog -o bench bench.v dut.v", folder);
  const icarus = runTimed("vvp -n bench", folder);
  const { result, cpuSeconds } = await timed(() => finished(runFrame(hardware, pixels)));
  const [received, sum] = icarus.output.split(" ").map(Number);
  if (!(received > 0) || result.output.subarray(0, received).reduce((total, word) => (total + word) | 0, 0) !== sum) {
    throw new Error(`The simulators disagree on ${wavelet}.`);
  }
  const wholeFrame = (icarus.cpuSeconds * result.figures.cycles) / ICARUS_CLOCKS;
  return {
    wavelet,
    cycles: result.figures.cycles,
    "Tapsmith CPU s": cpuSeconds.toFixed(2),
    "Icarus CPU s, scaled to the frame": wholeFrame.toFixed(1),
    "x Icarus": Math.round(wholeFrame / cpuSeconds),
  };
}

async function wholeCommand(side: number, folder: string) {
  writeFileSync(join(folder, "dut.json"), printJson((await solve(design("legall-5/3", side))).file));
  writeFileSync(
    join(folder, "x.pgm"),
    Buffer.concat([Buffer.from(`P5 ${side} ${side} 255\n`), Buffer.from(pixelsOf(side))]),
  );
  const { cpuSeconds, peakMB } = runCommand("simulate dut.json --input x.pgm --json", folder);
  return { image: `${side} x ${side}`, "CPU s": cpuSeconds.toFixed(1), "peak MB": peakMB };
}

export const BENCHMARKS: Readonly<Record<string, Benchmark>> = {
  "image-speed": {
    summary: "a 512 x 512 image through three levels, beside Icarus; only Tapsmith's time includes its compiling",
    async run({ sample }) {
      const rows = [];
      for (const wavelet of ["legall-5/3", "cdf-9/7"].slice(0, sample)) {
        rows.push(await inScratchFolder((folder) => besideIcarus(wavelet, folder)));
      }
      printTable(rows);
    },
  },
  "image-scale": {
    summary: "the built `tapsmith simulate --json` on that image, and on ten times the pixels",
    async run() {
      const rows = [];
      for (const side of [SIDE, LARGE_SIDE]) rows.push(await inScratchFolder((folder) => wholeCommand(side, folder)));
      printTable(rows);
    },
  },
};
