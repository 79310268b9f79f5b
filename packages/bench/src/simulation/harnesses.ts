// The least that drives a core at full rate in each outside tool. Both send the samples of `x.hex` over and over, and
// print the sum of the outputs modulo 2^32.
import type { Core } from "@tapsmith/cores";
import { laneWidth } from "@tapsmith/rtl";

export function verilatorHarness({ output }: Core, period: number, samples: number): string {
  const spare = 64 - laneWidth(output.bits);
  return `#include <cstdint>
#include <cstdio>
#include "Vdut.h"

static uint32_t x[${period}];

int main() {
    FILE *file = fopen("x.hex", "r");
    for (auto &sample : x) if (fscanf(file, "%x", &sample) != 1) return 1;
    Vdut dut;
    auto tick = [&] { dut.aclk = 0; dut.eval(); dut.aclk = 1; dut.eval(); };
    dut.aresetn = 0;
    tick();
    dut.aresetn = dut.s_axis_tvalid = dut.m_axis_tready = 1;
    uint32_t sum = 0;
    for (uint32_t sent = 0, received = 0; received < ${samples}; sent++) {
        dut.s_axis_tdata = x[sent % ${period}];
        tick();
        if (dut.m_axis_tvalid) {
            sum += (int64_t)((uint64_t)dut.m_axis_tdata << ${spare}) >> ${spare};
            received++;
        }
    }
    printf("%u\\n", sum);
}
`;
}

export function icarusHarness({ input, output }: Core, period: number, samples: number): string {
  return `module bench;
  reg [${laneWidth(input.bits) - 1}:0] x [0:${period - 1}];
  reg [${laneWidth(input.bits) - 1}:0] data = 0;
  reg clk = 0, running = 0;
  reg signed [31:0] sum = 0;
  wire signed [${laneWidth(output.bits) - 1}:0] y;
  wire valid;
  integer sent = 0, received = 0;
  dut dut (.aclk(clk), .aresetn(running), .s_axis_tdata(data), .s_axis_tvalid(running), .s_axis_tready(),
           .m_axis_tdata(y), .m_axis_tvalid(valid), .m_axis_tready(running));
  initial begin
    $readmemh("x.hex", x);
    #1 clk = 1; #1 clk = 0; running = 1;
    for (sent = 0; received < ${samples}; sent = sent + 1) begin
      data = x[sent % ${period}];
      #1 clk = 1; #1 clk = 0;
      if (valid) begin sum = sum + y; received = received + 1; end
    end
    $display("%0d", $unsigned(sum));
  end
endmodule
`;
}
