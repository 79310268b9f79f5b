const CHUNK = 8192;
const UTF16_PROBE_BYTES = 4096;

/** Windows-1252 differs from Latin-1 only in the bytes 0x80 to 0x9f. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Decodes UTF-8, UTF-16 with or without a byte-order mark, or failing those Windows-1252. The mark is removed. */
export function decodeText(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  const text = order ? decodeUtf16(bytes, order) : (decodeUtf8(bytes) ?? decodeWindows1252(bytes));
  return text.replace(/^(?:\ufeff|ï»¿)+/, "");
}

/** One character for each byte or UTF-16 unit. */
export function fromCharCodes(codes: Uint8Array | Uint16Array): string {
  const chunks: string[] = [];
  for (let start = 0; start < codes.length; start += CHUNK) {
    chunks.push(Reflect.apply(String.fromCharCode, null, codes.subarray(start, start + CHUNK)));
  }
  return chunks.join("");
}

/** Without a mark, UTF-16 shows in the zero high bytes of its digits and Latin letters. */
function utf16Order(bytes: Uint8Array): "little" | "big" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  const units = Math.min(bytes.length, UTF16_PROBE_BYTES) >> 1;
  let lead = 0;
  for (let unit = 0; unit < units; unit++) {
    lead += Number(bytes[2 * unit + 1] === 0) - Number(bytes[2 * unit] === 0);
  }
  if (Math.abs(lead) <= units / 4) return undefined;
  return lead > 0 ? "little" : "big";
}

function decodeUtf16(bytes: Uint8Array, order: "little" | "big"): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length >> 1);
  for (let unit = 0; unit < units.length; unit++) units[unit] = view.getUint16(2 * unit, order === "little");
  return fromCharCodes(units) + (bytes.length % 2 === 0 ? "" : "\ufffd");
}

/** The language's own strict UTF-8 decoder is the one for URIs, so the bytes beyond ASCII go through that. */
function decodeUtf8(bytes: Uint8Array): string | undefined {
  const percentEncode = (byte: string) => `%${byte.charCodeAt(0).toString(16)}`;
  return undefinedIfMalformed(() =>
    mapChunks(bytes, (chunk) =>
      chunk.replace(/[\x80-\xff]+/g, (run) => decodeURIComponent(run.replace(/./g, percentEncode))),
    ),
  );
}

function undefinedIfMalformed(decode: () => string): string | undefined {
  try {
    return decode();
  } catch (error) {
    if (error instanceof URIError) return undefined;
    throw error;
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  return mapChunks(bytes, (chunk) => chunk.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]));
}

/** Decodes piece by piece, to keep memory small, and never cuts before a UTF-8 continuation byte. */
function mapChunks(bytes: Uint8Array, decode: (latin1: string) => string): string {
  const chunks: string[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = start + CHUNK;
    while (end < start + CHUNK + 3 && (bytes[end] & 0xc0) === 0x80) end++;
    chunks.push(decode(fromCharCodes(bytes.subarray(start, end))));
  }
  return chunks.join("");
}
