import { quote } from "../format-error.ts";
import type { Format } from "../reading.ts";
import { complexValues, fromRows, readVariable } from "../variables.ts";
import { checkStatedCount, type Passage, parseDecimals, sections, statedNumber, tokens } from "./tokens.ts";

/** The text that Octave's `save` writes, often named `.mat`. */
export const octaveText: Format<string> = {
  id: "octave",
  recognises: (text) => /^# name: .*\n# type: /m.test(text),

  read(text, reading) {
    const variables = sections(text, /^# name: (.*)\n# type: (.*)/gm).flatMap(({ heading: [, label, type], body }) => {
      const name = label.trim();
      if (!/matrix|scalar/.test(type) || /sparse|diagonal|struct|null/.test(type)) {
        reading.warn(`Passed over ${quote(name)}, which is not a plain array of numbers.`);
        return [];
      }
      return fromRows(name, body.line, () => {
        if (type.includes("complex")) throw complexValues(quote(name), body.line);
        return parseRows(body);
      });
    });
    return readVariable(variables, reading);
  },
};

function parseRows(body: Passage): number[][] {
  const rows = Array.from(tokens(body, /^[ \t]*[^#\s].*/gm), parseDecimals);
  if (!/^# ndims:/m.test(body.text)) {
    checkStatedCount(statedNumber(body.text, /^# rows: (\d+)/m), rows.length, body.line);
    checkStatedCount(statedNumber(body.text, /^# columns: (\d+)/m), rows[0]?.length ?? 0, body.line);
    return rows;
  }
  // Integer matrices give their dimensions on a line, then one value a line, column by column.
  const [[height, length] = [], ...cells] = rows;
  checkStatedCount(height * length, cells.length, body.line);
  const matrix: number[][] = [];
  for (const [index, [value]] of cells.entries()) {
    matrix[index % height] ??= [];
    matrix[index % height].push(value);
  }
  return matrix;
}
