import { fromCharCodes } from "../decode-text.ts";
import { FormatError } from "../format-error.ts";

/** NumPy's names: signed, unsigned or floating point, and the size in bytes. */
export type NumberType = keyof typeof GETTERS;

type Getter = (view: DataView, offset: number, littleEndian: boolean) => number;

const GETTERS = {
  i1: (view, offset) => view.getInt8(offset),
  u1: (view, offset) => view.getUint8(offset),
  i2: (view, offset, little) => view.getInt16(offset, little),
  u2: (view, offset, little) => view.getUint16(offset, little),
  i3: (view, offset, little) =>
    65536 * view.getInt8(offset + (little ? 2 : 0)) + view.getUint16(offset + (little ? 0 : 1), little),
  i4: (view, offset, little) => view.getInt32(offset, little),
  u4: (view, offset, little) => view.getUint32(offset, little),
  i8: (view, offset, little) => exact(view.getBigInt64(offset, little)),
  u8: (view, offset, little) => exact(view.getBigUint64(offset, little)),
  f2: (view, offset, little) => halfFloat(view.getUint16(offset, little)),
  f4: (view, offset, little) => view.getFloat32(offset, little),
  f8: (view, offset, little) => view.getFloat64(offset, little),
} satisfies Record<string, Getter>;

export function isNumberType(name: string): name is NumberType {
  return Object.hasOwn(GETTERS, name);
}

export function sizeOf(type: NumberType): number {
  return Number(type[1]);
}

/** A stretch of a binary file that refuses to be read past its end. */
export class Bytes {
  readonly data: Uint8Array;
  readonly littleEndian: boolean;
  private readonly view: DataView;

  constructor(data: Uint8Array, littleEndian = true) {
    this.data = data;
    this.littleEndian = littleEndian;
    this.view = new DataView(data.buffer, data.byteOffset, data.length);
  }

  get length(): number {
    return this.data.length;
  }

  number(type: NumberType, offset: number): number {
    this.require(offset + sizeOf(type));
    return GETTERS[type](this.view, offset, this.littleEndian);
  }

  /** Returns a function from an index to its element, for an array of `count` that starts here. */
  array(type: NumberType, count: number): (index: number) => number {
    const [get, size] = [GETTERS[type], sizeOf(type)];
    this.require(count * size);
    return (index) => get(this.view, index * size, this.littleEndian);
  }

  slice(offset: number, length = this.length - offset): Bytes {
    this.require(Math.max(offset, offset + length));
    return new Bytes(this.data.subarray(offset, offset + length), this.littleEndian);
  }

  text(offset: number, length: number): string {
    return fromCharCodes(this.slice(offset, length).data);
  }

  private require(end: number): void {
    if (!(end <= this.length)) throw new FormatError("The file ends before its data does: it is cut short or damaged.");
  }
}

export function hasSignature(data: Uint8Array, signature: string, offset = 0): boolean {
  return fromCharCodes(data.subarray(offset, offset + signature.length)) === signature;
}

function exact(integer: bigint): number {
  if (!Number.isSafeInteger(Number(integer))) throw new FormatError(`${integer} is too large to hold exactly.`);
  return Number(integer);
}

function halfFloat(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return Number.NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25));
}
