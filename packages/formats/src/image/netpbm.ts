// PGM and PPM, plain (P2, P3) and raw (P5, P6).
import { FormatError } from "../format-error.ts";
import { checkSize, damaged, GreyCanvas, type GreyImage } from "./grey.ts";

const [LINE_FEED, RETURN, HASH, ZERO] = [10, 13, 35, 48];

const isSpace = (byte: number) => byte === 32 || (byte >= 9 && byte <= 13);
const isDigit = (byte: number) => byte >= ZERO && byte <= ZERO + 9;

/** Decimal numbers between white space and comments. */
class Scanner {
  constructor(
    private readonly data: Uint8Array,
    public at: number,
  ) {}

  skipComment(): void {
    const { data } = this;
    if (data[this.at] !== HASH) return;
    while (this.at < data.length && data[this.at] !== LINE_FEED && data[this.at] !== RETURN) this.at++;
  }

  skipBlanks(): void {
    for (this.skipComment(); isSpace(this.data[this.at]); this.skipComment()) this.at++;
  }

  number(what: string): number {
    const { data } = this;
    this.skipBlanks();
    if (this.at >= data.length) throw damaged(`it ends where ${what} should be`);
    let value = 0;
    for (; isDigit(data[this.at]); this.at++) value = 10 * value + data[this.at] - ZERO;
    if (this.at < data.length && !isSpace(data[this.at]) && data[this.at] !== HASH) {
      const line = data.subarray(0, this.at).reduce((count, byte) => count + Number(byte === LINE_FEED), 1);
      throw new FormatError(`The image is damaged: ${what} is not a whole number.`, { line });
    }
    return value;
  }
}

/** @param start where the signature stands, which is after the byte order mark that an editor may have added */
export function readNetpbm(data: Uint8Array, start: number): GreyImage {
  const variant = data[start + 1] - ZERO;
  const [isPlain, channels] = [variant <= 3, variant % 3 === 0 ? 3 : 1];
  const scanner = new Scanner(data, start + 2);
  const [width, height, white] = ["its width", "its height", "its white level"].map((what) => scanner.number(what));
  checkSize(width, height);
  if (white < 1 || white > 65_535) throw damaged(`its white level is ${white}, and not 1 to 65535`);

  const sampleBytes = white > 255 ? 2 : 1;
  const samples = width * height * channels;
  const least = isPlain ? 2 * samples - 1 : samples * sampleBytes;
  scanner.skipComment();
  // One blank ends the header, but Windows programs write two, which only the file's length tells from a pixel.
  const endsInPair = data[scanner.at] === RETURN && data[scanner.at + 1] === LINE_FEED;
  scanner.at += endsInPair && data.length - scanner.at - 2 >= least ? 2 : 1;
  if (data.length - scanner.at < least) throw damaged(`it is cut short of its ${width} × ${height} pixels`);

  const raw = () => (sampleBytes === 1 ? data[scanner.at++] : 256 * data[scanner.at++] + data[scanner.at++]);
  const next = () => {
    const sample = isPlain ? scanner.number("a pixel") : raw();
    if (sample > white) throw damaged(`it has a pixel of ${sample}, above its white level of ${white}`);
    return sample;
  };
  const canvas = new GreyCanvas(width, height);
  for (let index = 0; index < width * height; index++) {
    if (channels === 1) canvas.set(index, next());
    else canvas.set(index, next(), next(), next());
  }
  scanner.skipBlanks();
  const rest = scanner.at < data.length ? [`What follows the first ${width} × ${height} pixels was ignored.`] : [];
  return canvas.finish(32 - Math.clz32(white), ...rest);
}
