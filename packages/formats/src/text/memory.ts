import { FormatError, plural } from "../format-error.ts";
import type { Reading } from "../reading.ts";

/** Words that a file places at addresses, in any order. A later word replaces an earlier one. */
export class Memory {
  private readonly addresses: number[] = [];
  private readonly words: number[] = [];
  private readonly reading: Reading;
  private lowest = Number.POSITIVE_INFINITY;
  private highest = Number.NEGATIVE_INFINITY;

  constructor(reading: Reading) {
    this.reading = reading;
  }

  set(address: number, word: number, line?: number): void {
    if (!Number.isSafeInteger(address)) throw new FormatError("The address is too large.", { line });
    this.lowest = Math.min(this.lowest, address);
    this.highest = Math.max(this.highest, address);
    // A file may fill the whole memory once and then write over it.
    this.reading.checkCount(Math.max(this.highest - this.lowest + 1, this.words.length / 2), line);
    this.addresses.push(address);
    this.words.push(word);
  }

  /** From the lowest address to the highest, all of which must have a word. */
  contiguous(): Float64Array {
    if (this.words.length === 0) return new Float64Array();
    const image = this.image(this.lowest);
    const hole = image.findIndex(Number.isNaN);
    if (hole >= 0) throw new FormatError(`The file gives no word for address ${hex(this.lowest + hole)}.`);
    if (this.lowest > 0) this.reading.warn(`Took the word at address ${hex(this.lowest)} as the first.`);
    const repeats = this.words.length - image.length;
    if (repeats > 0) this.reading.warn(`Later words replace ${plural(repeats, "earlier word")} at the same address.`);
    return image;
  }

  /** From address 0 to the highest, with zero where no word is given. */
  zeroFilled(): Float64Array {
    if (this.words.length === 0) return new Float64Array();
    const image = this.image(0);
    const holes = image.filter(Number.isNaN).length;
    if (holes > 0) this.reading.warn(`Took ${plural(holes, "word")} that the file leaves out as zero.`);
    return image.map((word) => word || 0);
  }

  private image(first: number): Float64Array {
    this.reading.checkCount(this.highest - first + 1);
    const image = new Float64Array(this.highest - first + 1).fill(Number.NaN);
    for (const [index, address] of this.addresses.entries()) image[address - first] = this.words[index];
    return image;
  }
}

function hex(address: number): string {
  return `0x${address.toString(16)}`;
}
