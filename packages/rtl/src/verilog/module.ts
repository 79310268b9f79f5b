import { lower } from "../hdl/lower.ts";
import type { ClockedAssignment, Declaration, Expression, Module, Process, Section } from "../hdl/syntax.ts";
import { alignColumns, commentLines, indent, joinBlocks } from "../hdl/text.ts";
import type { Memory, Netlist } from "../netlist.ts";
import { literal, printExpression, unsigned } from "./expression.ts";

/**
 * A netlist as a Verilog-2001 file.
 * @param header the paragraphs of the opening comment
 */
export function printVerilog(netlist: Netlist, header: readonly string[] = []): string {
  const module = lower(netlist);
  const body = [...module.sections.map((section) => printSection(section, module.clock)), ...printOutputs(module)];
  const lines = joinBlocks([
    commentLines("//", header),
    ["`default_nettype none"],
    [`module ${module.name} (`, ...indent(printPorts(module)), ");"],
    indent(joinBlocks(body)),
    ["endmodule"],
    ["`default_nettype wire"],
  ]);
  return `${lines.join("\n")}\n`;
}

export function bitRange(width: number): string {
  return width > 1 ? `[${width - 1}:0]` : "";
}

function printPorts({ clock, ports }: Module): string[] {
  const all = [{ name: clock, direction: "input", width: 1 }, ...ports];
  return alignColumns(
    all.map(({ name, direction, width }, index) => [
      direction,
      "wire",
      bitRange(width),
      index < all.length - 1 ? `${name},` : name,
    ]),
  );
}

function printSection({ comment, memories, declarations, processes }: Section, clock: string): string[] {
  return [
    ...commentLines("//", comment ? [comment] : []),
    ...joinBlocks([
      ...memories.map(printMemory),
      printDeclarations(declarations),
      ...processes.map((process) => printProcess(process, clock)),
    ]),
  ];
}

function printMemory({ name, width, depth, contents = [] }: Memory): string[] {
  const words = contents.map((word, address) => [
    `${name}[${address}]`,
    `= ${word < 0n ? `-${literal(-word, width)}` : literal(word, width)};`,
  ]);
  const declaration = `reg [${width - 1}:0] ${name} [0:${depth - 1}];`;
  return words.length > 0 ? [declaration, "initial begin", ...indent(alignColumns(words)), "end"] : [declaration];
}

function printDeclarations(declarations: readonly Declaration[]): string[] {
  const nameWidth = declarations.reduce((most, { name, value }) => Math.max(most, value ? name.length : 0), 0);
  return alignColumns(
    declarations.map(({ name, width, signed, value, comment }) => [
      value ? "wire" : "reg",
      signed ? "signed" : "",
      bitRange(width),
      value ? `${name.padEnd(nameWidth)} = ${printExpression(value)};` : `${name};`,
      ...(comment ? [` // ${comment}`] : []),
    ]),
  );
}

function printProcess({ reset, enable, assignments }: Process, clock: string): string[] {
  const statements = (pick: (assignment: ClockedAssignment) => Expression) =>
    alignColumns(
      assignments.map((each) => [
        each.address ? `${each.target}[${unsigned(each.address)}]` : each.target,
        `<= ${printExpression(pick(each))};`,
      ]),
    );
  const updates = statements(({ value }) => value);
  const enabled = enable ? `if (${printExpression(enable)}) ` : "";
  const always = (body: readonly string[]) => [`always @(posedge ${clock}) begin`, ...indent(body), "end"];
  if (!reset) return always(enable ? [`${enabled}begin`, ...indent(updates), "end"] : updates);
  return always([
    `if (${printExpression(reset)}) begin`,
    ...indent(statements(({ initial, value }) => initial ?? value)),
    `end else ${enabled}begin`,
    ...indent(updates),
    "end",
  ]);
}

function printOutputs({ outputs, unused }: Module): string[][] {
  const assignments = alignColumns(
    outputs.map(({ target, value }) => [`assign ${target}`, `= ${printExpression(value)};`]),
  );
  if (!unused) return [assignments];
  const sink = `wire ${unused.target} = ^${printExpression(unused.value)};`;
  return [assignments, ["// These bits are left unread on purpose.", sink]];
}
