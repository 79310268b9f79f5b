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

/** Every lane of one record, then of the next. */
export function readFields({ bytes, size, count }: Records, fields: Fields): Samples {
  const { offset, lanes, width, signed } = fields;
  const view = viewOf(bytes);
  const step = Math.ceil(width / 8);
  if (width > 53) {
    return Array.from({ length: count * lanes }, (_, index) => {
      const start = Math.floor(index / lanes) * size + offset + (index % lanes) * step;
      let word = 0n;
      for (let byte = 0; byte < step; byte += 8) word |= view.getBigUint64(start + byte, true) << BigInt(8 * byte);
      return wrap(word, fields);
    });
  }
  const values = new Float64Array(count * lanes);
  const long = width > 32;
  const spare = (long ? 64 : 32) - width;
  for (let record = 0, index = 0; record < count; record++) {
    for (let lane = 0, at = record * size + offset; lane < lanes; lane++, at += step) {
      const bits = view.getInt32(long ? at + 4 : at, true) << spare;
      const top = signed ? bits >> spare : bits >>> spare;
      values[index++] = long ? top * HALF + view.getUint32(at, true) : top;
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
