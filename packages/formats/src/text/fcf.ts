import { FormatError } from "../format-error.ts";
import type { Format, Reading } from "../reading.ts";
import { recursiveFilter } from "../variables.ts";
import { parseWord, readWords, wordDecoder } from "../words.ts";
import { blankOut, checkStatedCount, type Passage, parseDecimals, sections, statedNumber, tokens } from "./tokens.ts";

const HEADING = /^[ \t]*([a-z][a-z ]{0,40}):[ \t]*$/gim;
const QUANTISATION = /^%[ \t]*Numerator[ \t]*:[ \t]*([su])(\d+),(-?\d+)/im;

/** The coefficient files of MATLAB's Filter Designer. */
export const fcf: Format<string> = {
  id: "fcf",
  recognises: (text) => /^[ \t]*(?:Numerator|SOS Matrix):[ \t]*$/im.test(text),

  read(text, reading) {
    const parts = sections(blankOut(text, /%.*|^[ \t]*(?:-{3,}|(?:Stage|Section) #?\d+:?)[ \t]*$/gm), HEADING);
    for (const { heading, body } of parts) {
      const isUnity = /^1(?:\.0*)?$/.test(body.text.trim());
      if (/^(?:Denominator|SOS Matrix)$/i.test(heading[1]) && !isUnity) {
        throw recursiveFilter(`it has a section "${heading[1]}"`, body.line);
      }
      if (!/^(?:Numerator|Denominator)$/i.test(heading[1])) reading.warn(`Ignored the section "${heading[1]}".`);
    }
    const numerators = parts.filter(({ heading }) => /^Numerator$/i.test(heading[1]));
    const values = reading.choose(
      numerators.map(({ body }, index) => ({
        name: numerators.length === 1 ? "" : `stage ${index + 1}`,
        read: () => readNumerator(body, text, index, reading),
      })),
    );
    if (numerators.length === 1) checkStatedCount(statedNumber(text, /Filter Length[ \t]*: *(\d+)/i), values.length);
    return values;
  },
};

function readNumerator(body: Passage, text: string, stage: number, reading: Reading): number[] {
  const notation = /Coefficient Format:[ \t]*(\w+)/i.exec(text)?.[1].toLowerCase() ?? "decimal";
  const [, sign, width, fractionBits] = [...text.matchAll(new RegExp(QUANTISATION, "gim"))][stage] ?? [];
  if (sign) Object.assign(reading.facts, { width: Number(width), fractionBits: Number(fractionBits) });
  if (notation === "decimal") return parseDecimals(body);

  const words = [...tokens(body)];
  const radix = notation === "binary" ? 2 : 16;
  const isFloat = radix === 16 && (sign ? words[0]?.text.length === 16 && Number(width) <= 60 : true);
  if (isFloat && words.every(({ text }) => text.length >= 8)) return words.map(parseFloatBits);
  if (!sign) return readWords(() => words, radix, reading);
  reading.warn(`Kept the words as integers; the file gives them ${fractionBits} fraction bits.`);
  const decode = wordDecoder(reading, Number(width), sign.toLowerCase() === "s");
  return words.map((word) => decode(parseWord(word, radix), word));
}

/** An IEEE 754 double or single, written as its bits. */
function parseFloatBits(word: Passage): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, parseWord(word, 16));
  if (word.text.length === 16) return view.getFloat64(0);
  if (word.text.length === 8) return view.getFloat32(4);
  throw new FormatError("A floating-point word must have 8 or 16 hexadecimal digits.", { line: word.line });
}
