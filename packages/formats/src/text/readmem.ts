import type { Format, ReadOptions } from "../reading.ts";
import { parseWord, readWords } from "../words.ts";
import { Memory } from "./memory.ts";
import { blankOut, isDecimal, type Passage, statedNumber, tokens, withoutCComments } from "./tokens.ts";

const WORD = /^(?:0x)?[\da-f][\da-f_]*$/i;
const STATED_RADIX = /^[ \t]*\/[/*].{0,200}\$readmem([hb])/m;
const STATED_WIDTH = /^[ \t]*\/\/ \$readmem[hb], width = (\d+)/m;

/** Among so many different words of two digits or more, hexadecimal would almost surely show a letter. */
const ENOUGH_FOR_A_LETTER = 16;

/** What the tokens of a file look like. */
interface Survey {
  words: number;
  /** Words that no decimal reading explains. */
  lettered: number;
  /** The length of every word, if they share one. */
  length?: number;
  /** Some word has a leading zero. */
  padded: boolean;
  onlyBits: boolean;
  /** There is an `@address`, or a prefix such as `0x`. */
  marked: boolean;
  distinct: Set<number>;
}

/** Bare words for Verilog's `$readmemh` and `$readmemb`, which Xilinx also calls `.mif`. */
export const readmem: Format<string> = {
  id: "readmemh",
  recognises: (text, options) => radixOf(text, options) !== undefined,

  read(text, reading) {
    const radix = radixOf(text, reading.options) ?? 16;
    if (radix === 2) reading.format = "readmemb";
    if (!STATED_RADIX.test(text)) reading.warn(`Read the words as ${radix === 2 ? "binary" : "hexadecimal"}.`);
    const body = withoutComments(text);
    const values = readWords(() => words(body), radix, reading, statedNumber(text, STATED_WIDTH));
    if (!body.text.includes("@")) return values;

    const memory = new Memory(reading);
    let address = 0;
    let taken = 0;
    for (const { text, line } of items(body)) {
      if (text.startsWith("@")) address = Number(parseWord({ text: text.slice(1), line }, 16));
      else memory.set(address++, values[taken++], line);
    }
    return memory.contiguous();
  },
};

function withoutComments(text: string): Passage {
  return { text: blankOut(withoutCComments(text), /^[ \t]*(?:[#%;] |--).*/gm), line: 1 };
}

function items(body: Passage): Generator<Passage> {
  return tokens(body, /[^\s,;]+/g);
}

function* words(body: Passage): Generator<Passage> {
  for (const item of items(body)) if (!item.text.startsWith("@")) yield item;
}

/** The radix of the words, or nothing if the text is better read as decimal numbers. */
function radixOf(text: string, { width, fileName = "" }: ReadOptions): 2 | 16 | undefined {
  const namedHex = /\.(?:hex|v?mem|memh)$/i.test(fileName);
  const stated = STATED_RADIX.exec(text)?.[1];
  if (!namedHex && !/[a-f@x_]|\b0\d|[01]{8}/i.test(text)) return undefined;
  const found = survey(withoutComments(text));
  if (!found) return undefined;
  if (stated) return stated === "h" ? 16 : 2;

  const { words, lettered, length = 0, padded, onlyBits, marked, distinct } = found;
  if (onlyBits && (length >= 8 || (length > 1 && (padded || marked)))) {
    const hexFitsBetter = width === undefined ? namedHex && length < 8 : width > length;
    return hexFitsBetter ? 16 : 2;
  }
  // One odd token among decimals is a slip of the hand, and must be reported as that.
  const hasLetters = lettered > 1 || (lettered === 1 && (length > 1 || words === 1 || width !== undefined));
  const paddedLikeHex = padded && length > 1 && distinct.size < ENOUGH_FOR_A_LETTER;
  return marked || namedHex || hasLetters || paddedLikeHex ? 16 : undefined;
}

/** Gives up on a text that has signs, fractions, or more than a few tokens that are no words. */
function survey(body: Passage): Survey | undefined {
  const found: Survey = { words: 0, lettered: 0, padded: false, onlyBits: true, marked: false, distinct: new Set() };
  const inColumns = /\w[,;][ \t]*\w.*\n./.test(body.text.slice(0, 1000));
  let firstLine: number | undefined;
  let others = 0;
  for (const { text, line } of items(body)) {
    firstLine ??= line;
    if (/^(?:@|0x)[\da-f]/i.test(text)) found.marked = true;
    if (text.startsWith("@")) continue;
    if (WORD.test(text)) {
      // "a,b" above two columns is a header, and so is "adc" above one.
      const mayBeHeader = line === firstLine && (inColumns || /^(?:adc|dac)$/i.test(text));
      if (!mayBeHeader && !isDecimal(text.replaceAll("_", ""))) found.lettered++;
      addWord(found, text.replace(/^0x|^0b(?=[01]{4})|_/gi, ""));
    } else if (isDecimal(text) || ++others > 2 + found.words / 10) return undefined;
  }
  const isTable = inColumns && found.lettered === 0 && !found.marked && (found.length ?? 0) < 4;
  return found.words > others && !isTable && (others === 0 || found.lettered > 1 || found.padded) ? found : undefined;
}

function addWord(found: Survey, digits: string): void {
  found.length = found.words++ === 0 || found.length === digits.length ? digits.length : undefined;
  found.padded ||= digits.length > 1 && digits.startsWith("0");
  found.onlyBits &&= /^[01]+$/.test(digits);
  if (found.distinct.size < ENOUGH_FOR_A_LETTER && Number(digits) > 9) found.distinct.add(Number(digits));
}
