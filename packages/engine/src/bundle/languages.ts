import {
  alignColumns,
  type Netlist,
  printVerilog,
  printVhdl,
  type TestVectors,
  verilogTestbench,
  vhdlTestbench,
  withMemoryPorts,
} from "@tapsmith/rtl";
import type { LanguageId } from "../design/sections.ts";

/** All in a bundle that depends on the language of its source. */
export interface Language {
  readonly standard: string;
  readonly extension: string;
  readonly simulator: string;
  readonly linter: string;
  readonly fuseSoc: { readonly fileType: string; readonly tool: string; readonly options: string };
  /** The Makefile's commands. `run` ends in a folder of the bundle, with the bench's words on standard output. */
  readonly recipes: { readonly compile: readonly string[]; readonly run: string; readonly lint: string };
  print(netlist: Netlist, header: readonly string[]): string;
  testbench(netlist: Netlist, vectors: TestVectors): Record<string, string>;
  instantiation(netlist: Netlist): string;
}

type Connect = (name: string, comma: string, direction: "input" | "output", width: number) => string[];

function portLines(netlist: Netlist, connect: Connect): string[] {
  const ports = [{ name: netlist.clock, direction: "input", width: 1 } as const, ...withMemoryPorts(netlist).ports];
  return alignColumns(
    ports.map(({ name, direction, width }, index) =>
      connect(name, index < ports.length - 1 ? "," : "", direction, width),
    ),
  );
}

export const LANGUAGES: Readonly<Record<LanguageId, Language>> = {
  verilog: {
    standard: "Verilog-2001",
    extension: "v",
    simulator: "Icarus Verilog",
    linter: "Verilator's lint",
    fuseSoc: { fileType: "verilogSource", tool: "icarus", options: "" },
    recipes: {
      compile: ["iverilog -g2005 -s $(TOP)_tb -o build/$(TOP)_tb.vvp tb/$(TOP)_tb.v rtl/$(TOP).v"],
      run: "cd tb && vvp -n ../build/$(TOP)_tb.vvp",
      lint: "verilator --lint-only -Wall rtl/$(TOP).v",
    },
    print: printVerilog,
    testbench: verilogTestbench,
    instantiation(netlist) {
      const lines = portLines(netlist, (name, comma, direction, width) => [
        `  .${name}`,
        `(${name})${comma}`,
        ` // ${direction}${width > 1 ? ` [${width - 1}:0]` : ""}`,
      ]);
      return [`${netlist.name} u_${netlist.name} (`, ...lines, ");"].join("\n");
    },
  },
  vhdl: {
    standard: "VHDL-2008",
    extension: "vhd",
    simulator: "GHDL",
    linter: "GHDL's synthesis check",
    fuseSoc: {
      fileType: "vhdlSource-2008",
      tool: "ghdl",
      options: "    tools:\n      ghdl: { analyze_options: [--std=08] }\n",
    },
    recipes: {
      compile: ["cp tb/*.hex build", "cd build && ghdl -a --std=08 ../rtl/$(TOP).vhd ../tb/$(TOP)_tb.vhd"],
      run: "cd build && ghdl --elab-run --std=08 $(TOP)_tb",
      lint: "ghdl --synth --std=08 --out=none rtl/$(TOP).vhd -e $(TOP)",
    },
    print: printVhdl,
    testbench: vhdlTestbench,
    instantiation(netlist) {
      const lines = portLines(netlist, (name, comma, direction, width) => [
        `  ${name}`,
        `=> ${name}${comma}`,
        ` -- ${direction === "input" ? "in" : "out"}${width > 1 ? ` (${width - 1} downto 0)` : ""}`,
      ]);
      return [`u_${netlist.name} : entity work.${netlist.name} port map (`, ...lines, ");"].join("\n");
    },
  },
};
