import { FormatError, quote } from "./format-error.ts";
import type { Reading, Values } from "./reading.ts";
import { parseDecimal, type Token } from "./text/tokens.ts";

export type Radix = 2 | 8 | 16;

export const MAX_WIDTH = 64;

const RADIXES = {
  2: { name: "a binary", prefix: "0b", digits: /^(?:0b)?([01]+)$/i },
  8: { name: "an octal", prefix: "0o", digits: /^([0-7]+)$/ },
  16: { name: "a hexadecimal", prefix: "0x", digits: /^(?:0x)?([\da-f]+)$/i },
};

/** A reading at a narrower width is a rival when it is this much smoother. */
const RIVAL_ROUGHNESS = 0.75;

/** The bits that an integer takes in two's complement. */
export function signedWidth(value: number): number {
  const magnitude = value < 0 ? -value - 1 : value;
  return magnitude === 0 ? 1 : magnitude.toString(2).length + 1;
}

function wordDigits({ text, line }: Token, radix: Radix): string {
  const digits = RADIXES[radix].digits.exec(text.replaceAll("_", ""))?.[1];
  if (digits === undefined) throw new FormatError(`${quote(text)} is not ${RADIXES[radix].name} word.`, { line });
  if (digits.length > MAX_WIDTH) throw new FormatError(`${quote(text)} is wider than ${MAX_WIDTH} bits.`, { line });
  return digits;
}

export function parseWord(token: Token, radix: Radix): bigint {
  return BigInt(RADIXES[radix].prefix + wordDigits(token, radix));
}

/** Settles width and sign, the user's before the file's, and returns what turns a word into its value. */
export function wordDecoder(reading: Reading, fileWidth: number, fileSigned = true) {
  const { width = fileWidth, signed = fileSigned } = reading.options;
  if (!(width >= 1 && width <= MAX_WIDTH)) {
    const cause = `Words of ${width} bits cannot be read. Give a width from 1 to ${MAX_WIDTH}.`;
    throw new FormatError(cause, { settledBy: "width" });
  }
  Object.assign(reading.facts, { width, signed });

  return (word: bigint, { text, line }: Token): number => {
    const value = signed ? BigInt.asIntN(width, word) : BigInt.asUintN(width, word);
    if (word < 0n && !signed) {
      throw new FormatError(`${quote(text)} is negative, so the words are signed.`, { line, settledBy: "signed" });
    }
    if (value !== word && !isSignExtension(word, value, width)) {
      const cause = `${quote(text)} does not fit in ${width} bits. Give the right width.`;
      throw new FormatError(cause, { line, settledBy: "width" });
    }
    if (!Number.isSafeInteger(Number(value))) {
      throw new FormatError(`${quote(text)} is too large to hold exactly.`, { line });
    }
    return Number(value);
  };
}

/** Whether `word` is a negative `value` at the width, or extended with ones to some whole digit. */
function isSignExtension(word: bigint, value: bigint, width: number): boolean {
  const modulus = word - value;
  if (value >= 0n || word < 0n || (modulus & (modulus - 1n)) !== 0n) return false;
  const bits = modulus.toString(2).length - 1;
  return bits === width || bits % 4 === 0;
}

/** Reads binary, octal or hexadecimal words. Without a width from the file or the user, the digits give it. */
export function readWords(tokens: () => Iterable<Token>, radix: Radix, reading: Reading, fileWidth?: number): number[] {
  const width = reading.options.width ?? fileWidth ?? widthOfDigits(tokens(), radix, reading);
  const decode = wordDecoder(reading, width);
  return Array.from(tokens(), (token) => decode(parseWord(token, radix), token));
}

function widthOfDigits(tokens: Iterable<Token>, radix: Radix, reading: Reading): number {
  const words: number[] = [];
  let longest = 1;
  for (const token of tokens) {
    const digits = wordDigits(token, radix);
    longest = Math.max(longest, digits.length);
    reading.checkCount(words.push(Number.parseInt(digits, radix)), token.line);
  }
  return assumeWidth(words, longest * Math.log2(radix), Math.log2(radix), reading);
}

/** Takes words to fill the `room` they are written in, unless they seem to leave part of its top `unit` of bits empty. */
export function assumeWidth(words: Values, room: number, unit: number, reading: Reading): number {
  const rival = reading.options.signed === false ? undefined : hiddenSignWidth(words);
  if (rival !== undefined && rival < room && rival > room - unit) {
    throw new FormatError(
      `The file gives no width. Its words have room for ${room} bits, which makes them all positive, ` +
        `but they look like signed words of ${rival} bits. Give the width.`,
      { settledBy: "width" },
    );
  }
  const kind = reading.options.signed === false ? "unsigned" : "two's complement";
  reading.warn(`The file gives no width: read its words as ${room}-bit ${kind}.`);
  return room;
}

/** The width at which non-negative integers look like two's complement: small ones beside ones just under 2^width. */
function hiddenSignWidth(values: Values): number | undefined {
  let largest = 0;
  for (const value of values) {
    if (value < 0 || !Number.isInteger(value)) return undefined;
    largest = Math.max(largest, value);
  }
  const width = signedWidth(largest) - 1;
  const half = 2 ** (width - 1);
  if (!values.some((value) => value > 0 && value < half)) return undefined;
  const wrapped = roughness(values, (value) => (value < half ? value : value - 2 * half));
  return wrapped < RIVAL_ROUGHNESS * roughness(values) ? width : undefined;
}

/** The sum of the steps from zero, through the values, back to zero. */
export function roughness(values: Values, interpret = (value: number) => value): number {
  let sum = 0;
  let previous = 0;
  for (const value of values) {
    sum += Math.abs(interpret(value) - previous);
    previous = interpret(value);
  }
  return sum + Math.abs(previous);
}

/** Reads decimal integers as words of a width, at which those with the top bit set are negative. */
export function readDecimalWords(tokens: readonly Token[], width: number, reading: Reading): number[] {
  const decode = wordDecoder(reading, width);
  const hasMinus = tokens.some((token) => parseDecimal(token) < 0);
  return tokens.map((token) => {
    const { text, line } = token;
    const written = parseDecimal(token);
    if (!Number.isInteger(written)) throw new FormatError(`${quote(text)} is not an integer.`, { line });
    const value = decode(/^\d+$/.test(text) ? BigInt(text) : BigInt(written), token);
    if (value === written) return value;
    const bits = reading.facts.width;
    if (hasMinus) {
      const cause = `${quote(text)} does not fit in ${bits} signed bits. Give the right width.`;
      throw new FormatError(cause, { line, settledBy: "width" });
    }
    if (reading.options.signed === undefined) {
      reading.warn(`Read the unsigned numbers as ${bits}-bit two's complement, so the largest are negative.`);
    }
    return value;
  });
}

/** Applies the user's width to numbers that the file does not mark as words, or says when one seems to be needed. */
export function applyWidth(values: Values, reading: Reading): Values {
  const { width, signed } = reading.options;
  if (reading.facts.signed === undefined && width !== undefined) {
    if (values.every(Number.isInteger)) {
      const tokens = Array.from(values, (value) => ({ text: String(value) }));
      return readDecimalWords(tokens, width, reading);
    }
    reading.warn("The width was not used, as the values are not integers.");
  }
  const hidden = width === undefined && signed !== false ? hiddenSignWidth(values) : undefined;
  if (hidden !== undefined && hidden >= 8 && values.length > 2 && hidden !== reading.facts.width) {
    reading.warn(`Read the values as positive. If they are ${hidden}-bit two's complement words, give that width.`);
  }
  return values;
}
