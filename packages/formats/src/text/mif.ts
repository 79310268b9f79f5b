import { FormatError, quote } from "../format-error.ts";
import type { Format, Reading } from "../reading.ts";
import { parseWord, type Radix, readDecimalWords, readWords } from "../words.ts";
import { Memory } from "./memory.ts";
import { blankOut, type Passage, sections, statedNumber, tokens } from "./tokens.ts";

const RADIXES: Record<string, Radix | 10> = { BIN: 2, OCT: 8, HEX: 16, DEC: 10, UNS: 10 };
const ADDRESSES = /^(?:(\w+)|\[\s*(\w+)\s*\.\.\s*(\w+)\s*\])\s*:/;

/** `first : words;` or `[first..last] : words;`, in which the words repeat to fill the range. */
interface Entry {
  first: number;
  last: number;
  words: Passage[];
  line: number;
}

/** Intel (Altera) memory initialisation files. */
export const mif: Format<string> = {
  id: "mif",
  recognises: (text) => /\b(?:DEPTH|WIDTH|DATA_RADIX)\s*=/i.test(text) && /(?:^|;)[ \t]*CONTENT\b/im.test(text),

  read(source, reading) {
    const text = blankOut(source, /--.*|%[^%]*%/g);
    const [content] = sections(text, /\bCONTENT\s+BEGIN\b/gi);
    if (!content) throw new FormatError('The file has no "CONTENT BEGIN".');
    const width = reading.options.width ?? statedNumber(text, /\bWIDTH\s*=\s*(\d+)/i);
    if (width === undefined) throw new FormatError("The file has no WIDTH. Give the width.", { settledBy: "width" });
    const depth = statedNumber(text, /\bDEPTH\s*=\s*(\d+)/i);

    const entries = parseEntries(content.body, radixOf("ADDRESS_RADIX", text, reading));
    const words = entries.flatMap((entry) => entry.words);
    const radix = radixOf("DATA_RADIX", text, reading);
    const values =
      radix === 10 ? readDecimalWords(words, width, reading) : readWords(() => words, radix, reading, width);

    const memory = new Memory(reading);
    let taken = 0;
    for (const { first, last, words, line } of entries) {
      if (depth !== undefined && last >= depth) {
        throw new FormatError(`Address ${last} is beyond the DEPTH of ${depth}.`, { line });
      }
      for (let address = first; address <= last; address++) {
        memory.set(address, values[taken + ((address - first) % words.length)], line);
      }
      taken += words.length;
    }
    const image = memory.zeroFilled();
    if (depth !== undefined && image.length < depth) {
      reading.warn(`The DEPTH is ${depth}, but the words end after ${image.length}.`);
    }
    return image;
  },
};

function radixOf(keyword: string, text: string, reading: Reading): Radix | 10 {
  const name = new RegExp(String.raw`\b${keyword}\s*=\s*(\w+)`, "i").exec(text)?.[1].toUpperCase();
  if (name === undefined) reading.warn(`The file has no ${keyword}: took it as HEX.`);
  else if (!Object.hasOwn(RADIXES, name)) {
    throw new FormatError(`${keyword} is ${quote(name)}, but must be one of ${Object.keys(RADIXES).join(", ")}.`);
  }
  return RADIXES[name ?? "HEX"];
}

function parseEntries(content: Passage, radix: Radix | 10): Entry[] {
  const statements = [...tokens(content, /[^\s;][^;]*/g)];
  const end = statements.findIndex(({ text }) => /^END\s*$/i.test(text));
  const entries = statements.slice(0, end < 0 ? undefined : end).map((statement) => parseEntry(statement, radix));
  if (end < 0) throw new FormatError('The file has no "END;", so it may have been cut short.');
  const stray = statements[end + 1];
  if (stray) throw new FormatError(`${quote(stray.text.trim())} follows "END;".`, { line: stray.line });
  return entries;
}

function parseEntry({ text, line }: Passage, radix: Radix | 10): Entry {
  const malformed = () => new FormatError(`${quote(text.trim())} is not of the form "address : word;".`, { line });
  const address = (digits: string) => {
    if (radix === 10 && !/^\d+$/.test(digits)) throw malformed();
    return Number(radix === 10 ? digits : parseWord({ text: digits, line }, radix));
  };
  const match = ADDRESSES.exec(text);
  if (!match) throw malformed();
  const rest = text.slice(match[0].length);
  const words = [...tokens({ text: rest, line })];
  const first = address(match[1] ?? match[2]);
  const last = match[3] === undefined ? first + words.length - 1 : address(match[3]);
  if (rest.includes(":") || words.length === 0 || last - first + 1 < words.length) throw malformed();
  return { first, last, words, line };
}
