import { FormatError, quote } from "../format-error.ts";
import type { Format, Reading, Values } from "../reading.ts";
import { assumeWidth, roughness, wordDecoder } from "../words.ts";
import { Memory } from "./memory.ts";
import { blankOut, lines, type Passage } from "./tokens.ts";

const [DATA, END, SEGMENT_BASE, START_SEGMENT, LINEAR_BASE, START_LINEAR] = [0, 1, 2, 3, 4, 5];

/** A record longer than this is taken to hold several words. */
const WIDEST_WORD_BYTES = 6;

interface DataRecord {
  address: number;
  bytes: number[];
  line: number;
}

/** Intel HEX, with addresses that count words, as Quartus writes it, or bytes. */
export const intelHex: Format<string> = {
  id: "intel-hex",
  recognises: (text) => /^[ \t]*:[\da-f]{10}/im.test(text),

  read(text, reading) {
    const records = dataRecords(text, reading);
    if (records.length === 0) return [];
    const { wordBytes, bytesPerAddress } = layout(records, reading);
    const memory = new Memory(reading);
    for (const { address, bytes, line } of records) {
      for (const [offset, byte] of bytes.entries()) memory.set(address * bytesPerAddress + offset, byte, line);
    }
    const image = memory.contiguous();
    if (image.length % wordBytes !== 0) {
      const cause = `The file's ${image.length} bytes are not a whole number of ${wordBytes}-byte words. Give the width.`;
      throw new FormatError(cause, { settledBy: "width" });
    }
    const packed = bytesPerAddress === 1 && wordBytes > 1 && records[0].bytes.length > wordBytes;
    const words = packed ? inSmootherOrder(image, wordBytes, reading) : joinBytes(image, wordBytes, "big");
    const width = reading.options.width ?? assumeWidth(words.map(Number), 8 * wordBytes, 8, reading);
    const decode = wordDecoder(reading, width);
    return words.map((word) => decode(word, { text: word.toString(16) }));
  },
};

function dataRecords(text: string, reading: Reading): DataRecord[] {
  const records: DataRecord[] = [];
  let base = 0;
  let ended = false;
  for (const record of lines(blankOut(text, /(?:[;#]|\/\/|--).*/g))) {
    const { line } = record;
    if (ended) throw new FormatError(`${quote(record.text)} follows the end record.`, { line });
    const [, high, low, type, ...bytes] = checkedBytes(record);
    if (type === DATA && bytes.length > 0) records.push({ address: base + 256 * high + low, bytes, line });
    else if (type === END) ended = true;
    else if (type === SEGMENT_BASE && bytes.length === 2) base = (256 * bytes[0] + bytes[1]) * 16;
    else if (type === LINEAR_BASE && bytes.length === 2) base = (256 * bytes[0] + bytes[1]) * 65536;
    else if (![DATA, START_SEGMENT, START_LINEAR].includes(type)) {
      throw new FormatError(`A record of type ${type} with ${bytes.length} bytes is not Intel HEX.`, { line });
    }
  }
  if (!ended) reading.warn("The file has no end record: check that it is complete.");
  return records;
}

/** A record's bytes without its checksum. */
function checkedBytes({ text, line }: Passage): number[] {
  if (!/^:(?:[\da-f]{2}){5,260}$/i.test(text)) {
    throw new FormatError(`${quote(text)} is not an Intel HEX record.`, { line });
  }
  const bytes = Array.from(text.slice(1).matchAll(/../g), ([pair]) => Number.parseInt(pair, 16));
  if (bytes[0] !== bytes.length - 5) {
    throw new FormatError(`The record states ${bytes[0]} bytes but holds ${bytes.length - 5}.`, { line });
  }
  if (bytes.reduce((sum, byte) => sum + byte) % 256 !== 0) {
    throw new FormatError("The record's checksum is wrong.", { line });
  }
  return bytes.slice(0, -1);
}

/** The step from one record's address to the next shows whether addresses count words or bytes. */
function layout(records: DataRecord[], reading: Reading): { wordBytes: number; bytesPerAddress: number } {
  const sorted = records.toSorted((one, other) => one.address - other.address);
  const bytesPerAddress = sorted.slice(1).reduce((most, { address }, index) => {
    const ratio = sorted[index].bytes.length / (address - sorted[index].address);
    return Number.isInteger(ratio) ? Math.max(most, ratio) : most;
  }, 1);
  if (bytesPerAddress > 1) return { wordBytes: bytesPerAddress, bytesPerAddress };

  const { width } = reading.options;
  const recordBytes = sorted[0].bytes.length;
  if (width !== undefined) return { wordBytes: Math.ceil(width / 8), bytesPerAddress };
  if (recordBytes <= WIDEST_WORD_BYTES) {
    if (recordBytes > 1) reading.warn("Took each record as one big-endian word.");
    return { wordBytes: recordBytes, bytesPerAddress };
  }
  const cause = `The records hold ${recordBytes} bytes each and do not say how many make a word. Give the width.`;
  throw new FormatError(cause, { settledBy: "width" });
}

function joinBytes(image: Values, wordBytes: number, order: "big" | "little"): bigint[] {
  return Array.from({ length: image.length / wordBytes }, (_, index) => {
    const bytes = [...image.slice(index * wordBytes, (index + 1) * wordBytes)];
    return (order === "big" ? bytes : bytes.reverse()).reduce((word, byte) => (word << 8n) | BigInt(byte), 0n);
  });
}

/** A dump of bytes does not state its byte order, but the wrong one turns taps into noise. */
function inSmootherOrder(image: Values, wordBytes: number, reading: Reading): bigint[] {
  const [big, little] = [joinBytes(image, wordBytes, "big"), joinBytes(image, wordBytes, "little")];
  const width = reading.options.width ?? 8 * wordBytes;
  const noise = (words: bigint[]) => roughness(words.map((word) => Number(BigInt.asIntN(width, word))));
  const isBig = noise(big) <= noise(little);
  reading.warn(
    `The file gives no byte order: took the words as ${isBig ? "big" : "little"}-endian, the smoother reading.`,
  );
  return isBig ? big : little;
}
