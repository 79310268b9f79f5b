import { benchWiring, lingering, patience, type TestVectors, vectorFiles } from "../hdl/bench.ts";
import type { Memory, Netlist } from "../netlist.ts";
import { memoryPorts, outsideMemories } from "../outside-memory.ts";
import { LIBRARIES, portType } from "./entity.ts";

const memorySignals = (memory: Memory) =>
  Object.values(memoryPorts(memory))
    .map(({ name, width }) => `  signal ${name} : std_logic_vector(${width - 1} downto 0);\n`)
    .join("");

function suppliedMemory(memory: Memory): string {
  const { we, waddr, wdata, re, raddr, rdata } = memoryPorts(memory);
  return `  -- The memory that the core needs outside it.
  process (clk)
    type words_pointer is access words;
    variable stored : words_pointer := new words(0 to ${memory.depth - 1})(${memory.width - 1} downto 0);
  begin
    if rising_edge(clk) and ${re.name} = "1" then
      ${rdata.name} <= stored(to_integer(unsigned(${raddr.name})));
    end if;
    if rising_edge(clk) and ${we.name} = "1" then
      stored(to_integer(unsigned(${waddr.name}))) := ${wdata.name};
    end if;
  end process;

`;
}

/** A self-checking bench and its vector files, by file name. It reads the vectors from the folder it runs in. */
export function vhdlTestbench(netlist: Netlist, vectors: TestVectors): Record<string, string> {
  const { name } = netlist;
  const { inWidth, outWidth, connections } = benchWiring(netlist);
  const connected = connections.map(({ port: { name: port, width, direction }, wire, low }) => {
    const idle = direction === "output" ? "open" : width > 1 ? "(others => '0')" : "'0'";
    const part = low === undefined ? "" : `(${width > 1 ? `${low + width - 1} downto ${low}` : low})`;
    return `    ${port} => ${wire ?? idle}${part}`;
  });
  const memories = outsideMemories(netlist);
  const bench = `-- Self-checking test bench for ${name}.
--
-- It sends the same words three times: halfway, to be cut off by one clock of reset; at full rate, where latency
-- and rate are checked too; and with random stalls on both sides. It prints a line that starts with PASS or FAIL.

${LIBRARIES.join("\n")}
use ieee.math_real.uniform;
use std.textio.all;

entity ${name}_tb is
end entity;

architecture bench of ${name}_tb is
  constant INPUTS           : positive := ${vectors.inputs.length};
  constant OUTPUTS          : positive := ${vectors.outputs.length};
  constant LATENCY          : natural  := ${vectors.latency};
  constant CLOCKS_PER_INPUT : real     := ${vectors.clocksPerInput.toFixed(6)};
  constant PATIENCE         : positive := ${patience(vectors)};  -- clocks without a transfer

  type words is array (natural range <>) of std_logic_vector;

  impure function read_words(path : string; count, bits : positive) return words is
    type words_pointer is access words;
    file source     : text open read_mode is path;
    variable row    : line;
    variable result : words_pointer := new words(0 to count - 1)(bits - 1 downto 0);
  begin
    for index in 0 to count - 1 loop
      readline(source, row);
      hread(row, result(index));
    end loop;
    return result.all;
  end function;

  constant STIMULUS : words := read_words("${name}_stimulus.hex", INPUTS, ${inWidth});
  constant EXPECTED : words := read_words("${name}_expected.hex", OUTPUTS, ${outWidth});

  signal clk, reset_n, in_valid, out_ready : std_logic := '0';
  signal in_ready, out_valid               : std_logic;
  signal in_word                           : ${portType(inWidth)} := (others => '0');
  signal out_word                          : ${portType(outWidth)};
${memories.map(memorySignals).join("")}begin
${memories.map(suppliedMemory).join("")}  dut : entity work.${name} port map (
${connected.join(",\n")}
  );

  clk <= not clk after 5 ns;

  process
    variable seed1, seed2                            : positive := 1;
    variable cycle, idle, sent, received             : natural  := 0;
    variable first_in, steady_in, last_in, first_out : natural  := 0;
    variable stalling, was_stalled                   : boolean;
    variable pace                                    : real;

    procedure say(message : string) is
    begin
      write(output, message & LF);
    end procedure;

    procedure check(holds : boolean; cause : string) is
    begin
      if not holds then
        say("FAIL: " & cause & " (clock " & to_string(cycle) & ", output " & to_string(received) & ")");
        std.env.stop(1);
      end if;
    end procedure;

    impure function chance(odds : real) return std_logic is
      variable draw : real;
    begin
      uniform(seed1, seed2, draw);
      if draw < odds then
        return '1';
      end if;
      return '0';
    end function;

    -- The receiver checks every word offered, taken or not.
    procedure receive is
    begin
      check(not is_x(in_ready) and not is_x(out_valid), "a handshake signal is unknown");
      check(out_valid = '1' or not was_stalled, "a stalled output was withdrawn");
      if out_valid = '1' then
        check(received < OUTPUTS, "an output too many");
        if out_word /= EXPECTED(received) then
          check(false, "wrong output: got " & to_hstring(out_word) & ", expected " & to_hstring(EXPECTED(received)));
        end if;
        if out_ready = '1' then
          first_out := cycle when received = 0 else first_out;
          received  := received + 1;
          idle      := 0;
        end if;
      end if;
      was_stalled := out_valid = '1' and out_ready = '0';
      out_ready   <= chance(0.67) when stalling else '1';
    end procedure;

    -- The sender holds each word until it is taken, and drives noise in the gaps.
    procedure send is
    begin
      if in_valid = '1' and in_ready = '0' then
        return;
      end if;
      if in_valid = '1' then
        first_in  := cycle when sent = 0 else first_in;
        steady_in := cycle when sent = INPUTS / 4 else steady_in;
        last_in   := cycle;
        sent      := sent + 1;
        idle      := 0;
      end if;
      if sent < INPUTS and (not stalling or chance(0.67) = '1') then
        in_valid <= '1';
        in_word  <= STIMULUS(sent);
      else
        in_valid <= '0';
        for index in in_word'range loop
          in_word(index) <= chance(0.5);
        end loop;
      end if;
    end procedure;

    procedure tick is
    begin
      wait until rising_edge(clk);
      cycle := cycle + 1;
      idle  := idle + 1;
      receive;
      send;
      check(idle <= PATIENCE, "the core hangs");
    end procedure;

    procedure restart(with_stalls : boolean) is
    begin
      reset_n <= '0';
      wait until rising_edge(clk);
      reset_n     <= '1';
      in_valid    <= '0';
      out_ready   <= '0';
      stalling    := with_stalls;
      was_stalled := false;
      sent        := 0;
      received    := 0;
      idle        := 0;
    end procedure;

    procedure drain is
    begin
      while sent < INPUTS or received < OUTPUTS loop
        tick;
      end loop;
      for spare in 1 to ${lingering(vectors)} loop
        tick;
      end loop;
    end procedure;
  begin
    restart(true);
    while sent < INPUTS / 2 loop
      tick;
    end loop;

    restart(false);
    drain;
    check(first_out - first_in = LATENCY, "the latency is not as stated");
    pace := real(last_in - steady_in) / real(INPUTS - 1 - INPUTS / 4);
    check(abs (pace - CLOCKS_PER_INPUT) <= 0.05 * CLOCKS_PER_INPUT, "the rate is not as stated");

    restart(true);
    drain;
    say("PASS: " & to_string(OUTPUTS) & " outputs are bit-exact, at full rate and under stalls");
    std.env.finish;
  end process;
end architecture;
`;
  return { [`${name}_tb.vhd`]: bench, ...vectorFiles(netlist, vectors) };
}
