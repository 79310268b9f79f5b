import { Bytes } from "../binary/bytes.ts";
import { quote } from "../format-error.ts";
import { damaged } from "./grey.ts";

const SIGNATURE_BYTES = 8;

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(data: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < data.length; index++) crc = CRC_TABLE[(crc ^ data[index]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** A PNG file's chunks before `IEND`. Those that the pixels depend on have had their checksums checked. */
export function* chunksOf(data: Uint8Array): Generator<{ type: string; body: Bytes }> {
  const file = new Bytes(data, false);
  if (file.text(4, 4) !== "\r\n\x1a\n") throw damaged("its line ends were changed, as if it were text");
  for (let at = SIGNATURE_BYTES; at < file.length; ) {
    const [length, type] = [file.number("u4", at), file.text(at + 4, 4)];
    if (type === "IEND") return;
    const [body, checksum] = [file.slice(at + 8, length), file.number("u4", at + 8 + length)];
    const isCritical = !/^[a-z]/.test(type);
    if (isCritical && crc32(file.slice(at + 4, length + 4).data) !== checksum) {
      throw damaged(`its ${quote(type)} chunk fails its checksum`);
    }
    yield { type, body };
    at += length + 12;
  }
}
