import { expect, test } from "vitest";
import { interpret, printVhdl } from "../src/index.ts";
import { randomInputs, randomNetlist, traceOutputs } from "./support/random-netlist.ts";
import { workspace } from "./support/tools.ts";

function tracingBench({ name, ports }, rows) {
  const named = (direction) => ports.filter((port) => port.direction === direction);
  const show = named("output").map((port) => `to_string(${port.name})`);
  const clock = (row, index) => {
    const drive = named("input").map((port, column) => `${port.name} <= ${port.width}x"${row[column].toString(16)}";`);
    return `${drive.join(" ")} wait for 1 ns; ${index > 0 ? "show;" : ""} clk <= '1'; wait for 1 ns; clk <= '0';`;
  };
  return `library ieee; use ieee.std_logic_1164.all; use std.textio.all;
    entity bench is end;
    architecture trace of bench is
      signal clk : std_logic := '0';
      ${ports.map((port) => `signal ${port.name} : std_logic_vector(${port.width - 1} downto 0);`).join("\n")}
    begin
      dut : entity work.${name} port map (clk, ${ports.map((port) => port.name + (port.width > 1 ? "" : "(0)"))});
      process
        procedure show is begin write(output, ${show.join(' & " " & ')} & LF); end;
      begin ${rows.map(clock).join("\n")} wait; end process;
    end;`;
}

const seeds = Array.from({ length: Number(process.env.NETLISTS ?? 20) }, (_, seed) => seed);

test.each(seeds)("GHDL and the interpreter agree on random netlist %i", (seed) => {
  const netlist = randomNetlist(seed);
  const rows = randomInputs(netlist, seed, 60);
  const run = workspace({ "netlist.vhd": printVhdl(netlist), "bench.vhd": tracingBench(netlist, rows) });
  expect(run("ghdl", "-a", "--std=08", "netlist.vhd", "bench.vhd")).toEqual({ status: 0, output: "" });
  const trace = run("ghdl", "--elab-run", "--std=08", "bench").output.replace(/\b[01]+\b/g, (bits) =>
    BigInt(`0b${bits}`),
  );
  expect(trace.trim().split("\n")).toEqual(traceOutputs(netlist, interpret(netlist), rows));
});
