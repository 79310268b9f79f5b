// Between integers and the bytes that a machine reads and writes.
import { type Format, wrap } from "../range.ts";
import { SLACK_BYTES } from "./machine.ts";

/** Exact integers: doubles where the word has 53 bits at most. */
export type Samples = Float64Array | bigint[];

/** Records of one size, such as beats, one after another. At least `SLACK_BYTES` follow the last. */
export interface Records {
  readonly bytes: Uint8Array;
  readonly size: number;
  readonly count: number;
}

/** Words side by side in a record, from a byte offset on, each in whole bytes. */
export interface Fields extends Format {
  readonly offset: number;
  readonly lanes: number;
}

const HALF = 2 ** 32;
const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function readWide({ bytes, size, count }: Records, fields: Fields): bigint[] {
  const { offset, lanes, width } = fields;
  const view = viewOf(bytes);
  const step = Math.ceil(width / 8);
  return Array.from({ length: count * lanes }, (_, index) => {
    const start = Math.floor(index / lanes) * size + offset + (index % lanes) * step;
    let word = 0n;
    for (let byte = 0; byte < step; byte += 8) word |= view.getBigUint64(start + byte, true) << BigInt(8 * byte);
    return wrap(word, fields);
  });
}

/**
 * Every lane of one record, then of the next.
 * @param room is used for the result if it is long enough, which spares the garbage collector
 */
export function readFields(records: Records, fields: Fields, room?: Float64Array): Samples {
  const { offset, lanes, width, signed } = fields;
  if (width > 53) return readWide(records, fields);
  const { bytes, size, count } = records;
  const view = viewOf(bytes);
  const length = count * lanes;
  const values = room && room.length >= length ? room.subarray(0, length) : new Float64Array(length);
  const spare = -width & 31;
  for (let lane = 0; lane < lanes; lane++) {
    let at = offset + lane * Math.ceil(width / 8);
    if (signed && width <= 32) {
      for (let n = lane; n < length; n += lanes, at += size) values[n] = (view.getInt32(at, true) << spare) >> spare;
      continue;
    }
    for (let n = lane; n < length; n += lanes, at += size) {
      const bits = view.getInt32(width > 32 ? at + 4 : at, true) << spare;
      const top = signed ? bits >> spare : bits >>> spare;
      values[n] = width > 32 ? top * HALF + view.getUint32(at, true) : top;
    }
  }
  return values;
}

/**
 * Beats of `size` bytes, from lanes of up to 64 bits. Lanes left over in the last beat are zero.
 * @param sideband the bits that follow a beat's lanes, such as `tlast` and `tuser`
 */
export function writeBeats(
  samples: Samples,
  { bits, lanes }: { readonly bits: number; readonly lanes: number },
  size: number,
  sideband?: (beat: number) => number,
): Records {
  const count = Math.ceil(samples.length / lanes);
  const bytes = new Uint8Array(count * size + SLACK_BYTES);
  const view = viewOf(bytes);
  const step = Math.ceil(bits / 8);
  // Each write spills into the bytes above it, which the next one overwrites.
  if (samples instanceof Float64Array && step <= 4 && lanes * step === size) {
    for (let n = 0, at = 0; n < samples.length; n++, at += step) view.setInt32(at, samples[n], true);
    bytes.fill(0, samples.length * step);
    return { bytes, size, count };
  }
  for (let beat = 0, index = 0; beat < count; beat++) {
    let at = beat * size;
    for (let lane = 0; lane < lanes; lane++, index++, at += step) {
      const sample = index < samples.length ? samples[index] : 0;
      if (typeof sample === "bigint") view.setBigInt64(at, sample, true);
      else {
        view.setInt32(at, sample, true);
        if (step > 4) view.setInt32(at + 4, Math.floor(sample / HALF), true);
      }
    }
    if (lanes * step < size) view.setInt32(at, sideband?.(beat) ?? 0, true);
  }
  return { bytes, size, count };
}
