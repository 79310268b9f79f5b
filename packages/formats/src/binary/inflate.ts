import { Unzlib } from "fflate";
import { FormatError } from "../format-error.ts";
import { Bytes } from "./bytes.ts";

/** Deflate packs about a thousand bytes into one at best, so a step overshoots the limit by 4 MiB at most. */
const STEP_BYTES = 4096;
const ADLER_MODULUS = 65521;

const damaged = () => new FormatError("The compressed data in the file is damaged.");

/** Unpacks until there is more than `enough`, or the stream ends. */
function unpack(packed: Uint8Array, enough: number): { chunks: Uint8Array[]; size: number } {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  try {
    for (let start = 0; start < packed.length && size <= enough; start += STEP_BYTES) {
      stream.push(packed.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= packed.length);
    }
  } catch {
    throw damaged();
  }
  return { chunks, size };
}

/** The first bytes of a zlib stream, unchecked, for a header that says how much follows. */
export function inflateStart(packed: Uint8Array, count: number): Uint8Array {
  const start = unpack(packed, count).chunks.flatMap((chunk) => [...chunk.subarray(0, count)]);
  return Uint8Array.from(start.slice(0, count));
}

/** Unpacks a zlib stream and checks its checksum. Returns nothing as soon as it grows beyond `limit` bytes. */
export function inflate(packed: Uint8Array, limit: number): Uint8Array | undefined {
  const { chunks, size } = unpack(packed, limit);
  if (size > limit) return undefined;

  const data = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    data.set(chunk, offset);
    offset += chunk.length;
  }
  if (packed.length < 4 || adler32(data) !== new Bytes(packed, false).number("u4", packed.length - 4)) throw damaged();
  return data;
}

function adler32(data: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let index = 0; index < data.length; index++) {
    low = (low + data[index]) % ADLER_MODULUS;
    high = (high + low) % ADLER_MODULUS;
  }
  return high * 65536 + low;
}
