import { FormatError, quote } from "../format-error.ts";
import type { Format, Reading } from "../reading.ts";
import { readDecimalWords, readWords } from "../words.ts";
import { isDecimal, type Passage, parseDecimal, refuseGaps, sections, tokens } from "./tokens.ts";

const DATA = /^(?:coefdata|memory_initialization_vector)$/i;
const RADIX = /^(?:memory_initialization_)?radix$/i;
const WIDTH = /^coef(?:ficient)?_width$/i;

/** A semicolon starts a comment, except where it only parts two statements or two values. */
const COMMENT = /^[ \t]*;.*|(;)(?![ \t]*(?:(?:coef|radix|memory_)\w*[ \t]*=|[-+.\da-f]+[ \t]*(?:[,;]|$))).*/gim;

/** AMD/Xilinx coefficient and block-memory files. */
export const coe: Format<string> = {
  id: "coe",
  recognises: (text) => /(?:^|;)[ \t]*(?:coefdata|memory_initialization_vector)\s*=(?!\s*[[{])/im.test(text),

  read(text, reading) {
    const statements = sections(text.replace(COMMENT, "$1"), /\b([a-z]\w*)\s*=/gi);
    const find = (keyword: RegExp) => {
      const [first, second] = statements.filter(({ heading }) => keyword.test(heading[1]));
      if (second) throw new FormatError(`${quote(second.heading[1])} is given twice.`, { line: second.body.line });
      return first?.body;
    };
    const setting = (keyword: RegExp) => {
      const body = find(keyword);
      return body && parseDecimal({ text: body.text.replace(/[;,]/g, " ").trim(), line: body.line });
    };

    const data = find(DATA);
    if (!data) throw new FormatError('The file has no "coefdata" outside its comments.');
    for (const { heading } of statements) {
      const known = [DATA, RADIX, WIDTH].some((keyword) => keyword.test(heading[1]));
      if (!known) reading.warn(`Ignored the keyword ${quote(heading[1])}.`);
    }
    return readData(listed(data, reading), setting(RADIX), setting(WIDTH), reading);
  },
};

function listed(data: Passage, reading: Reading): Passage[] {
  refuseGaps(data);
  const all = [...tokens(data, /;|[^\s,;]+/g)];
  const end = all.findIndex(({ text }) => text === ";");
  if (end < 0) {
    reading.warn('The list does not end with ";": check that the file is complete.');
    return all;
  }
  const stray = all.slice(end).find(({ text }) => text !== ";");
  if (stray) throw new FormatError(`${quote(stray.text)} follows the ";" that ends the list.`, { line: stray.line });
  return all.slice(0, end);
}

function readData(words: Passage[], radix: number | undefined, width: number | undefined, reading: Reading): number[] {
  if (radix === 2 || radix === 8 || radix === 16) {
    const onlyDecimalFits = words.every(({ text }) => isDecimal(text)) && words.some(({ text }) => /[-.]/.test(text));
    if (!onlyDecimalFits) return readWords(() => words, radix, reading, width);
  }
  const values = words.map(parseDecimal);
  if (radix === undefined) reading.warn("The file gives no radix: read its values as decimal.");
  else if (radix !== 10) reading.warn(`The file declares radix ${radix}, but its values can only be decimal.`);
  if (width !== undefined && values.every(Number.isInteger)) return readDecimalWords(words, width, reading);
  if (width !== undefined) reading.facts.width = width;
  return values;
}
