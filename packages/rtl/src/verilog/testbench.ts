import { benchWiring, lingering, patience, type TestVectors, vectorFiles } from "../hdl/bench.ts";
import type { Memory, Netlist } from "../netlist.ts";
import { memoryPorts, outsideMemories } from "../outside-memory.ts";
import { bitRange } from "./module.ts";

function suppliedMemory(memory: Memory): string {
  const { name, depth, width } = memory;
  const ports = memoryPorts(memory);
  const { we, waddr, wdata, re, raddr, rdata } = ports;
  const signals = Object.values(ports).map(
    (port) => `  ${port === rdata ? "reg " : "wire"} [${port.width - 1}:0] ${port.name};`,
  );
  return `  // The memory that the core needs outside it.
${signals.join("\n")}
  reg  [${width - 1}:0] ${name} [0:${depth - 1}];
  always @(posedge clk) begin
    if (${we.name}) ${name}[${waddr.name}] <= ${wdata.name};
    if (${re.name}) ${rdata.name} <= ${name}[${raddr.name}];
  end

`;
}

/** A self-checking bench and its vector files, by file name. It reads the vectors from the folder it runs in. */
export function verilogTestbench(netlist: Netlist, vectors: TestVectors): Record<string, string> {
  const { name } = netlist;
  const { inWidth, outWidth, connections } = benchWiring(netlist);
  const connected = connections.map(({ port, wire, low }) => {
    const part = wire && low !== undefined ? `[${low + port.width - 1}:${low}]` : "";
    return `    .${port.name}(${wire ?? (port.direction === "input" ? `${port.width}'d0` : "")}${part})`;
  });
  const bench = `// Self-checking test bench for ${name}.
//
// It sends the same words three times: halfway, to be cut off by one clock of reset; at full rate, where latency
// and rate are checked too; and with random stalls on both sides. The last line printed starts with PASS or FAIL.

\`default_nettype none

module ${name}_tb;
  localparam integer INPUTS  = ${vectors.inputs.length};
  localparam integer OUTPUTS = ${vectors.outputs.length};
  localparam integer LATENCY = ${vectors.latency};
  localparam real    CLOCKS_PER_INPUT = ${vectors.clocksPerInput};
  localparam integer PATIENCE = ${patience(vectors)};  // clocks without a transfer

  reg ${bitRange(inWidth)} stimulus [0:INPUTS-1];
  reg ${bitRange(outWidth)} expected [0:OUTPUTS-1];

  reg clk = 1'b0, reset_n = 1'b0, in_valid = 1'b0, out_ready = 1'b0;
  wire in_ready, out_valid;
  reg  ${bitRange(inWidth)} in_word = 0;
  wire ${bitRange(outWidth)} out_word;

${outsideMemories(netlist).map(suppliedMemory).join("")}  ${name} dut (
${connected.join(",\n")}
  );

  always #5 clk = ~clk;

  reg stalling = 1'b0, was_stalled = 1'b0;
  integer cycle = 0, idle = 0, sent = 0, received = 0;
  integer first_in = 0, steady_in = 0, last_in = 0, first_out = 0;
  real pace;

  // Not $random, so that every simulator makes the same stalls.
  reg [31:0] noise = 1;
  always @(posedge clk) noise <= noise * 1664525 + 1013904223;

  task fail(input [8*48-1:0] cause);
    begin
      $display("FAIL: %0s (clock %0d, output %0d)", cause, cycle, received);
      $fatal(1);
    end
  endtask

  // The receiver checks every word offered, taken or not.
  always @(posedge clk) begin
    cycle <= cycle + 1;
    if (!reset_n) begin
      out_ready   <= 1'b0;
      was_stalled <= 1'b0;
      received    <= 0;
      idle        <= 0;
    end else begin
      if (^{in_ready, out_valid} === 1'bx) fail("a handshake signal is unknown");
      if (was_stalled && !out_valid) fail("a stalled output was withdrawn");
      if (out_valid && received >= OUTPUTS) fail("an output too many");
      if (out_valid && out_word !== expected[received]) begin
        $display("got %h, expected %h", out_word, expected[received]);
        fail("wrong output");
      end
      if (idle > PATIENCE) fail("the core hangs");
      if (out_valid && out_ready) begin
        if (received == 0) first_out <= cycle;
        received <= received + 1;
      end
      idle        <= (in_valid && in_ready) || (out_valid && out_ready) ? 0 : idle + 1;
      was_stalled <= out_valid && !out_ready;
      out_ready   <= !stalling || noise[31:16] % 3 != 0;
    end
  end

  // The sender holds each word until it is taken, and drives noise in the gaps.
  always @(posedge clk) begin
    if (!reset_n) begin
      in_valid <= 1'b0;
      sent = 0;
    end else if (!in_valid || in_ready) begin
      if (in_valid) begin
        if (sent == 0) first_in = cycle;
        if (sent == INPUTS / 4) steady_in = cycle;
        last_in = cycle;
        sent = sent + 1;
      end
      if (sent < INPUTS && (!stalling || noise[23:8] % 3 != 0)) begin
        in_valid <= 1'b1;
        in_word  <= stimulus[sent];
      end else begin
        in_valid <= 1'b0;
        in_word  <= {${Math.ceil(inWidth / 32)}{noise}};
      end
    end
  end

  task restart(input with_stalls);
    begin
      reset_n  = 1'b0;
      stalling = with_stalls;
      @(negedge clk) reset_n = 1'b1;
    end
  endtask

  task drain;
    begin
      while (sent < INPUTS || received < OUTPUTS) @(negedge clk);
      repeat (${lingering(vectors)}) @(negedge clk);
    end
  endtask

  initial begin
    $readmemh("${name}_stimulus.hex", stimulus);
    $readmemh("${name}_expected.hex", expected);
    if (^{stimulus[INPUTS-1], expected[OUTPUTS-1]} === 1'bx) fail("the vector files are missing or short");
    @(negedge clk);

    restart(1'b1);
    while (sent < INPUTS / 2) @(negedge clk);

    restart(1'b0);
    drain;
    if (first_out - first_in != LATENCY) fail("the latency is not as stated");
    pace = 1.0 * (last_in - steady_in) / (INPUTS - 1 - INPUTS / 4);
    if (pace < 0.95 * CLOCKS_PER_INPUT || pace > 1.05 * CLOCKS_PER_INPUT) fail("the rate is not as stated");

    restart(1'b1);
    drain;
    $display("PASS: %0d outputs are bit-exact, at full rate and under stalls", OUTPUTS);
    $finish;
  end
endmodule

\`default_nettype wire
`;
  return { [`${name}_tb.v`]: bench, ...vectorFiles(netlist, vectors) };
}
