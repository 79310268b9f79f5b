import { expect, test } from "vitest";
import { interpret, printVerilog } from "../src/index.ts";
import { traceCompiled } from "./support/batches.ts";
import { randomInputs, randomNetlist, traceOutputs } from "./support/random-netlist.ts";
import { workspace } from "./support/tools.ts";

function tracingBench({ name, ports }, rows) {
  const named = (direction) => ports.filter((port) => port.direction === direction);
  const outputs = named("output").map((port) => port.name);
  const show = `$display("${outputs.map(() => "%0d").join(" ")}", ${outputs.join(", ")});`;
  const clock = (row, index) => {
    const drive = named("input").map((port, column) => `${port.name} = ${port.width}'d${row[column]};`);
    return `${drive.join(" ")} #1 ${index > 0 ? show : ""} clk = 1; #1 clk = 0;`;
  };
  return `module bench;
    reg clk = 0;
    ${ports.map((port) => `${port.direction === "input" ? "reg" : "wire"} [${port.width - 1}:0] ${port.name};`).join("\n")}
    ${name} dut (.clk(clk), ${ports.map((port) => `.${port.name}(${port.name})`).join(", ")});
    initial begin #1 ${rows.map(clock).join("\n")} end
  endmodule`;
}

const seeds = Array.from({ length: Number(process.env.NETLISTS ?? 40) }, (_, seed) => seed);

test.each(seeds)("Icarus, the interpreter and the compiled simulator agree on random netlist %i", (seed) => {
  const netlist = randomNetlist(seed);
  const rows = randomInputs(netlist, seed, 60);
  const run = workspace({ "random_netlist.v": printVerilog(netlist), "bench.v": tracingBench(netlist, rows) });
  expect(run("iverilog", "-g2001", "-o", "sim", "bench.v", "random_netlist.v")).toEqual({ status: 0, output: "" });
  const printed = run("vvp", "-n", "sim").output.trim().split("\n");
  expect(traceOutputs(netlist, interpret(netlist), rows)).toEqual(printed);
  expect(traceCompiled(netlist, rows)).toEqual(printed);
});

test.each(seeds.slice(0, seeds.length / 4))(
  "Verilator finds no width or unused signal in random netlist %i",
  (seed) => {
    const run = workspace({ "random_netlist.v": printVerilog(randomNetlist(seed)) });
    // Random wiring does compare with constants that settle the answer.
    const lint = run("verilator", "--lint-only", "-Wall", "-Wno-CMPCONST", "-Wno-UNSIGNED", "random_netlist.v");
    expect(lint).toEqual({ status: 0, output: "" });
  },
);
