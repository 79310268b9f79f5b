import { lower } from "../hdl/lower.ts";
import type { ClockedAssignment, Module, Process, Section } from "../hdl/syntax.ts";
import { alignColumns, commentLines, indent, joinBlocks } from "../hdl/text.ts";
import type { Memory, Netlist } from "../netlist.ts";
import type { Format } from "../range.ts";
import { ExpressionPrinter, literal, typeOf, type VhdlType } from "./expression.ts";

export const LIBRARIES = ["library ieee;", "use ieee.std_logic_1164.all;", "use ieee.numeric_std.all;"];

const WORD_INDEX = [
  "-- Before reset, and while signals settle within a clock, an address may be unknown or too high.",
  "function word_index(address : unsigned; words : positive) return natural is",
  "begin",
  "  -- pragma translate_off",
  "  if is_x(address) or address >= words then",
  "    return 0;",
  "  end if;",
  "  -- pragma translate_on",
  "  return to_integer(address);",
  "end function;",
];

const choose = (type: VhdlType) => [
  `function choose(condition : std_logic; when_set, when_clear : ${type}) return ${type} is`,
  "begin",
  "  if condition = '1' then",
  "    return when_set;",
  "  end if;",
  "  return when_clear;",
  "end function;",
];

/**
 * A netlist as a VHDL-2008 file.
 * @param header the paragraphs of the opening comment
 */
export function printVhdl(netlist: Netlist, header: readonly string[] = []): string {
  const module = lower(netlist);
  const { name, ports, sections, outputs } = module;
  const memories = new Map(sections.flatMap((section) => section.memories).map((memory) => [memory.name, memory]));
  const printer = new ExpressionPrinter(new Set(ports.map((port) => port.name)), memories);
  const words = sections.flatMap((section) => [...section.declarations, ...section.memories]);
  const scope: Scope = { printer, clock: module.clock, types: new Map(words.map((word) => [word.name, typeOf(word)])) };
  const statements = [
    ...sections.map((section) => printStatements(section, scope)),
    alignColumns(outputs.map(({ target, value }) => [target, `<= ${printer.portValue(value)};`])),
  ];
  const helpers = [...[...printer.chosenTypes].map(choose), memories.size > 0 ? WORD_INDEX : []];
  const lines = joinBlocks([
    commentLines("--", header),
    LIBRARIES,
    [`entity ${name} is`, "  port (", ...indent(indent(printPorts(module))), "  );", "end entity;"],
    [
      `architecture rtl of ${name} is`,
      ...indent(joinBlocks([...helpers, ...sections.flatMap(printDeclarations)])),
      "begin",
      ...indent(joinBlocks(statements)),
      "end architecture;",
    ],
  ]);
  return `${lines.join("\n")}\n`;
}

interface Scope {
  readonly printer: ExpressionPrinter;
  readonly clock: string;
  readonly types: ReadonlyMap<string, VhdlType>;
}

export function portType(width: number): string {
  return width > 1 ? `std_logic_vector(${width - 1} downto 0)` : "std_logic";
}

function subtype(format: Format): string {
  return format.width > 1 ? `${typeOf(format)}(${format.width - 1} downto 0)` : "std_logic";
}

function printPorts({ clock, ports }: Module): string[] {
  const all = [{ name: clock, direction: "input", width: 1 }, ...ports];
  return alignColumns(
    all.map(({ name, direction, width }, index) => [
      name,
      direction === "input" ? ": in" : ": out",
      portType(width) + (index < all.length - 1 ? ";" : ""),
    ]),
  );
}

function printDeclarations({ memories, declarations }: Section): string[][] {
  const signals = declarations.map(({ name, value, comment, ...format }) => [
    `signal ${name}`,
    `: ${subtype(format)};`,
    ...(comment && !value ? [` -- ${comment}`] : []),
  ]);
  return [...memories.map(printMemory), alignColumns(signals)];
}

function printMemory(memory: Memory): string[] {
  const { name, depth, width, contents, write } = memory;
  const type = `type ${name}_words is array (0 to ${depth - 1}) of ${subtype(memory)};`;
  const declaration = `${write ? "signal" : "constant"} ${name} : ${name}_words`;
  if (!contents) return [type, `${declaration};`];
  const spelt = (word: bigint) =>
    word < 0n && width > 1 && word > -(2n ** 31n)
      ? `to_signed(${word}, ${width})`
      : literal(BigInt.asUintN(width, word), width);
  const words = contents.map((word, address) => [
    `${address}`,
    `=> ${spelt(word)}${address < contents.length - 1 ? "," : ""}`,
  ]);
  return [type, `${declaration} := (`, ...indent(alignColumns(words)), ");"];
}

function printStatements({ comment, declarations, processes }: Section, scope: Scope): string[] {
  const wires = declarations.flatMap(({ name, value, comment: note, ...format }) =>
    value ? [[name, `<= ${scope.printer.value(value, typeOf(format))};`, ...(note ? [` -- ${note}`] : [])]] : [],
  );
  return [
    ...commentLines("--", comment ? [comment] : []),
    ...joinBlocks([alignColumns(wires), ...processes.map((process) => printProcess(process, scope))]),
  ];
}

function printProcess({ reset, enable, assignments }: Process, { printer, clock, types }: Scope): string[] {
  const statements = (pick: (assignment: ClockedAssignment) => ClockedAssignment["value"]) =>
    alignColumns(
      assignments.map((each) => [
        each.address ? printer.word(each.target, each.address) : each.target,
        `<= ${printer.value(pick(each), types.get(each.target) ?? "unsigned")};`,
      ]),
    );
  const updates = statements(({ value }) => value);
  const branches = [
    ...(reset ? [`if ${printer.condition(reset)} then`] : []),
    ...(reset ? indent(statements(({ initial, value }) => initial ?? value)) : []),
    enable ? `${reset ? "elsif" : "if"} ${printer.condition(enable)} then` : "else",
    ...indent(updates),
    "end if;",
  ];
  const body = reset || enable ? branches : updates;
  return [
    `process (${clock}) begin`,
    ...indent([`if rising_edge(${clock}) then`, ...indent(body), "end if;"]),
    "end process;",
  ];
}
